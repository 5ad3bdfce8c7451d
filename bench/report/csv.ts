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
  { key: 'benny.ops', header: 'bennyOps' },
  { key: 'benny.margin', header: 'bennyMargin' },
  'note',
];

/** A row for each timing, each failed cell and each attempt that was not timed. The first has the notes. */
export function csvReport({ workloads, scaling, skipped, notes }: Benchmark): string {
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
  const rows = [...speed, ...growth, ...untimed];
  return csvTable(
    COLUMNS,
    rows.map((row, index) => (index === 0 ? { ...row, note: notes.join(' ') } : row)),
  );
}
