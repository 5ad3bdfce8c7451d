import type { Place } from '../../runner/observation';
import { lineAt } from '../compiled/outline';
import { chooseEntries } from '../entries';
import { candidatesIn, type CppCandidate } from './candidates';
import { type Declaration, declarationsIn } from './declarations';
import { missingClasses } from './node-class';
import { codeOf, type Unit } from './unit';

/** What can be told of a unit without a compiler. */
export interface Reading {
  unit: Unit;
  code: string;
  declarations: Declaration[];
  candidates: CppCandidate[];
  entries: CppCandidate[];
  /** The names under which it needs the online judge's node class. */
  missing: string[];
}

export function read(unit: Unit): Reading {
  const code = codeOf(unit.text);
  const declarations = declarationsIn(code);
  const everywhere = candidatesIn(code, declarations);
  const isOwn = ({ name, scope }: Declaration): boolean =>
    declarations.some(
      (each) =>
        each.name === name &&
        each.scope.join() === scope.join() &&
        placeAt(unit, each.start).file === unit.files[0],
    );
  const own = everywhere.filter(({ declaration }) => isOwn(declaration));
  const candidates = own.some(({ exported }) => exported) ? own : everywhere;
  const chosen = chooseEntries(candidates);
  const entries = candidates.filter(({ name }) => chosen.includes(name));
  const functions = entries.map(({ declaration }) => declaration);
  const missing = missingClasses(code, declarations, functions);
  return { unit, code, declarations, candidates, entries, missing };
}

export function placeAt({ text, places }: Unit, position: number): Place {
  return places[lineAt(text, position) - 1];
}

export function holds(unit: Unit, { start, end }: Declaration, { file, line }: Place): boolean {
  return unit.places
    .slice(lineAt(unit.text, start) - 1, lineAt(unit.text, end))
    .some((place) => place.file === file && place.line === line);
}
