/**
 * What a file's name and text say of it. Every file of a repository is put to these tests, in any
 * language and whether or not it parses, so they search and never parse. None asks whether the code
 * is right.
 */
import path from 'node:path';
import { withoutComments } from '../../text/comments';
import type { Reason } from './reasons';
import { type Found, isIgnored, pathFromRoot, stemOf } from './walk';

const extensions = (list: string): RegExp => new RegExp(`\\.(${list.replaceAll(' ', '|')})$`, 'i');

/** What a project has around its solutions: settings, declarations and node classes. */
const SUPPORT = [
  /\.d\.[cm]?ts$|\.config\.\w+$|^(__init__|conftest)\.py$/i,
  /^(licen[cs]e(\.(md|txt))?|makefile|dockerfile|go\.(mod|sum)|(requirements|CMakeLists)\.txt)$/i,
  /^_?(undirected)?_?(graph)?[_-]?node\.\w+$/i,
  extensions('h hh hpp hxx'),
];

/** Names under which only a test runner can run a file, and names that tests merely tend to have. */
const FOR_TEST_RUNNER = /[._](test|spec)\.\w+$|(^|[\\/])__tests__[\\/]/i;
const TEST_NAME = /^[Tt]ests?[._A-Z]|.Tests?\./;

const NOT_RUNNABLE: [RegExp, Reason][] = [
  [extensions('zip tar gz tgz bz2 xz zst 7z rar'), 'archive'],
  [extensions('pdf docx? odt rtf pages pptx? xlsx? html? tex rst css'), 'document'],
  [extensions('png jpe?g gif svg webp heic bmp ico mp4 mov jar'), 'document'],
  [extensions('kts? rs cs c swift rb php scala dart exs? erl rkt hs ml fs'), 'foreign'],
  [extensions('lua pl r jl m mm clj groovy zig nim vb sh ps1 sql vue svelte'), 'foreign'],
];

const TITLE = /clone[\W_]{0,3}graph|graph[\W_]{0,3}clon|克隆图/i;
const ONLY_TITLE = /^([a-z]*[\W_]*\d+)?[\W_]*(clone[\W_]*graph|克隆图)$/i;
const ONLY_NUMBER = /^(lc|leet_?code|problem|solution|no|[pqs])?[\W_]*0*133[\W_]*(solution)?$/i;
const PLUG_IN_HEADER = /@lc\s.*\bid=133\b/;

const ENTRY_NAME = String.raw`(?<![\w$])([\w$]{0,40}clone_?graph[\w$]{0,40})`;

/** A test may bear the entry's name, but takes no node. */
const NO_PARAMETER = String.raw`\s*\(\s*(?:self\s*)?\)`;

/** After a keyword; as a method with a body; by assignment; as a property. */
const DEFINITIONS = [
  String.raw`\b(?:def|func|function|fun|fn|as)[\s*]+(?:\([^)\n]*\)\s*)?${ENTRY_NAME}\b(?!${NO_PARAMETER})`,
  String.raw`(?<![.>])${ENTRY_NAME}\s*(?:<[^>\n]*>)?\(\s*[^()\s][^()]*\)[^;(){}\n]*\s*\{`,
  String.raw`${ENTRY_NAME}\s*(?::[^=\n]+)?=(?!=|\s*(?:require|await|new|[\w.()]*clone_?graph\(|[\w.()]+\.clone_?graph\b))`,
  String.raw`${ENTRY_NAME}['"]?\s*:\s*(?:function\b|\(|\w+\s*=>)`,
].map((pattern) => new RegExp(pattern, 'gi'));

const EMPTY_ENTRY = new RegExp(
  String.raw`${ENTRY_NAME}(?:\s*=\s*function)?\s*\([^()]*\)[^{}\n]*(?:\{\s*(?:\.\.\.\s*)?\}[\s;}]*|:\s*(?:pass|\.\.\.)?\s*)$`,
  'i',
);

/** What test runners call: a method that returns nothing, or a function whose name they look for. */
const TEST_FUNCTION = /\bvoid\s+\w+|\b[Tt]est\w*/g;

