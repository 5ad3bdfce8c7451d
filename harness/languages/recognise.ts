/** What can be told of code from its text alone, without a toolchain, even if it does not parse. */
import { namesTheKata } from './entries';
import type { LanguageId } from './language';
import { LANGUAGE_IDS, LANGUAGES } from './languages';

/** The first that matches decides. `null` is for languages that only resemble one of ours. */
const MARKS: [LanguageId | null, RegExp][] = [
  [null, /^[ \t]*(pub |private )?(fun|fn) \w+[(<]|<\?php|^[ \t]*(impl|object) \w+ \{|^[ \t]*end$/m],
  [null, /\busing System\b|\bI?Dictionary<\w+, ?\w+>\(|\bNode CloneGraph\(|\bnumNeighbors\b/],
  [null, /\bfunc \w+\((_ )?\w+: |\bNode\? \w+\(/],
  ['python', /^[ \t]*def \w+\s*\([^)]*\)\s*(->[^:\n]+)?:(?!.*=\s*\{\s*$)|^\w+ = lambda\b/m],
  ['go', /^[ \t]*func\s+(\([^)]*\)\s*)?\w+\s*\(/m],
  ['cpp', /^[ \t]*(#include\b|public:|using namespace\b)|Node\s*\*\s*[\w:]+\s*\(/m],
  ['java', /^[ \t]*import java\.|Node\s+\w+\s*\(\s*(final\s+)?\w*Node\s+\w+/m],
  ['typescript', /[\w)][?!]?\s*:\s*(\w*Node\b(?![.(])|(number|any|void)\b|Map<)|\bnew \w+<\w/],
  ['javascript', /\bfunction\b[^(\n]*\([^{]*\)\s*\{|=>|\bclass \w+\s*\{|\bexports?\b.*[=;{]/],
];

const COMMENT = /\/\*[^]*?\*\/|"""[^]*?"""|'''[^]*?'''|\/\/.*|(?<!\S)#(?!include)(?!\w+[ (;=]).*/g;

const NAME = String.raw`(?<![\w$])([\w$]{0,40}clone_?graph[\w$]*)`;
const DEFINITIONS = [
  String.raw`\b(?:def|func|function|fun|fn|as)[\s*]+(?:\([^)\n]*\)\s*)?${NAME}`,
  String.raw`(?<![.>])${NAME}\s*(?:<[^>\n]*>)?\([^()]*\)[^;(){}\n]*\s*\{`,
  String.raw`${NAME}\s*(?::[^=\n]+)?=(?!=|\s*(?:require|await|new|[\w.()]*clone_?graph\())`,
  String.raw`${NAME}['"]?\s*:\s*(?:function\b|\(|\w+\s*=>)`,
].map((pattern) => new RegExp(pattern, 'gi'));

const NO_BODY = new RegExp(
  String.raw`${NAME}(?:\s*=\s*function)?\s*\([^()]*\)[^{}\n]*(?:\{\s*(?:\.\.\.\s*)?\}[\s;}]*|:\s*(?:pass|\.\.\.)?\s*)$`,
  'i',
);

export function withoutComments(text: string): string {
  return text.replace(COMMENT, '');
}

/** The language of code that has no extension or tag to name it, if it is one that can be run. */
export function recognise(text: string): LanguageId | undefined {
  const code = withoutComments(text);
  return MARKS.find(([, mark]) => mark.test(code))?.[0] ?? undefined;
}

/** The language that the tag of a Markdown code block names. */
export function languageOfTag(tag: string): LanguageId | undefined {
  return LANGUAGE_IDS.find((id) => {
    const { fences, extensions } = LANGUAGES[id];
    return fences.includes(tag) || extensions.includes(`.${tag}`);
  });
}

/** Whether code, in whatever language, defines a `cloneGraph`, and does not merely call one. */
export function definesEntry(text: string): boolean {
  if (!/clone_?graph/i.test(text)) return false;
  const code = withoutComments(text);
  return DEFINITIONS.some((each) =>
    [...code.matchAll(each)].some(([, name]) => namesTheKata(name)),
  );
}

/** Whether code ends in a `cloneGraph` with no body, as the problem's statement gives it. */
export function isTemplate(text: string): boolean {
  return NO_BODY.test(withoutComments(text));
}
