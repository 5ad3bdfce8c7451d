import type { Case } from '../../cases/case';
import type { Graph } from '../../cases/graph';
import { remembered } from '../../cases/remembered';
import { buildSuite, type Group } from '../../cases/suite';
import type { LanguageId } from '../languages/language';
import { LANGUAGES } from '../languages/languages';
import { inBatches } from '../runner/batches';
import { DEFAULT_LIMITS } from '../runner/limits';
import { traitCases, type TraitName } from './traits';

/** Cases are made ahead for so long at a time, so that no reply waits longer to be read. */
const SLICE_MS = 0.5;

/** What every attempt in a check is put through. */
export class Plan {
  /** The graphs of all groups, in order. */
  readonly cases = remembered(this.eachCase());
  private suite?: Group[];
  private readonly traits = new Map<number, Record<TraitName, Case[]>>();

  constructor(
    readonly seed: string,
    private readonly ownGraphs: Graph[] = [],
    readonly limits = DEFAULT_LIMITS,
  ) {}

  groups(): Group[] {
    return (this.suite ??= buildSuite(this.seed, this.ownGraphs));
  }

  /** The inputs for each trait, in a language whose values go up to this. */
  traitCases(largestValue: number): Record<TraitName, Case[]> {
    const cases = this.traits.get(largestValue) ?? traitCases(this.seed, largestValue);
    this.traits.set(largestValue, cases);
    return cases;
  }

  /** Uses a wait for a compiler or a host to make the cases that will be sent later. */
  makeCasesDuring<T>(wait: Promise<T>, language: LanguageId): Promise<T> {
    const steps = this.makeEverything(LANGUAGES[language].largestValue);
    const slice = (): void => {
      const end = performance.now() + SLICE_MS;
      while (performance.now() < end) if (steps.next().done) return;
      next = setImmediate(slice);
    };
    let next = setImmediate(slice);
    return wait.finally(() => clearImmediate(next));
  }

  /** Cases and batches are remembered, so going through them is all that it takes. */
  private *makeEverything(largestValue: number): Generator<unknown> {
    yield* this.cases;
    yield* inBatches(this.cases);
    for (const cases of Object.values(this.traitCases(largestValue))) yield* inBatches(cases);
  }

  private *eachCase(): Generator<Case> {
    for (const { graphs } of this.groups()) for (const graph of graphs) yield { graph };
  }
}
