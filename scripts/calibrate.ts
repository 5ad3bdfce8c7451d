/**
 * Shows how far ranks can be trusted: two copies of one file must tie, and an attempt that clones
 * twice must rank behind both. Usage: npm run calibrate -- [RUNS] [--quick]
 */
import type { Benchmark } from '../bench/results';
import { CLI, run, scratch, solution } from './workbench';

const TARGET = 0.95;
const ORIGINALS = ['closure-dfs', 'bfs', 'tuned-bfs'];

const flags = process.argv.slice(2).filter((argument) => argument.startsWith('--'));
const runs = Number(process.argv.slice(2).find((argument) => !flags.includes(argument)) ?? 15);

function twice(source: string): string {
  return `${source.replace('export function cloneGraph', 'function once')}
    let spare;
    export function cloneGraph(node) { spare = once(node); return once(node); }`;
}

const counts = { workloads: 0, tied: 0, behind: 0 };
for (let index = 0; index < runs; index++) {
  const source = solution(ORIGINALS[index % ORIGINALS.length]);
  const folder = scratch({ 'a.ts': source, 'b.ts': source, 'twice.ts': twice(source) });
  const { stdout } = run(folder, [
    process.execPath,
    CLI,
    'bench',
    '.',
    '--no-baselines',
    '--json',
    ...flags,
  ]);
  for (const { results } of (JSON.parse(stdout) as Benchmark).workloads) {
    const rank = Object.fromEntries(results.map((timing) => [timing.name, timing.rank!]));
    counts.workloads++;
    if (rank.a === rank.b) counts.tied++;
    if (rank.twice > Math.max(rank.a, rank.b)) counts.behind++;
  }
  const { workloads, tied, behind } = counts;
  console.log(
    `run ${index + 1}: of ${workloads} workloads, copies tied in ${tied}, and cloning twice was behind in ${behind}`,
  );
}
process.exitCode = Math.min(counts.tied, counts.behind) >= TARGET * counts.workloads ? 0 : 1;
