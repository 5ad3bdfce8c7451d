/** Makes valid Java of what is commonly pasted into one file. */
import type { Note } from '../../runner/findings';
import type { Source } from '../language';
import type { Declaration } from './declarations';
import { Unit } from './unit';

export function tidy({ file, text }: Source): Unit {
  return keepLastDeclarations(wrapLooseMethods(hoistImports(new Unit(file, text))));
}

function firstCode({ declarations }: Unit): Declaration | undefined {
  return declarations.find(({ kind }) => kind !== 'package' && kind !== 'import');
}

/** A second solution may have come with its imports. */
function hoistImports(unit: Unit): Unit {
  const start = firstCode(unit)?.start ?? Infinity;
  const late = unit.ofKind('import').filter((each) => each.start > start && !each.owner);
  if (late.length === 0) return unit;
  const statements = late.map(({ head }) => `${head.replace(/\s+/g, ' ')}; `);
  return unit.without(late).inserting(start, statements.join(''));
}

function wrapLooseMethods(unit: Unit): Unit {
  const methods = unit.ofKind('method');
  // Beside a class with methods of its own, a loose one is the sign of a brace too many.
  const loose = (each: Declaration): boolean => !each.owner && each.body !== undefined;
  const hasSolution = unit.ofKind('type').some(({ names }) => names[0] === 'Solution');
  if (hasSolution || !methods.some(loose)) return unit;
  return unit
    .inserting(unit.text.length, '\n}')
    .inserting(firstCode(unit)!.start, 'class Solution { ');
}

function keepLastDeclarations(unit: Unit): Unit {
  const declared = unit.ofKind('type', 'method', 'field');
  const keyOf = ({ owner, kind, names, signature }: Declaration): string =>
    JSON.stringify([owner?.start, kind, names, signature?.parameters]);
  const last = new Map(declared.map((each) => [keyOf(each), each]));
  const earlier = declared.filter((each) => last.get(keyOf(each)) !== each);
  const notes = earlier.map(({ names }): Note => ({ type: 'redeclared', name: names.join(', ') }));
  return unit.without(earlier, ...notes);
}
