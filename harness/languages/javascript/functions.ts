import type * as t from '@babel/types';
import type { Scope } from './outline';
import type { FunctionFacts } from './code';
import { descendants, isClass, isFunction, nameOf } from './syntax';

interface Definition {
  /** `name`, or `Owner.name` for a method. */
  name: string;
  owner?: string;
  value: t.Node;
}

/** Reads from the source what tells an entry point from a helper: its parameters, and who calls it. */
export function describeFunctions(scopes: Scope[]): Record<string, FunctionFacts> {
  const definitions = scopes
    .flatMap(({ declarations }) => declarations)
    .flatMap(({ name, value }) => (value ? definitionsOf(name, value) : []));
  const byName = new Map(definitions.map((each) => [each.name, each]));
  const mentions = new Map([...byName].map(([name, each]) => [name, mentionedBy(each, byName)]));
  const facts = [...byName].map(([name, { value }]): [string, FunctionFacts] => {
    const reaches = new Set(mentions.get(name));
    for (const other of reaches) for (const next of mentions.get(other)!) reaches.add(next);
    reaches.delete(name);
    return [name, { parameters: parametersOf(value), reaches: [...reaches] }];
  });
  return Object.fromEntries(facts);
}

function definitionsOf(name: string, value: t.Node): Definition[] {
  if (!isClass(value) && value.type !== 'ObjectExpression') return [{ name, value }];
  const members: t.Node[] = isClass(value) ? value.body.body : value.properties;
  return members.flatMap((member) => {
    const key = 'key' in member ? nameOf(member.key) : undefined;
    const body = 'value' in member ? (member.value as t.Node | null) : member;
    return key && body ? [{ name: `${name}.${key}`, owner: name, value: body }] : [];
  });
}

function parametersOf(value: t.Node): FunctionFacts['parameters'] {
  if (!isFunction(value)) return undefined;
  const all = value.params.filter((each) => nameOf(each) !== 'this');
  const optional = (each: t.Node): boolean =>
    each.type === 'AssignmentPattern' ||
    each.type === 'RestElement' ||
    ('optional' in each && !!each.optional);
  return { all: all.length, required: all.filter((each) => !optional(each)).length };
}

/** A method counts as mentioned by its name alone, except from within another class. */
function mentionedBy({ owner, value }: Definition, all: Map<string, Definition>): string[] {
  const nodes = descendants(value);
  const keys = new Set(nodes.map(keyOf));
  const local = new Set(nodes.flatMap(boundBy).map(nameOf));
  const names = new Set(
    nodes.filter((node) => node.type === 'Identifier' && !keys.has(node)).map(nameOf),
  );
  const members = new Set([...keys].map(nameOf));
  const isFree = (name: string): boolean => names.has(name) && !local.has(name);
  const mentioned = [...all.values()].filter((other) => {
    if (other.owner === undefined) return isFree(other.name);
    const member = other.name.slice(other.owner.length + 1);
    return members.has(member) && (other.owner === owner || isFree(other.owner) || !owner);
  });
  return mentioned.map(({ name }) => name);
}

/** The `b` of `a.b`, which names no variable. */
function keyOf(node: t.Node): t.Node | undefined {
  return 'property' in node && 'computed' in node && !node.computed ? node.property : undefined;
}

function boundBy(node: t.Node): (t.Node | null | undefined)[] {
  if (node.type === 'VariableDeclarator') return [node.id];
  return isFunction(node) ? ['id' in node ? node.id : undefined, ...node.params] : [];
}
