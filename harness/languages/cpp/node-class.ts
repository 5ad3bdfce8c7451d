import { FIELD_NAMES, NODE_CLASS_NAMES } from '../entries';
import { type Declaration, wordsIn } from './declarations';

export interface Fields {
  value: string;
  neighbors: string;
}

export const JUDGES_FIELDS: Fields = { value: 'val', neighbors: 'neighbors' };

/** The node classes that the code uses and does not define where the entries would see it. */
export function missingClasses(code: string, all: Declaration[], entries: Declaration[]): string[] {
  const words = wordsIn(code);
  const namesOf = ({ kind, name, body, end }: Declaration): string[] =>
    // `typedef struct {…} Node;` has its name at the end.
    kind === 'class' ? [name, ...wordsIn(code.slice(body!.end, end))] : [name];
  const isSeen = ({ parent }: Declaration): boolean =>
    !parent || entries.some(({ scope }) => scope.includes(parent.name));
  const defined = all.filter((each) => each.kind !== 'function' && isSeen(each)).flatMap(namesOf);
  return NODE_CLASS_NAMES.filter((name) => words.has(name) && !defined.includes(name));
}

/** What the class that an entry takes calls its fields. */
export function fieldsFor(entry: Declaration, all: Declaration[], missing: string[]): Fields {
  const named = wordsIn(`${entry.type} ${entry.parameters[0]}`);
  if (missing.some((name) => named.has(name))) return JUDGES_FIELDS;
  const classes = all.filter(({ kind }) => kind === 'class');
  const nearness = ({ name, scope }: Declaration): number =>
    Number(named.has(name)) * 2 + Number(scope.every((each) => entry.scope.includes(each)));
  const fields = classes
    .sort((a, b) => nearness(b) - nearness(a))
    .map((each) =>
      fieldsAmong(all.filter((one) => one.parent === each && one.kind === 'variable')),
    );
  return fields.find((each) => each !== undefined) ?? JUDGES_FIELDS;
}

/** By their usual names, or else by their types, if those leave no doubt. */
function fieldsAmong(members: Declaration[]): Fields | undefined {
  const pick = (names: string[], type: RegExp): string | undefined => {
    const typed = members.filter((each) => type.test(each.type));
    const usual = names.find((name) => members.some((each) => each.name === name));
    return usual ?? (typed.length === 1 ? typed[0].name : undefined);
  };
  const value = pick(FIELD_NAMES.value, /^(const\s+)?int$/);
  const neighbors = pick(FIELD_NAMES.neighbors, /(vector|list)\s*‹›$/);
  return value && neighbors ? { value, neighbors } : undefined;
}