const ENTRY_USE = /\bcloneGraph(?<!\bpackage [\w.]*)|\bclone_graph\w*\s*\(|\.CloneGraph\(/;

/** Such as `copyGraph(node)` and `cloneGrpah(node)`. */
const NEAR_ENTRY =
  /\b(cl[a-z]{1,4}|(deep_?)?copy)_?gr[aph]{2,4}\s*(=\s*(function\s*)?)?\(\s*[\w*]*\s*\*?node\b/i;

/** The list of a node other than `this`, taken as a field or by destructuring. */
const LIST = /(?<!\b(this|self))(\.|->|['"`])neighbou?rs\b|[{,]\s*neighbou?rs\s*[:,}]/i;

/** A node that is given another's value, or another's list. */
const NODE_FROM_NODE = [
  /(Node\s*[({]\s*(\w+\s*[:=]\s*)?|\bval:\s*|[.>](val|label)\s*=\s*)\w+!?(\.|->)(val|label|value|data)\b/i,
  /(Node\s*[({][^()\n]*|neighbou?rs\s*:|[.>]neighbou?rs\s*=)[^=;\n]*[.>]neighbou?rs\b/i,
];

const VALUE = /\b(val|label)\b/i;
const COPYING = /clon(e|ing)|cop(y(?!right)|ie)/i;
const DEEP_COPY = /structuredClone|clone_?deep|deep_?(copy|clone)/i;

/** Whether code defines the online judge's own function. */
export function definesJudgesEntry(text: string): boolean {
  return namesDefinedIn(text).some((name) => /^clone_?graph$/i.test(name));
}

/** Whether code defines a function named for the kata, and not only a test or a driver of another file's. */
export function definesEntry(text: string): boolean {
  if (definesJudgesEntry(text)) return true;
  return (
    namesDefinedIn(text).length > 0 && !/\bclone(Graph|_graph)\s*\(/.test(withoutComments(text))
  );
}

function namesDefinedIn(text: string): string[] {
  const code = TITLE.test(text) ? withoutComments(text) : '';
  return DEFINITIONS.flatMap((each) => [...code.matchAll(each)].map(([, name]) => name));
}

/** Whether code ends in a `cloneGraph` with no body, as the problem's statement gives it. */
export function isTemplate(text: string): boolean {
  return EMPTY_ENTRY.test(withoutComments(text).trimEnd());
}

/** Whether code uses a `cloneGraph` that it does not define, as a test or a driver does. */
export function onlyUsesEntry(text: string): boolean {
  return TITLE.test(text) && ENTRY_USE.test(withoutComments(text)) && !definesEntry(text);
}

/** Whether code names the kata only in its tests, and in calls of another file's solution. */
export function onlyTestsEntry(text: string): boolean {
  const isTested = text.match(TEST_FUNCTION)?.some((name) => TITLE.test(name));
  return isTested ? !definesEntry(text.replace(TEST_FUNCTION, '')) : onlyUsesEntry(text);
}

/** Whether code works on neighbour lists, and gives a node another's value or list. */
export function copiesNodes(text: string): boolean {
  if (!LIST.test(text)) return false;
  const code = withoutComments(text);
  return NODE_FROM_NODE.some((pattern) => pattern.test(code));
}

/** Whether code is an attempt, whatever its file is called and whatever it imports. */
export function holdsSolution(text: string): boolean {
  return definesEntry(text) || PLUG_IN_HEADER.test(text) || copiesNodes(text);
}

/** Whether code is an attempt, unless it proves to be a test of one. */
export function showsKata(text: string): boolean {
  if (holdsSolution(text)) return true;
  const speaksOfCopies = LIST.test(text) && VALUE.test(text) && COPYING.test(withoutComments(text));
  return (speaksOfCopies || NEAR_ENTRY.test(text)) && !onlyUsesEntry(text);
}

/** Whether code that is not plainly an attempt could still be one, and so is worth naming. */
export function mightBeAttempt(text: string): boolean {
  return TITLE.test(text) || LIST.test(text) || DEEP_COPY.test(text);
}

/** A folder counts only if it is named for nothing else: a whole repository may bear the title. */
export function isNamedForKata(found: Found): boolean {
  const folders = [path.basename(path.resolve(found.root)), ...pathFromRoot(found).split('/')];
  const stem = stemOf(folders.pop()!);
  return (
    TITLE.test(stem) ||
    [...folders, stem].some((name) => ONLY_NUMBER.test(name) || ONLY_TITLE.test(name))
  );
}

export function isSupport(file: string): boolean {
  return SUPPORT.some((pattern) => pattern.test(path.basename(file)));
}

export function isForTestRunner(file: string): boolean {
  return FOR_TEST_RUNNER.test(file);
}

export function isTest(file: string): boolean {
  return isForTestRunner(file) || TEST_NAME.test(path.basename(file));
}

/** Whether a file of this name, found in a folder, is no attempt even if it holds a solution. */
export function isPassedOver(name: string): boolean {
  return isIgnored(name) || isForTestRunner(name) || /\.d\.[cm]?ts$/.test(name);
}

export function isWriteUp(file: string): boolean {
  return /\.(md|markdown|mdx)$/i.test(file);
}

/** Why a file with this extension cannot be judged, whatever it holds. */
export function whyNotRunnable(file: string): Reason | undefined {
  return NOT_RUNNABLE.find(([pattern]) => pattern.test(file))?.[1];
}
