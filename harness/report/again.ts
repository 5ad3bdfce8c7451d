import { findFlaw } from '../../cases/legality';
import type { FailedRow } from '../check/check';
import { DEFAULT_LIMITS, type Limits } from '../runner/limits';
import { kata } from '../check/command';
import { pathArgument } from '../text/shell';

/** What a check was given, so that a printed command can do the same. */
export interface Invocation {
  seed: string;
  limits: Limits;
  caseFiles: string[];
  anyGraph: boolean;
  /** Whether a missing trait fails an attempt. */
  strict?: boolean;
}

export const LIMIT_FLAGS: Record<keyof Limits, string> = {
  time: '--time-limit',
  totalTime: '--total-time-limit',
  memory: '--memory-limit',
};

/** Well under what any shell takes, and more than any legal graph that is worth reading. */
const LONGEST_GRAPHS = 30_000;

/** A command to paste that makes a failure happen again. */
export function againCommand(row: FailedRow, invocation: Invocation): string {
  const { seed, limits, caseFiles, anyGraph } = invocation;
  const file = pathArgument(row.file);
  const limitFlags = (Object.keys(LIMIT_FLAGS) as (keyof Limits)[])
    .filter((limit) => limits[limit] !== DEFAULT_LIMITS[limit])
    .flatMap((limit) => [LIMIT_FLAGS[limit], String(limits[limit])]);
  const { graph, before, replay } = row.failure;
  const graphs = graph ? [...before, graph] : [];
  const texts = graphs.map((each) => JSON.stringify(each));

  if (graphs.length === 0 || texts.join(' ').length > LONGEST_GRAPHS) {
    const cases = [
      ...caseFiles.flatMap((each) => ['--cases', each]),
      ...(anyGraph ? ['--any-graph'] : []),
    ];
    return kata(
      'check',
      file,
      ...(row.entry === null ? [] : ['--seed', seed, ...cases]),
      ...limitFlags,
    );
  }
  const entry = row.name.endsWith(`:${row.entry}`) ? ['--entry', row.entry!] : [];
  const block = row.block ? ['--block', String(row.block)] : [];
  const admit = graphs.some((each) => findFlaw(each)) ? ['--any-graph'] : [];
  const trace = replay ? ['--trace'] : [];
  return kata('run', file, ...texts, ...block, ...entry, ...admit, ...limitFlags, ...trace);
}
