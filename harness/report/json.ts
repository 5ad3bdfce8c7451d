/** The JSON that `kata check` and `kata run` print. Fields may be added, but never changed. */
import type { Graph } from '../../cases/graph';
import { hasPassed, type Results, type Row } from '../check/check';
import type { Failure, NotedLine } from '../check/failure';
import type { LanguageId } from '../languages/language';
import { type CellPlace, inCell } from '../languages/notebook';
import type { FailureKind } from '../runner/kinds';
import type { Place } from '../runner/observation';
import type { Run, RunOptions } from '../check/run';
import { shortPath } from './failure-text';
import { TRAIT_NAMES, type TraitName, type TRAITS } from '../check/traits';

export interface FailureReport {
  kind: FailureKind;
  message: string;
  hint: string;
  /** The input that shows it, or null when no one input does. */
  graph: Graph | null;
  /** For a `state-leak`, the inputs of the calls that must come first. */
  before: Graph[];
  /** Where it threw, or does not parse. */
  at: CellPlace | null;
  /** At most three lines that show the fault, the most telling first. */
  lines: (NotedLine & CellPlace)[];
  printed: string;
}

/** A trait that needs something of a language is null where the language cannot try it. */
type TraitsReport = {
  [Name in TraitName]: (typeof TRAITS)[Name] extends { needs: string } ? boolean | null : boolean;
};

export interface AttemptReport {
  name: string;
  file: string;
  language: LanguageId;
  /** For a code block of a write-up, its first and last line. */
  lines?: [number, number];
  /** For a solution in a notebook, its cell. */
  cell?: number;
  entry: string | null;
  verdict: 'pass' | 'fail';
  cases: number;
  failure: FailureReport | null;
  traits: TraitsReport | null;
  notes: string[];
}

function shortened<T extends Place>(place: T): T & CellPlace {
  return { ...inCell(place), file: shortPath(place.file) };
}

function failureJson(failure: Failure): FailureReport {
  const { kind, message, hint, graph, before, places, lines, output } = failure;
  const at = places.length > 0 ? shortened(places[0]) : null;
  return { kind, message, hint, graph, before, at, lines: lines.map(shortened), printed: output };
}

export function rowJson(row: Row): AttemptReport {
  const { name, file, language, lines, entry, verdict, cases, notes } = row;
  const cell = lines && inCell({ file, line: lines[0] }).cell;
  const part = cell ? { cell } : lines && { lines };
  const common = { name, file, language, ...part, entry, verdict, cases };
  if (!hasPassed(row)) return { ...common, failure: failureJson(row.failure), traits: null, notes };
  const traits = Object.fromEntries(
    TRAIT_NAMES.map((trait) => [trait, row.untried.includes(trait) ? null : !row.lacks[trait]]),
  );
  return { ...common, failure: null, traits: traits as TraitsReport, notes };
}

export function checkJson({ seed, rows, notJudged }: Results): object {
  return { version: 1, seed, attempts: rows.map(rowJson), notJudged };
}

export function runJson(
  runs: (Run & { name: string })[],
  notes: string[],
  { trace }: RunOptions,
): object {
  const reports = runs.map(({ name, entry, input, copy, failure, output, replay }) => ({
    name,
    entry,
    input,
    output: copy?.byValue ?? null,
    failure: failure && failureJson(failure),
    printed: output,
    ...(trace && { steps: replay?.steps.map(shortened) ?? null, stepsCut: replay?.cut ?? false }),
  }));
  return { version: 1, runs: reports, notes };
}
