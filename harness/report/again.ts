import { findFlaw } from '../../cases/legality';
import type { FailedRow } from '../check/check';
import { DEFAULT_LIMITS, type Limits } from '../runner/limits';
import { kata } from '../check/command';
import { pathArgument } from '../text/shell';
import { isLarge } from './graph-text';

/** What a check was given, so that a printed command can do the same. */
export interface Invocation {
  seed: string;
  limits: Limits;
  caseFiles: string[];
  anyGraph: boolean;
  /** The function that `--entry` chose. */
  entry?: string;
  /** Whether a missing trait fails an attempt. */
  strict?: boolean;
}

export const LIMIT_FLAGS: Record<keyof Limits, string> = {
  time: '--time-limit',
  totalTime: '--total-time-limit',
  memory: '--memory-limit',
};

/** In characters. cmd.exe takes a line of 8,191, which is the least of any shell. */
const LONGEST_ARGUMENTS = 7000;

/**
 * A command to paste that makes a failure happen again. It runs the failing input, if that is small.
 * Otherwise it repeats the check on this file, which finds and shrinks the input as before.
 */
export function againCommand(row: FailedRow, invocation: Invocation): string {
  const { seed, limits, caseFiles, anyGraph } = invocation;
  const file = pathArgument(row.file);
  const chosen = row.name.endsWith(`:${row.entry}`) ? row.entry! : invocation.entry;
  const entry = chosen === undefined ? [] : ['--entry', chosen];
  const limitFlags = (Object.keys(LIMIT_FLAGS) as (keyof Limits)[])
    .filter((limit) => limits[limit] !== DEFAULT_LIMITS[limit])
    .flatMap((limit) => [LIMIT_FLAGS[limit], String(limits[limit])]);
  const { graph, before, replay } = row.failure;
  const graphs = graph ? [...before, graph] : [];
  const texts = graphs.map((each) => JSON.stringify(each));
  // What came through a pipe is kept nowhere, so only the command can carry it.
  const mustCarry = !caseFiles.every(isKept) && texts.join('"" ').length <= LONGEST_ARGUMENTS;

  if (graphs.length === 0 || (isLarge(...graphs) && !mustCarry)) {
    const cases = [
      ...['--seed', seed],
      ...caseFiles.flatMap((each) => ['--cases', each === '-' ? each : pathArgument(each)]),
      ...(anyGraph ? ['--any-graph'] : []),
    ];
    return kata('check', file, ...entry, ...(row.entry === null ? [] : cases), ...limitFlags);
  }
  const block = row.block ? ['--block', String(row.block)] : [];
  const admit = graphs.some((each) => findFlaw(each)) ? ['--any-graph'] : [];
  const trace = replay ? ['--trace'] : [];
  return kata('run', file, ...texts, ...block, ...entry, ...admit, ...limitFlags, ...trace);
}

function isKept(caseFile: string): boolean {
  return caseFile !== '-' && !/^\/(dev|proc)\//.test(caseFile);
}
