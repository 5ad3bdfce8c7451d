import type { Case } from '../../cases/case';
import type { Graph } from '../../cases/graph';
import { remembered } from '../../cases/remembered';
import { buildSuite, type Group } from '../../cases/suite';
import { DEFAULT_LIMITS } from '../runner/limits';
import { traitCases, type TraitName } from './traits';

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

  /** Made when first asked for, so that a runner can be starting up meanwhile. */
  groups(): Group[] {
    return (this.suite ??= buildSuite(this.seed, this.ownGraphs));
  }

  /** The inputs for each trait, in a language whose values go up to this. */
  traitCases(largestValue: number): Record<TraitName, Case[]> {
    const cases = this.traits.get(largestValue) ?? traitCases(this.seed, largestValue);
    this.traits.set(largestValue, cases);
    return cases;
  }

  private *eachCase(): Generator<Case> {
    for (const { graphs } of this.groups()) for (const graph of graphs) yield { graph };
  }
}
