import type { Case } from '../cases/case';
import type { Graph } from '../cases/graph';
import { buildSuite, type Group } from '../cases/suite';
import { DEFAULT_LIMITS, type Limits } from './runner/limits';
import { traitCases, type TraitName } from './traits';

/** What every attempt in a check is put through. */
export interface Plan {
  seed: string;
  groups: Group[];
  traits: Record<TraitName, Case[]>;
  limits: Limits;
}

export function makePlan(seed: string, ownGraphs: Graph[] = [], limits = DEFAULT_LIMITS): Plan {
  return { seed, groups: buildSuite(seed, ownGraphs), traits: traitCases(seed), limits };
}
