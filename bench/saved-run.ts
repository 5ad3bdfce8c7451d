import { InputError } from '../cases/input-error';
import { SIZE_LIMITS } from '../cases/size-limits';
import { readTextFile } from '../cases/text-file';
import type { Row } from '../harness/check/check';
import { rowCalled } from '../harness/check/discover/names';
import { isFloor } from './contestants';
import type { Benchmark, Timing } from './results';

export type SavedRun = Pick<Benchmark, 'seed' | 'workloads'> & { file: string };

export function readSavedRun(file: string): SavedRun {
  const text = readTextFile(file, SIZE_LIMITS.caseFileBytes);
  const refuse = (why: string): never => {
    throw new InputError(`Cannot compare with ${file}: ${why}.`);
  };
  const notOurs = 'it is no saved benchmark. Give the .json file of an earlier run';
  let saved: Benchmark;
  try {
    saved = Object(JSON.parse(text));
  } catch {
    return refuse(notOurs);
  }
  if (saved.version > 1) refuse(`its format is version ${saved.version}. Upgrade to read it`);
  if (!isWellFormed(saved)) refuse(notOurs);
  if (!saved.workloads.some(({ results }) => results.some(isFloor)))
    refuse('it has no floor. Save a run without --no-baselines');
  return { file, seed: saved.seed, workloads: saved.workloads };
}

/** Gives the attempts of a saved run the names that their files have in this one. */
export function underNamesOf(rows: Row[], saved: SavedRun): SavedRun {
  const names = new Set(saved.workloads.flatMap(({ results }) => results.map(({ name }) => name)));
  const rename = (timing: Timing): Timing => {
    const name = timing.baseline ? undefined : rowCalled(timing.name, rows)?.name;
    return name === undefined || names.has(name) ? timing : { ...timing, name };
  };
  const workloads = saved.workloads.map((each) => ({ ...each, results: each.results.map(rename) }));
  return { ...saved, workloads };
}

function isWellFormed({ version, seed, workloads }: Benchmark): boolean {
  const all = <T>(items: T[], test: (item: T) => boolean): boolean =>
    Array.isArray(items) && items.every((item) => !!item && test(item));
  const isTime = (ns: number): boolean => Number.isFinite(ns) && ns > 0;
  return (
    version === 1 &&
    typeof seed === 'string' &&
    all(workloads, ({ results }) =>
      all(
        results,
        ({ name, rounds }) =>
          typeof name === 'string' &&
          all(rounds, isTime) &&
          rounds.length > 1 &&
          rounds.length === results[0].rounds.length,
      ),
    )
  );
}
