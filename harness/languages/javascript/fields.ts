import type * as t from '@babel/types';
import { FIELD_NAMES, NODE_CLASS_NAMES } from '../entries';
import { type Fields, JUDGES_FIELDS } from './code';
import type { Parsed } from './parse';
import { partition } from './partition';
import { descendants, keyOf, nameOf, namesBoundBy } from './syntax';

const OTHER_NAMES = new RegExp(
  `\\b(${[...FIELD_NAMES.value, ...FIELD_NAMES.neighbors].filter((name) => !Object.values(JUDGES_FIELDS).includes(name)).join('|')})\\b`,
);

interface NodeClass extends Fields {
  declaration: t.Node;
  known: boolean;
}

/** What the attempt's own node class calls its fields, if the solution goes by other names than ours. */
export function ownFields(sources: Parsed[]): Fields | undefined {
  const classes = sources
    .filter(({ text }) => OTHER_NAMES.test(text))
    .flatMap(({ tree }) => descendants(tree).flatMap(asNodeClass));
  const own = classes.findLast(({ known }) => known) ?? classes.at(-1);
  if (!own) return undefined;
  const code = sources.flatMap((source, index) => partition(source, index > 0).solution);
  const read = new Set(
    code
      .flatMap(({ node }) => descendants(node, (each) => each !== own.declaration))
      .map((node) => nameOf(keyOf(node))),
  );
  // A class that the solution pays no heed to, or that it keeps notes in, says nothing of its input.
  const choose = (field: keyof Fields): string =>
    read.has(JUDGES_FIELDS[field]) && !(own.known && read.has(own[field]))
      ? JUDGES_FIELDS[field]
      : own[field];
  const fields = { value: choose('value'), neighbors: choose('neighbors') };
  // Our own nodes answer to `label`.
  const usual = ['val', 'label'].includes(fields.value) && fields.neighbors === 'neighbors';
  return usual ? undefined : fields;
}

/** A class, a constructor function or a type that has both of a node's fields. */
function asNodeClass(declaration: t.Node): NodeClass[] {
  const name = 'id' in declaration ? nameOf(declaration.id) : undefined;
  if (name === undefined) return [];
  const known = NODE_CLASS_NAMES.includes(name);
  if (!known && !/^_?[A-Z]/.test(name)) return [];
  const names = descendants(declaration).flatMap((node) => fieldsDeclaredBy(node, known));
  const value = FIELD_NAMES.value.find((each) => names.includes(each));
  const neighbors = FIELD_NAMES.neighbors.find((each) => names.includes(each));
  return value && neighbors ? [{ declaration, known, value, neighbors }] : [];
}

function fieldsDeclaredBy(node: t.Node, inNodeClass: boolean): (string | undefined)[] {
  switch (node.type) {
    case 'MemberExpression':
      return node.object.type === 'ThisExpression' ? [nameOf(keyOf(node))] : [];
    case 'TSParameterProperty':
      return namesBoundBy(node);
    case 'ObjectProperty':
      return inNodeClass ? [nameOf(node.key)] : [];
    case 'ClassMethod':
      return node.kind === 'get' ? [nameOf(node.key)] : [];
    case 'ClassProperty':
    case 'TSPropertySignature':
      return [nameOf(node.key)];
    default:
      return [];
  }
}
