import { type Declaration, isStatic } from './declarations';
import { entriesOf } from './methods';
import type { Unit } from './unit';

/** The JDK calls these without the file naming them. */
const CALLED_UNSEEN = /^(equals|hashCode|toString|clone)$/;

/**
 * The declarations that the first unit's entries may depend on. It goes by names alone, and so errs
 * towards keeping. All else is demo code.
 */
export function neededIn(units: Unit[]): Set<Declaration> {
  const all = units.flatMap(({ declarations }) => declarations);
  const entries = entriesOf(units[0]).map(({ declaration }) => declaration);
  const needed = new Set(entries.length > 0 ? entries : all);
  const words = new Set<string>();
  for (let before = 0; before < needed.size;) {
    before = needed.size;
    for (const each of needed) {
      if (each.owner) needed.add(each.owner);
      for (const word of each.words) words.add(word);
    }
    const fields = [...needed].flatMap(({ kind, names }) => (kind === 'field' ? names : []));
    for (const each of all) {
      const within = each.kind === 'type' || (each.owner !== undefined && needed.has(each.owner));
      const named = each.names.some((name) => words.has(name));
      if (within && (named || runsUnseen(each, fields))) needed.add(each);
    }
  }
  return needed;
}

function runsUnseen(member: Declaration, neededFields: string[]): boolean {
  const { kind, names, words, owner } = member;
  if (kind === 'constructor') return true;
  if (kind === 'initializer') return neededFields.some((name) => words.has(name));
  if (kind !== 'method' || isStatic(member) || /^test/i.test(names[0]) || words.has('Test')) {
    return false;
  }
  return CALLED_UNSEEN.test(names[0]) || /\b(extends|implements)\b/.test(owner!.head);
}

/** The identifiers that needed code uses, and that no unit declares as a type. */
export function namesFromElsewhere(units: Unit[]): Set<string> {
  const names = new Set([...neededIn(units)].flatMap(({ words }) => [...words]));
  for (const type of units.flatMap((unit) => unit.ofKind('type'))) names.delete(type.names[0]);
  return names;
}
