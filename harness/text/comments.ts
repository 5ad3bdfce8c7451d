const BLOCK_COMMENT = /\/\*[^]*?(?:\*\/|$)|"""[^]*?(?:"""|$)|'''[^]*?(?:'''|$)/;
const LINE_COMMENT = /\/\/.*|(?<!\S)#(?!include)(?!\w+[ (;=]).*/;
const STRING = /("[^"\n]{0,200}"|'[^'\n]{0,200}')/;
const COMMENT_OR_STRING = new RegExp(
  [BLOCK_COMMENT, LINE_COMMENT, STRING].map(({ source }) => source).join('|'),
  'g',
);

/**
 * Drops the comments and docstrings of code whose language may be unknown, and keeps every line at
 * its number. The result is a guess, good for searching and never for running.
 */
export function withoutComments(text: string): string {
  return text.replace(
    COMMENT_OR_STRING,
    (found, string?: string) => string ?? found.replace(/.+/g, ''),
  );
}
