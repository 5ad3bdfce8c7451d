/**
 * Shows how far ranks can be trusted: two copies of one file must tie, and an attempt that does 10%
 * or 25% more work must be seen to. Arguments: [RUNS] [--quick] [--busy]
 */
import { spawn } from 'node:child_process';
import { parseArgs } from 'node:util';
import { median } from 'simple-statistics';
import type { Benchmark } from '../bench/results';
import { CLI, run, scratch, solution } from './scratch';

const ORIGINALS = ['closure-dfs', 'bfs', 'tuned-bfs'];

const { values, positionals } = parseArgs({
  options: { quick: { type: 'boolean' }, busy: { type: 'boolean' } },
  allowPositionals: true,
});
const { quick, busy } = values;
const runs = Number(positionals[0] ?? 30);

type Beats = (winner: string, loser: string) => boolean;

const CLAIMS: { words: string; target: number; holds: (beats: Beats) => boolean }[] = [
  {
    words: 'two copies tie',
    target: 0.97,
    holds: (beats) => !beats('original', 'copy') && !beats('copy', 'original'),
  },
  {
    words: '10% more work is seen',
    target: quick ? 0 : busy ? 0.75 : 0.9,
    holds: (beats) => beats('original', 'more-10'),
  },
  {
    words: '25% more work is seen',
    target: quick ? 0.9 : 0.97,
    holds: (beats) => beats('original', 'more-25'),
  },
];

/** All four are wrapped alike, so they differ only in how often a call clones twice. */
function cloningTwice(source: string, percent: number): string {
  return `${source.replace('export function cloneGraph', 'function once')}
    let owed = 0;
    let spare;
    export function cloneGraph(node) {
      owed += ${percent};
      if (owed >= 100) { owed -= 100; spare = once(node); }
      return once(node);
    }`;
}

function benchmark(source: string): Benchmark {
  const folder = scratch({
    'original.ts': cloningTwice(source, 0),
    'copy.ts': cloningTwice(source, 0),
    'more-10.ts': cloningTwice(source, 10),
    'more-25.ts': cloningTwice(source, 25),
  });
  const flags = ['--no-baselines', '--json', ...(quick ? ['--quick'] : [])];
  return JSON.parse(run(folder, [process.execPath, CLI, 'bench', '.', ...flags]).stdout);
}

/** It spins for as long as this script lives. */
function keepACoreBusy(): void {
  const spin = `for (;;) { for (let i = 0; i < 1e8; i++); process.kill(${process.pid}, 0); }`;
  spawn(process.execPath, ['-e', spin], { stdio: 'ignore' }).unref();
}

if (busy) [1, 2].forEach(keepACoreBusy);

const held = CLAIMS.map(() => 0);
const margins: number[] = [];
for (let index = 0; index < runs; index++) {
  const original = ORIGINALS[index % ORIGINALS.length];
  const { overall, groups } = benchmark(solution(original));
  const beats: Beats = (winner, loser) =>
    overall.some(({ name, fasterThan }) => name === winner && fasterThan.includes(loser));
  CLAIMS.forEach(({ holds }, claim) => (held[claim] += Number(holds(beats))));
  margins.push(100 * groups[0].margin!);
  const ratios = overall.map(({ name, toFastest }) => `${name} ${toFastest!.value.toFixed(2)}`);
  console.log(`${index + 1}. ${original}: ${ratios.join(', ')}, ±${margins[index].toFixed(1)}%`);
}

console.log(`\nThe median margin was ±${median(margins).toFixed(1)}%.`);
CLAIMS.forEach(({ words, target }, claim) => {
  const aim = target > 0 ? ` (target ${100 * target}%)` : '';
  console.log(`${words}: ${held[claim]} of ${runs}${aim}`);
  if (held[claim] < target * runs) process.exitCode = 1;
});
