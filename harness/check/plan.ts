import type { Case } from '../../cases/case';
import type { Graph } from '../../cases/graph';
import { buildSuite, type Group } from '../../cases/suite';
import { DEFAULT_LIMITS } from '../runner/limits';
import { traitCases, type TraitName } from './traits';

export interface Inputs {
  groups: Group[];
  /** The graphs of all groups, in order. */
  cases: Case[];
}

/** What every attempt in a check is put through. */
export class Plan {
  private built?: Inputs;
  private readonly traits = new Map<number, Record<TraitName, Case[]>>();

  constructor(
    readonly seed: string,
    private readonly ownGraphs: Graph[] = [],
    readonly limits = DEFAULT_LIMITS,
  ) {}

  /** Made when first asked for, so that a runner can be starting up meanwhile. */
  inputs(): Inputs {
    if (this.built) return this.built;
    const groups = buildSuite(this.seed, this.ownGraphs);
    const cases = groups.flatMap(({ graphs }) => graphs.map((graph) => ({ graph })));
    return (this.built = { groups, cases });
  }

  /** The inputs for each trait, in a language whose values go up to this. */
  traitCases(largestValue: number): Record<TraitName, Case[]> {
    const cases = this.traits.get(largestValue) ?? traitCases(this.seed, largestValue);
    this.traits.set(largestValue, cases);
    return cases;
  }
}
