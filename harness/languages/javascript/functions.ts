import type * as t from '@babel/types';
import type { Scope } from './outline';
import type { FunctionFacts } from './code';
import { descendants, freeNames, isClass, isFunction, keyOf, nameOf } from './syntax';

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
  const free = freeNames(value);
  const members = new Set(
    descendants(value).map((node) => ('property' in node ? nameOf(keyOf(node)) : undefined)),
  );
  const mentioned = [...all.values()].filter((other) => {
    if (other.owner === undefined) return free.has(other.name);
    const member = other.name.slice(other.owner.length + 1);
    return members.has(member) && (other.owner === owner || free.has(other.owner) || !owner);
  });
  return mentioned.map(({ name }) => name);
}
