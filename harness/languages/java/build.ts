import path from 'node:path';
import type { ProbeReader } from '../../runner/probes';
import { insertProbes } from '../compiled/trace/insert';
import { FIELD_NAMES } from '../entries';
import { type Job, LoadError } from '../language';
import { JAVA_DIALECT, probeSource } from './dialect';
import { asLoadError } from './errors';
import { excuse, missesImport } from './excuses';
import { compile } from './javac';
import { theJdk } from './jdk';
import { HEADER, type ListType, listTypesFor, repackage, standIns } from './prelude';
import { withSiblings } from './siblings';
import type { Unit } from './unit';

export interface Build {
  /** As they were compiled, the attempt's own first. */
  units: Unit[];
  listType: ListType;
  /** The folder that has the classes. */
  folder: string;
  probes?: ProbeReader;
}

/** The name under which a unit is compiled, and which its frames have in a stack. */
export function sourceName(index: number): string {
  return `attempt-${index}.java`;
}

/**
 * Compiles a file with the user's others that it names, or else alone, as the online judge would.
 * If no way works, the error is that of the way that got furthest.
 */
export async function build(main: Unit, job: Job): Promise<Build> {
  if (job.purpose === 'trace') {
    const { units, listType } = await build(main, { ...job, purpose: 'judge' });
    return buildUnits(units, listType, job);
  }
  const together = withSiblings(main);
  const errors: LoadError[] = [];
  for (const units of together.length > 1 ? [together, [main]] : [together]) {
    for (const listType of listTypesFor(main)) {
      try {
        return await buildUnits(repackage(units), listType, job);
      } catch (error) {
        if (!(error instanceof LoadError) || !error.place) throw error;
        errors.push(error);
      }
    }
  }
  const reach = ({ place }: LoadError): number =>
    place!.file === main.file ? place!.line : Infinity;
  throw errors.reduce((best, each) => (reach(each) > reach(best) ? each : best));
}

/** Compiles again and again, each time without the demo code that has failed. */
export async function buildUnits(units: Unit[], listType: ListType, job: Job): Promise<Build> {
  const traced = job.purpose === 'trace' && (await insertProbes(JAVA_DIALECT, units, FIELD_NAMES));
  const final = traced ? traced.texts : units;
  const texts = new Map(final.map(({ text }, index) => [sourceName(index), HEADER + text]));
  if (traced) texts.set(...probeSource());
  for (const [name, text] of standIns(units, listType)) texts.set(`${name}.java`, text);
  const compiled = await compile(texts, `Compiling ${path.basename(units[0].file)}`, job);
  if (!compiled.error)
    return { units, listType, folder: compiled.folder, ...(traced && { probes: traced.probes }) };
  const error = { ...compiled.error, position: compiled.error.position - HEADER.length };
  const index = units.findIndex((_, each) => sourceName(each) === error.source);
  if (index < 0) throw asLoadError({ ...error, position: 0 }, units[0], theJdk().release);
  const unit = units[index];
  const excused = !traced && excuse(error, unit, units);
  const failure = asLoadError(error, unit, theJdk().release);
  if (!excused) throw failure;
  return buildUnits(units.with(index, excused), listType, job).catch((next: unknown) => {
    throw next instanceof LoadError && missesImport(next, error, unit) ? failure : next;
  });
}
