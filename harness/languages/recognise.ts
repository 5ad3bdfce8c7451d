/** What can be told of code from its text alone, without a toolchain, even if it does not parse. */
import { withoutComments } from '../text/comments';
import type { LanguageId } from './language';
import { LANGUAGE_IDS, LANGUAGES } from './languages';

/** The first that matches decides. `null` is for languages that only resemble one of ours. */
const MARKS: [LanguageId | null, RegExp][] = [
  [
    null,
    /(^|\{)[ \t]*(pub |private )?(fun|fn) \w+[(<]|<\?php|^[ \t]*(impl|object) \w+ \{|^[ \t]*end$/m,
  ],
  [null, /\busing System\b|\bI?Dictionary<\w+, ?\w+>\(|\bNode CloneGraph\(|\bnumNeighbors\b/],
  [null, /\bfunc \w+\((_ )?\w+: |\bNode\? \w+\(/],
  ['python', /^[ \t]*def \w+\s*\([^)]*\)\s*(->[^:\n]+)?:(?!.*=\s*\{\s*$)|^\w+ = lambda\b/m],
  ['go', /^[ \t]*func\s+(\([^)]*\)\s*)?\w+\s*\(/m],
  ['cpp', /^[ \t]*(#include\b|public:|using namespace\b)|Node\s*\*\s*[\w:]+\s*\(/m],
  ['java', /^[ \t]*import java\.|Node\s+\w+\s*\(\s*(final\s+)?\w*Node\s+\w+/m],
  ['typescript', /[\w)][?!]?\s*:\s*(\w*Node\b(?![.(])|(number|any|void)\b|Map<)|\bnew \w+<\w/],
  ['javascript', /\bfunction\b[^(\n]*\([^{]*\)\s*\{|=>|\bclass \w+\s*\{|\bexports?\b.*[=;{]/],
];

/** The language of code that has no extension or tag to name it, if it is one that can be run. */
export function recognise(text: string): LanguageId | undefined {
  const code = withoutComments(text);
  return MARKS.find(([, mark]) => mark.test(code))?.[0] ?? undefined;
}

/** The language that the tag of a Markdown code block, or a notebook's kernel, names. */
export function languageOfTag(tag: string): LanguageId | undefined {
  return LANGUAGE_IDS.find((id) => {
    const { fences, extensions } = LANGUAGES[id];
    return fences.includes(tag) || extensions.includes(`.${tag}`);
  });
}
