import type { Graph } from '../../../cases/graph';
import type { Fault } from '../../judge/fault';
import type { Traced } from '../../runner/protocol';
import { DEADLY, type Failure, type Replay } from '../failure';
import type { Subject } from '../subject';
import { diagnose, type Ending } from './diagnose';
import type { Note } from './notes';
import { MOST_LINES } from './places';
import { tryRecording } from './record';
import { Slicer } from './slice';
import { onSameLine } from './story';

/** Processor time for the traced call. A deadly failure's verdict is due within five seconds. */
const SECONDS = { deadly: 1.2, other: 3 };

/** An endless call soon repeats itself, and this much of it is worth watching. */
const STEPS_AFTER_IT_GOES_WRONG = 200;

const DIFFERS = 'the traced run did not end as the judged one did';

/** Adds the lines, the hint and the replay that a traced run gives, if that fails in the same way. */
export async function explain(subject: Subject, failure: Failure): Promise<Failure> {
  const { graph, before, kind } = failure;
  if (graph === null) return failure;
  const deadly = DEADLY.includes(kind);
  const traced = await tryRecording(
    subject,
    { before, graph },
    SECONDS[deadly ? 'deadly' : 'other'],
  );
  if (typeof traced === 'string') return { ...failure, untraced: traced };
  const { trace, end } = traced;
  if (trace.steps.length === 0) return { ...failure, untraced: 'no line of it could be followed' };
  const fault = end ? subject.faultIn(end, { graph }) : undefined;
  if (end && !(fault && isSame(fault, end, failure))) return { ...failure, untraced: DIFFERS };
  const endless = deadly || kind === 'stack-overflow';
  if (!end && !endless && kind !== 'state-leak') return { ...failure, replay: trace };

  const notes = notesOn(new Slicer(graph, trace, subject.attempt.terms), {
    kind,
    end,
    flaw: fault?.flaw,
  });
  if (notes.length === 0 && !endless) return { ...failure, replay: trace };
  const wrongAt = notes.length > 0 ? Math.max(...notes[0].steps) : undefined;
  const cited = Math.max(0, ...notes.flatMap(({ steps }) => steps));
  const steps = trace.steps.slice(0, endless ? cited + STEPS_AFTER_IT_GOES_WRONG : Infinity);
  const lines = notes.map(({ file, line, text }) => ({ file, line, note: text }));
  return {
    ...failure,
    lines: notes.length > 0 ? lines : failure.lines,
    hint: notes[0]?.hint ?? failure.hint,
    evidence: notes,
    replay: { ...trace, steps, cut: trace.cut || steps.length < trace.steps.length, wrongAt },
  };
}

/** The steps of a call that was right, or a clause on why there are none. */
export async function replayOf(
  subject: Subject,
  before: Graph[],
  graph: Graph,
): Promise<Replay | string> {
  const traced = await tryRecording(subject, { before, graph }, SECONDS.other);
  if (typeof traced === 'string') return traced;
  return traced.end && subject.faultIn(traced.end, { graph }) ? DIFFERS : traced.trace;
}

/** An error's own words may quote the rewritten code, so only its name must be the same. */
function isSame({ message }: Fault, end: NonNullable<Traced['end']>, failure: Failure): boolean {
  return failure.message.includes(end.type === 'threw' ? message.split(':')[0] : message);
}

/** The first note on each of the first lines. */
function notesOn(story: Slicer, ending: Ending): Note[] {
  try {
    const notes = diagnose(story, ending);
    const isFirst = (note: Note): boolean => notes.find((each) => onSameLine(each, note)) === note;
    return notes.filter(isFirst).slice(0, MOST_LINES);
  } catch {
    // The steps come from the attempt's own process. The verdict stands, whatever shape they have.
    return [];
  }
}
