import type { Cursor } from './cursor';

/** A case as editor plug-ins keep it in a solution. One that is never ended stops at the next. */
const CASE = /@lcpr +case *= *start\b([^]*?)(?:(@lcpr +case *= *end\b)|(?=@lcpr +case)|$)/g;

/** Whatever marks a comment in the file's language: punctuation at either end of a line. */
const COMMENT_MARKS = /^[^\w[\]{},\n]+|(?<=[\w[\]{},])[^\w[\]{},\n]+$/gm;

interface Taken {
  cases: { at: number; cursor: Cursor }[];
  /** The text with blanks where the cases were. */
  rest: Cursor;
}

/** Takes the `@lcpr` cases out of a text. */
export function takeCommentedCases(whole: Cursor): Taken {
  const cases: Taken['cases'] = [];
  const rest = whole.text.replace(CASE, (all, body: string, end: string, at: number) => {
    if (!end) whole.fail('this case never ends. Add a comment "@lcpr case=end" after it', at);
    const text = body.replaceAll('\\n', ' ').replace(COMMENT_MARKS, '');
    if (text.trim()) cases.push({ at, cursor: whole.within(text, at) });
    return all.replace(/./g, ' ');
  });
  return { cases, rest: whole.within(rest, 0) };
}
