/** Whether a file has to do with this kata, by its text or by its name, in any language. */
import path from 'node:path';
import { definesEntry, withoutComments } from '../../languages/recognise';
import { stemOf } from './kinds';
import { type Found, pathFromRoot } from './walk';

const TITLE = /clone[\W_]{0,3}graph|graph[\W_]{0,3}clon|克隆图/i;
const NUMBER = /^(lc|leet_?code|problem|solution|no|[pqs])?[\W_]*0*133[\W_]*(solution)?$/i;
const ONLY_TITLE = /^([a-z]*[\W_]*\d+)?[\W_]*(clone[\W_]*graph|克隆图)$/i;
const EDITOR_HEADER = /@lc\s.*\bid=133\b/;
const NEAR_ENTRY =
  /\b(cl[a-z]{1,4}|(deep_?)?copy)_?gr[aph]{2,4}\s*(=\s*(function\s*)?)?\(\s*[\w*]*\s*\*?node\b/i;

const LIST_FIELD = /(\.|->|['"`])neighbou?rs\b|[{,]\s*neighbou?rs\s*[:}]|\{\s*neighbou?rs\s*,/i;
const OTHERS_LIST =
  /(?<!\b(this|self))(\.|->|['"`])neighbou?rs\b|\{[^{}();]*\bneighbou?rs\s*[:,}]/i;
const VALUE = /\b(val|label)\b/i;
const COPYING = /clon(e|ing)|cop(y(?!right)|ie)/i;
const NODE_FROM_NODE =
  /(Node\s*[({]\s*(\w+\s*[:=]\s*)?|\bval:\s*)\w+!?(\.|->)(val|label|value|data)\b/i;

const DEEP_COPIER =
  /structuredClone|[cC]loneDeep|[dD]eep_?C(lone|opy)|return (copy\.)?deepcopy|['"][\w@/:.-]*(clone|copy|rfdc|klona|v8|worker_threads)[\w/-]*['"]/;
const ALL_FIELDS =
  /Object\.(keys|values|entries|assign|getOwn)|Reflect\.ownKeys|for\s*\([\w\s]+ in /;
const TYPE_TEST = /['"]object['"]|Array\.isArray|instanceof|\bObject\(/;

/** Whether code is plainly an attempt, right or wrong. */
export function showsKata(text: string): boolean {
  if (definesEntry(text) || EDITOR_HEADER.test(text)) return true;
  if (onlyUsesEntry(text)) return false;
  return NEAR_ENTRY.test(text) || copiesNodes(text);
}

export function copiesNodes(text: string): boolean {
  if (!LIST_FIELD.test(text)) return false;
  const code = withoutComments(text);
  return NODE_FROM_NODE.test(code) || (VALUE.test(text) && COPYING.test(code));
}

/** As a test or a driver does. */
export function onlyUsesEntry(text: string): boolean {
  const code = withoutComments(text);
  return /clone_?graph/i.test(code) && !definesEntry(text) && !NODE_FROM_NODE.test(code);
}

/** Whether code has the means to copy any object, and so a graph, without a word about graphs. */
export function copiesAnything(text: string): boolean {
  return DEEP_COPIER.test(text) || (ALL_FIELDS.test(text) && TYPE_TEST.test(text));
}

/** Whether code could clone a graph at all. What cannot is never run. */
export function mightClone(text: string): boolean {
  return TITLE.test(text) || OTHERS_LIST.test(text) || copiesAnything(text);
}

export function mentionsKata(text: string): boolean {
  return TITLE.test(text) || LIST_FIELD.test(text);
}

/** A folder counts only if it is named for nothing else: a whole repository may bear the title. */
export function isNamedForKata(found: Found): boolean {
  const folders = [path.basename(path.resolve(found.root)), ...pathFromRoot(found).split('/')];
  const stem = stemOf(folders.pop()!);
  return (
    TITLE.test(stem) ||
    [...folders, stem].some((name) => NUMBER.test(name) || ONLY_TITLE.test(name))
  );
}

/** Whether a name is that of a node class or of a test, such as lie beside an attempt. */
export function isNamedAsSupport(file: string): boolean {
  const stem = stemOf(path.basename(file));
  return /^_?(undirected)?_?(graph)?[_-]?node$|^tests?(_|$)/i.test(stem) || /.Tests?$/.test(stem);
}
