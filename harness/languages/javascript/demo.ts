import type { Note } from '../../runner/findings';
import type { Place } from '../../runner/observation';
import { isMishap, type Loaded, type Mishap } from '../../runner/protocol';
import { demoNote } from '../demo';
import { Edits } from './edits';
import type { Parsed } from './parse';
import { type Partition, partition, withDefinitions } from './partition';
import { definesCode, runs, type Statement } from './statements';

/** One of an attempt's files, with some of its demo code cut out. */
export interface Cut {
  file: string;
  text: string;
  note?: Note;
}

/**
 * Cuts out the statement that kept an attempt from loading, if the solution can do without it. The
 * trials of the solution go in any case, so that it is not judged in the state that they leave.
 */
export function cutDemo(sources: Parsed[], outcome: Loaded | Mishap): Cut | undefined {
  const [main] = sources;
  if (!isMishap(outcome)) {
    const parts = partition(main);
    return parts.trials.length > 0 ? cut(main, parts, []) : undefined;
  }
  if (partition(main).solution.length === 0) return undefined;
  const { places = [] } = outcome;
  // An imported file that fails is mended in preference to dropping its import.
  for (const source of sources.toReversed()) {
    const own = places.filter(({ file }) => file === source.file);
    const parts = partition(source, source !== main);
    // The host names the statement that was running after the frames of the stack.
    const failed = parts.demo.filter((each) => spans(each, own.at(-1)) && canFail(each));
    if (failed.length === 0) continue;
    const place = own.find((each) => !parts.solution.some((part) => spans(part, each)));
    return { ...cut(source, parts, failed), note: demoNote(outcome, place ?? own.at(-1)) };
  }
  return undefined;
}

function spans({ node: { loc } }: Statement, place: Place | undefined): boolean {
  return place !== undefined && loc!.start.line <= place.line && place.line <= loc!.end.line;
}

function canFail({ node }: Statement): boolean {
  return runs(node) || node.type === 'ImportDeclaration';
}

/** What uses a variable that has gone would only fail in its turn, so it goes too. */
function cut({ file, text }: Parsed, { demo, trials }: Partition, failed: Statement[]): Cut {
  const gone = new Set([...failed, ...trials]);
  const edits = new Edits(text);
  for (const each of demo.filter(canFail)) {
    // A function stays, so that the same ones are found as before.
    const needs = definesCode(each) ? [each] : withDefinitions([each], demo);
    if (needs.some((one) => gone.has(one))) edits.replace(each.node.start!, each.node.end!, ';');
  }
  return { file, text: edits.apply() };
}
