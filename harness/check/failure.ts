import type { Graph } from '../../cases/graph';
import type { Fault } from '../judge/fault';
import { type Picture, picture } from '../judge/picture';
import { withCells } from '../languages/notebook';
import type { FailureKind } from '../runner/kinds';
import type { Place } from '../runner/observation';
import { isMishap } from '../runner/protocol';
import type { Trace } from '../runner/steps';
import type { Terms } from '../runner/terms';
import type { Note } from './explain/notes';
import { linesAt, type NotedLine } from './explain/places';
import type { Call, FailedCall } from './subject';

/** The failures that end the attempt's process. */
export const DEADLY: FailureKind[] = ['timeout', 'out-of-memory', 'crashed'];

export type { NotedLine };

/** A traced call, for watching. */
export interface Replay extends Trace {
  /** The index of the step at which it goes wrong, if one can be named. */
  wrongAt?: number;
}

/** A fault, with all that is needed to explain it and to make it happen again. */
export interface Failure extends Fault {
  /** The input that shows it. Null when no one input does, as for a file that does not load. */
  graph: Graph | null;
  /** For a `state-leak`, the inputs of the calls that must come first. */
  before: Graph[];
  /** Whether shrinking ran out of time, so that a smaller input may show it too. */
  unfinished: boolean;
  /** What the attempt returned, if it did. */
  copy: Picture | null;
  /** Where it threw, innermost first. */
  places: Place[];
  /** At most three lines that show the fault, the most telling first. */
  lines: NotedLine[];
  /** The same lines, with the steps of the replay that each note and the hint rest on. */
  evidence: Note[];
  /** The failing call step by step, where it could be traced. */
  replay: Replay | null;
  /** If it could not be, a clause on why. */
  untraced?: string;
  /** What it printed during the failing call. */
  output: string;
}

export function failureOf(fault: Fault, details: Partial<Failure> = {}): Failure {
  const nothing = {
    graph: null,
    before: [],
    unfinished: false,
    copy: null,
    places: [],
    lines: linesAt(details.places ?? [], fault.kind),
    evidence: [],
    replay: null,
    output: '',
  };
  return { ...nothing, ...fault, ...details };
}

export function copyIn({ testCase, outcome }: Call, terms: Terms): Picture | null {
  return outcome.type === 'returned' ? picture(testCase.graph, outcome.observation, terms) : null;
}

export function failureInCall(call: FailedCall, terms: Terms): Failure {
  const { fault, testCase, outcome, output } = call;
  const isTotal = outcome.type === 'past-limit' && outcome.limit === 'totalTime';
  return failureOf(fault, {
    graph: isTotal ? null : testCase.graph,
    copy: copyIn(call, terms),
    places: (isMishap(outcome) && outcome.places) || [],
    output,
  });
}

/** Blames earlier calls for a failure that a freshly loaded file does not have. */
export function asStateLeak(failure: Failure, before: Graph[], terms: Terms): Failure {
  const earlier = before.length === 1 ? 'an earlier call' : `${before.length} earlier calls`;
  const leak: Fault = {
    kind: 'state-leak',
    message: `This input passes in a freshly loaded file, but fails after ${earlier}. ${failure.message}`,
    hint: `each call must start afresh, and ${terms.lasting} lasts from one to the next.`,
  };
  return { ...failure, before, ...leak };
}

/** A failure as it is told to the user, whose file may be a notebook. */
export function toldByCell(failure: Failure, file: string): Failure {
  return {
    ...failure,
    message: withCells(failure.message, file),
    hint: withCells(failure.hint, file),
    lines: failure.lines.map((each) => ({ ...each, note: withCells(each.note, each.file) })),
  };
}
