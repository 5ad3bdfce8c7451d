import type { Graph } from '../../../cases/graph';
import type { Fault } from '../../judge/fault';
import type { Traced } from '../../runner/protocol';
import { DEADLY, type Failure, type NotedLine, type Replay } from '../failure';
import type { Subject } from '../subject';
import { cluesTo } from './clues/clues';
import { MOST_LINES } from './places';
import { record } from './record';
import { type Clue, Story } from './story';

/** Processor time for the traced call. A deadly failure's verdict is due within five seconds. */
const SECONDS = { deadly: 1.2, other: 3 };

/** An endless call soon repeats itself, and this much of it is worth watching. */
const STEPS_AFTER_IT_GOES_WRONG = 200;

const MOST_NOTES = 2;

/** Adds the lines, the hint and the replay that a traced run gives, if that fails in the same way. */
export async function explain(subject: Subject, failure: Failure): Promise<Failure> {
  const { graph, before, kind } = failure;
  if (graph === null) return failure;
  const deadly = DEADLY.includes(kind);
  const traced = await record(subject, { before, graph }, SECONDS[deadly ? 'deadly' : 'other']);
  if (!traced || traced.trace.steps.length === 0) return failure;
  const { trace, end } = traced;
  const fault = end ? subject.faultIn(end, { graph }) : undefined;
  if (end && !(fault && isSame(fault, end, failure))) return failure;
  const endless = deadly || kind === 'stack-overflow';
  if (!end && !endless && kind !== 'state-leak') return { ...failure, replay: trace };

  const clues = cluesTo(new Story(graph, trace, subject.attempt.terms), failure, end, fault?.flaw);
  const wrongAt = clues.find((clue) => clue.wrongAt !== undefined)?.wrongAt;
  const shown = endless ? (wrongAt ?? 0) + STEPS_AFTER_IT_GOES_WRONG : Infinity;
  const steps = trace.steps.slice(0, shown);
  return {
    ...failure,
    lines: clues.length > 0 ? linesOf(clues) : failure.lines,
    hint: clues.find(({ hint }) => hint)?.hint ?? failure.hint,
    replay: { steps, cut: trace.cut || steps.length < trace.steps.length, wrongAt },
  };
}

/** The steps of a call that was right, unless the traced run is not. */
export async function replayOf(
  subject: Subject,
  before: Graph[],
  graph: Graph,
): Promise<Replay | null> {
  const traced = await record(subject, { before, graph }, SECONDS.other);
  if (!traced || (traced.end && subject.faultIn(traced.end, { graph }))) return null;
  return traced.trace;
}

/** An error's own words may quote the rewritten code, so only its name must be the same. */
function isSame({ message }: Fault, end: NonNullable<Traced['end']>, failure: Failure): boolean {
  return failure.message.includes(end.type === 'threw' ? message.split(':')[0] : message);
}

function linesOf(clues: Clue[]): NotedLine[] {
  const lines = new Map<string, Clue[]>();
  for (const clue of clues) {
    const key = `${clue.file}:${clue.line}`;
    lines.set(key, [...(lines.get(key) ?? []), clue]);
  }
  return [...lines.values()].slice(0, MOST_LINES).map((all) => {
    const inTime = all.slice(0, MOST_NOTES).sort((a, b) => a.time - b.time);
    const notes = new Set(inTime.map(({ note }) => note));
    return { file: all[0].file, line: all[0].line, note: [...notes].join('; ') };
  });
}
