import { blank, type Item, itemsIn, mask } from '../compiled/outline';

export interface Span {
  start: number;
  end: number;
}

export interface Declaration extends Item {
  kind: 'package' | 'import' | 'type' | 'method' | 'constructor' | 'field' | 'initializer';
  /** What it declares: one name, but for a list of fields. For an import, the dotted name. */
  names: string[];
  /** The identifiers in it, leaving out a type's members and a method's own variables. */
  words: Set<string>;
  /** The simple names of a method's types. */
  signature?: { returns: string; parameters: string[] };
  owner?: Declaration;
  members: Declaration[];
}

const TEXT_BLOCK = /"""(?:\\[^]|[^\\])*?"""/;
const WORD = /[\p{L}_$][\p{L}\p{N}_$]*/gu;
const TYPE = /(?<![.\w])(?:class|interface|enum|record(?=\s+\S+\s*[(<]))\s+([\p{L}\p{N}_$]+)/u;
const METHOD = /^([^=(]*?)([\p{L}\p{N}_$]+)\s*\(([^()]*)\)[^=]*$/u;
const VARIABLE = /(?:\b(?:[A-Z]\w*|int|var)|\w>+|\[\]) +([a-z]\w*)\s*[=,;:)]/g;
const MEMBER = /(?<=[.:])\w+|\b\w+(?=\s*\()/g;

export const ANNOTATION = /@(?!interface\b)[\w.]+(?:\s*\((?:[^()]|\([^()]*\))*\))?/g;

export function maskJava(text: string): string {
  return mask(text, TEXT_BLOCK);
}

/** Every declaration outside the bodies of methods, each type before its members. */
export function declarationsIn(text: string): Declaration[] {
  const masked = maskJava(text);
  const read = (span?: Span, owner?: Declaration): Declaration[] =>
    wholeItems(masked, span).map((item) => {
      const head = item.head.replace(ANNOTATION, blank).trim();
      const kind = classify(head, owner);
      const isType = kind.kind === 'type';
      const words = wordsIn(isType ? item.head : masked.slice(item.start, item.end), kind.kind);
      const declaration: Declaration = { ...item, ...kind, head, words, owner, members: [] };
      if (isType && item.body) declaration.members = read(item.body, declaration);
      return declaration;
    });
  return read().flatMap(withMembers);
}

function wordsIn(code: string, kind: Declaration['kind']): Set<string> {
  const words = new Set(code.match(WORD));
  if (kind !== 'method') return words;
  const members = new Set(code.match(MEMBER));
  for (const [, name] of code.matchAll(VARIABLE)) if (!members.has(name)) words.delete(name);
  return words;
}

function withMembers(declaration: Declaration): Declaration[] {
  return [declaration, ...declaration.members.flatMap(withMembers)];
}

/** A declaration and the types around it, outermost first. */
export function lineage(declaration: Declaration): Declaration[] {
  return declaration.owner ? [...lineage(declaration.owner), declaration] : [declaration];
}

export function isStatic({ head }: Declaration): boolean {
  return /^[^=(]*\bstatic\b/.test(head);
}

/** The braces of an array or a lambda do not end the field that it is assigned to. */
function wholeItems(masked: string, span?: Span): Item[] {
  const items: Item[] = [];
  for (const item of itemsIn(masked, span)) {
    const last = items.at(-1);
    const assigns = last?.head.replace(ANNOTATION, '').includes('=');
    if (last?.body && assigns && !masked.slice(last.end - 1, item.start).includes(';')) {
      last.end = item.end;
    } else items.push(item);
  }
  return items;
}

function classify(
  head: string,
  owner?: Declaration,
): Pick<Declaration, 'kind' | 'names' | 'signature'> {
  const [, keyword, path] = /^(package|import)\s+(?:static\s+)?([^]*)/.exec(head) ?? [];
  if (keyword) return { kind: keyword as 'import', names: [path.replace(/\s/g, '')] };
  if (/^(static)?$/.test(head)) return { kind: 'initializer', names: [] };
  const [, type] = TYPE.exec(head.split('=')[0]) ?? [];
  if (type) return { kind: 'type', names: [type] };
  const plain = withoutPairs(head, /<[^<>]*>/g);
  const [, before, name, list] = METHOD.exec(plain) ?? [];
  if (name) {
    const parameters = list.split(',').flatMap((each) => each.trim() || []);
    const signature = {
      returns: lastType(before),
      parameters: parameters.map((each) => lastType(each.replace(/[\p{L}\p{N}_$]+$/u, ''))),
    };
    return { kind: name === owner?.names[0] ? 'constructor' : 'method', names: [name], signature };
  }
  const declarators = withoutPairs(plain, /\([^()]*\)|\[[^[\]]*\]/g).split(',');
  const names = declarators.flatMap((each) => each.split('=')[0].match(WORD)?.at(-1) ?? []);
  return { kind: 'field', names };
}

function withoutPairs(text: string, innermost: RegExp): string {
  const fewer = text.replace(innermost, ' ');
  return fewer === text ? text : withoutPairs(fewer, innermost);
}

function lastType(text: string): string {
  const tight = text.replace('...', '[]').replace(/\s+(?=[[\]])/g, '');
  return tight.trim().split(/[\s.]/).at(-1)!;
}
