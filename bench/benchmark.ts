import os from 'node:os';
import { sum } from 'simple-statistics';
import { hasFailed, hasPassed, type Results } from '../harness/check/check';
import { LANGUAGES } from '../harness/languages/languages';
import type { Limits } from '../harness/runner/limits';
import { compare } from './against';
import { type Contestant, lineUp } from './contestants';
import { EFFORTS, type Mode } from './effort';
import { Progress } from './progress';
import { race } from './race';
import type { Benchmark, Machine, Scaling } from './results';
import { type SavedRun, underNamesOf } from './saved-run';
import { measureScaling } from './scaling';
import { type Raced, summarize } from './summary';

export interface BenchOptions {
  mode: Mode;
  baselines: boolean;
  limits: Limits;
  saved?: SavedRun;
  showProgress: (text: string) => void;
}

/** What measuring one contestant's scaling costs, in its rounds of the race. */
const SCALING_COST = 50;

/** Times the attempts that passed a check. */
export async function runBenchmark(checked: Results, options: BenchOptions): Promise<Benchmark> {
  const { mode, limits, saved, showProgress } = options;
  const { seed, rows, notJudged } = checked;
  const effort = EFFORTS[mode];
  const conditions = { seed, limits };
  const { lineups, unbuilt } = await lineUp(
    rows.filter(hasPassed),
    options.baselines ? 'all' : saved ? 'floor' : 'none',
    { purpose: 'time', limits, showProgress },
  );
  const cost = effort.rounds + (mode === 'full' ? SCALING_COST : 0);
  const planned = sum(lineups.map(({ contestants }) => contestants.length * cost));
  const progress = new Progress(planned, showProgress);

  const races: Raced[] = [];
  for (const lineup of lineups) {
    races.push({ ...lineup, finishers: await race(lineup, effort, conditions, progress) });
  }
  const finishers = races.flatMap((each) => each.finishers);
  const scaling: Scaling[] = [];
  for (const { contestant } of mode === 'full' ? finishers.filter(({ unfit }) => !unfit) : []) {
    const measure = (): Promise<Scaling> => measureScaling(contestant, conditions);
    scaling.push(await progress.step(`large graphs, ${contestant.name}`, SCALING_COST, measure));
  }

  const summary = summarize(races, seed);
  return {
    version: 1,
    date: new Date().toISOString(),
    mode,
    seed,
    machine: describeMachine(lineups.flatMap(({ contestants }) => contestants)),
    skipped: [
      ...rows
        .filter(hasFailed)
        .map(({ name, failure }) => ({ name, reason: `it fails with ${failure.kind}` })),
      ...unbuilt,
      ...finishers.flatMap(({ contestant, unfit }) =>
        unfit ? { name: contestant.name, reason: unfit } : [],
      ),
      ...notJudged.map(({ file, reason }) => ({ name: file, reason, judged: false as const })),
    ],
    ...summary,
    scaling: mode === 'full' ? scaling : null,
    against: saved ? compare(underNamesOf(rows, saved), summary.workloads) : null,
  };
}

function describeMachine(contestants: Contestant[]): Machine {
  const toolchains = contestants.flatMap(({ language }) => {
    const toolchain = LANGUAGES[language].toolchain();
    return toolchain.state === 'found' ? [[language, toolchain.version]] : [];
  });
  return {
    cpu: os.cpus()[0]?.model.trim() ?? 'unknown processor',
    cores: os.availableParallelism(),
    memoryGb: Math.round(os.totalmem() / 2 ** 30),
    platform: `${os.platform()} ${os.arch()}`,
    node: process.version,
    toolchains: Object.fromEntries(toolchains),
  };
}
