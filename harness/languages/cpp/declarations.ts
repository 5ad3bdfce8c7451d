import { type Item, itemsIn } from '../compiled/outline';

export interface Declaration {
  /** A `variable` is anything else with a name: an alias too. */
  kind: 'class' | 'function' | 'variable' | 'other';
  name: string;
  /** The namespaces and classes that it belongs to, outermost first. */
  scope: string[];
  /** The class that it is written in. */
  parent?: Declaration;
  isPublic: boolean;
  /** What stands before its name. */
  type: string;
  parameters: string[];
  start: number;
  end: number;
  body?: Item['body'];
}

const LABELS = /^(?:(public|private|protected)\s*:(?!:)\s*)+/;
const NAMESPACE = /^(?:inline\s+)?namespace\b\s*([\w:]*)$|^extern$/;
const CLASS = /^(?:typedef\s+)?(class|struct|union|enum(?:\s+class)?)\b\s*(\w*)[^(=]*$/;
const NAMED = /^([^(=]*?)((?:\w+(?:‹›)?\s*::\s*)*(?:operator\b[^(]*|~?\w+))\s*([(=[,][^]*|$)/;
const PARAMETER = /^[A-Za-z_].*[\s*&›]|^int$/s;
const ATTRIBUTE = /\[\[.*?\]\]|\b(?:__attribute__|alignas|decltype)\s*\((?:[^()]|\([^()]*\))*\)/g;

/** Lists what masked code declares, in order, in namespaces and classes too. */
export function declarationsIn(code: string): Declaration[] {
  const found: Declaration[] = [];
  const read = (span: Item['body'], scope: string[], parent?: Declaration): void => {
    let isPublic = parent?.type !== 'class';
    for (const item of wholeItems(code, span)) {
      const [labels = '', access] = LABELS.exec(item.head) ?? [];
      if (access) isPublic = access === 'public';
      const head = item.head.slice(labels.length);
      const namespace = item.body && NAMESPACE.exec(head);
      if (namespace) {
        read(item.body, [...scope, ...(namespace[1]?.match(/\w+/g) ?? [])]);
        continue;
      }
      const { body, end } = item;
      const { owners, ...said } = readHead(head, body !== undefined);
      const start = item.start + labels.length;
      const each = { ...said, scope: [...scope, ...owners], parent, isPublic, start, end, body };
      found.push(each);
      if (each.kind === 'class') read(body, [...scope, each.name], each);
    }
  };
  read(undefined, []);
  return found;
}

/** A block need not end a declaration: `struct {…} x;`, `[] {…}();`, `Node() : val{0} {…}`. */
function wholeItems(code: string, span: Item['body']): Item[] {
  const items: Item[] = [];
  for (const item of itemsIn(code, span)) {
    const last = items.at(-1);
    const follows =
      last && code[last.end - 1] === '}' && !code.slice(last.end, item.start).includes(';');
    const isTail = /^([,(]|catch\b|$)/.test(item.head);
    const isName = last && !item.body && CLASS.test(last.head) && /^[\w\s*,]+$/.test(item.head);
    if (follows && (isTail || isName)) last.end = item.end;
    else items.push({ ...item });
  }
  return items;
}

type Head = Pick<Declaration, 'kind' | 'name' | 'type' | 'parameters'> & { owners: string[] };

function readHead(written: string, hasBody: boolean): Head {
  const head = flatten(written.replace(ATTRIBUTE, ' '), /<[^<>]*>/g, '‹›')
    .replace(/^template\s*‹›/, '')
    .trim();
  const plain = { owners: [], type: '', parameters: [] };
  const [, keyword, className] = (hasBody && CLASS.exec(head)) || [];
  if (keyword) return { ...plain, kind: 'class', name: className, type: keyword };
  const [, type, qualified, rest] = NAMED.exec(head) ?? [];
  if (!qualified || /^using\s+namespace\b|^(class|struct)\s+\w+$/.test(head)) {
    return { ...plain, kind: 'other', name: '' };
  }
  const owners = qualified.replaceAll('‹›', '').split(/\s*::\s*/);
  const name = owners.pop()!;
  const parameters = rest.startsWith('(') ? parametersIn(rest.slice(1)) : undefined;
  // `vector<int> seen(101)` has the form of a prototype, but for what is in the brackets.
  const isFunction = parameters && (hasBody || parameters.every((each) => PARAMETER.test(each)));
  const kind = isFunction ? 'function' : 'variable';
  return { kind, name, owners, type: type.trim(), parameters: parameters ?? [] };
}

function parametersIn(afterBracket: string): string[] {
  const [list] = flatten(afterBracket, /\([^()]*\)|\{[^{}]*\}/g, '').split(')');
  return list
    .split(',')
    .map((each) => each.trim())
    .filter((each) => each !== '' && each !== 'void');
}

/** Replaces brackets from the inside out. */
function flatten(text: string, innermost: RegExp, mark: string): string {
  const flatter = text.replace(innermost, mark);
  return flatter === text ? text : flatten(flatter, innermost, mark);
}

export function pathOf({ scope, name }: Declaration): string {
  return [...scope, name].join('.');
}

export function wordsIn(code: string): Set<string> {
  return new Set(code.match(/[A-Za-z_]\w*/g));
}
