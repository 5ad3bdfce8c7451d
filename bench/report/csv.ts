import { csvTable } from '../../harness/text/csv';
import type { Benchmark } from '../results';

const COLUMNS = [
  'workload',
  'nodes',
  'edges',
  'name',
  'baseline',
  'nsPerClone',
  'low',
  'high',
  'rank',
  'failed',
  'language',
  'fasterThan',
  ...['toFastest', 'toFloor'].flatMap((ratio) => [
    { key: `${ratio}.value`, header: ratio },
    { key: `${ratio}.low`, header: `${ratio}Low` },
    { key: `${ratio}.high`, header: `${ratio}High` },
  ]),
];

/** A row for each timing, each failed cell and each attempt that was not timed. */
export function csvReport({ workloads, scaling, skipped }: Benchmark): string {
  const speed = workloads.flatMap(({ name: workload, nodes, edges, results, failed }) =>
    [
      ...results,
      ...failed.map(({ name, language, reason }) => ({ name, language, failed: reason })),
    ].map((row) => ({
      workload,
      nodes,
      edges,
      ...row,
    })),
  );
  const growth = (scaling ?? []).flatMap(({ name, baseline, language, growth }) =>
    growth.map((point) => ({
      workload: `growth-${point.nodes}`,
      edges: point.nodes - 1,
      name,
      baseline,
      language,
      ...point,
    })),
  );
  const untimed = skipped.map(({ name, reason }) => ({ name, failed: reason }));
  return csvTable(COLUMNS, [...speed, ...growth, ...untimed]);
}
