/** What a file can do without, when the compiler objects to it. */
import type { Note } from '../../runner/findings';
import { NODE_CLASS_NAMES } from '../entries';
import { ANNOTATION, type Declaration, maskJava, type Span } from './declarations';
import { wordError } from './errors';
import type { CompileError } from './javac';
import { namesFromElsewhere, neededIn } from './needs';
import type { Unit } from './unit';

const NOT_FOUND = /cant\.resolve|doesnt\.exist/;
const SUPERTYPES = /\b(extends|implements)\b(?:(?!\bimplements\b)[^{])*/g;

/** The unit without the part that has the error, or nothing if the entries need that part. */
export function excuse(error: CompileError, unit: Unit, units: Unit[]): Unit | undefined {
  const holds = ({ start, end }: Span): boolean => start <= error.position && error.position < end;
  const around = unit.declarations.filter(holds);
  const note: Note = { type: 'demo', text: wordError(error), place: unit.placeAt(error.position) };
  const needed = neededIn(units);
  const spare = around.find((each) => !needed.has(each));
  if (spare?.kind === 'import' && !error.syntax) return excuseImport(spare, note, unit, units);
  // Outside a body, a syntax error may have misled the outline itself.
  const inBody = around.some(({ kind, body }) => kind !== 'type' && body && holds(body));
  if (spare && (inBody || !error.syntax)) return unit.without([spare], note);
  const ornament = NOT_FOUND.test(error.code) && ornamentsOf(around.at(-1), unit).find(holds);
  return ornament ? unit.without([ornament], note) : undefined;
}

/** Whether a later error shows that an import which failed was needed after all. */
export function missesImport({ message }: Error, error: CompileError, unit: Unit): boolean {
  const statement = unit.ofKind('import').findLast(({ start }) => start <= error.position);
  if (!statement || statement.end <= error.position) return false;
  return /symbol: \w+ (\w+)/.exec(message)?.[1] === statement.names[0].split('.').at(-1);
}

function excuseImport(statement: Declaration, note: Note, unit: Unit, units: Unit[]): Unit {
  const [name] = statement.names;
  const last = name.split('.').at(-1)!;
  if (last === 'Pair') return unit.without([statement]);
  const foreign = namesFromElsewhere(units);
  const mayHoldNode =
    last === '*' && !statement.words.has('static') && !/^(org|junit)\./.test(name);
  const givesNode = NODE_CLASS_NAMES.some(
    (each) => foreign.has(each) && (each === last || mayHoldNode),
  );
  return unit.without([statement], givesNode ? { type: 'stand-in', name } : note);
}

/** Annotations and supertypes, which in a personal repository often come from its test kit. */
function ornamentsOf(declaration: Declaration | undefined, unit: Unit): Span[] {
  if (!declaration) return [];
  const { kind, start, end, body } = declaration;
  const head = maskJava(unit.text).slice(start, body?.start ?? end);
  return (kind === 'type' ? [ANNOTATION, SUPERTYPES] : [ANNOTATION])
    .flatMap((pattern) => [...head.matchAll(pattern)])
    .map(({ 0: text, index }) => ({ start: start + index, end: start + index + text.length }));
}
