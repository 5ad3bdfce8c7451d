import type { Case } from '../../cases/case';
import type { Observation } from '../runner/observation';
import type { Terms } from '../runner/terms';
import type { Fault } from './fault';
import { keepsLists, keepsValues } from './rules/input';
import { keepsOrder, linksAreRight, noExtraLink, noMissingLink } from './rules/links';
import { matchesSomehow } from './rules/matching';
import { emptyGivesNull, holdsNodes, returnsNode } from './rules/nodes';
import { copiesAreApart, isNoView, sharesNoList, sharesNoNode } from './rules/sharing';
import { isOneToOne, oneCopyEach, startsRight, valuesAreRight } from './rules/values';
import { Scene } from './scene';

type Rule = (scene: Scene) => Fault | undefined;

/** In each list, a rule may take for granted those before it. The first fault is the verdict. */
const SEPARATE: Rule[] = [
  returnsNode,
  holdsNodes,
  sharesNoNode,
  sharesNoList,
  isNoView,
  keepsValues,
  keepsLists,
];
const DIFFERENCES: Rule[] = [valuesAreRight, oneCopyEach, noExtraLink, noMissingLink];

function firstFault(rules: Rule[], scene: Scene): Fault | undefined {
  for (const rule of rules) {
    const fault = rule(scene);
    if (fault) return fault;
  }
  return undefined;
}

/** Telling that two graphs are the same is cheap. Telling how they differ is left for when they do. */
function isSameGraph(scene: Scene): Fault | undefined {
  return isOneToOne(scene) && linksAreRight(scene) ? undefined : firstFault(DIFFERENCES, scene);
}

function rulesFor(scene: Scene): Rule[] {
  if (scene.size === 0) return [emptyGivesNull];
  if (!scene.valuesAreUnique) return [...SEPARATE, matchesSomehow];
  return [...SEPARATE, isSameGraph, startsRight, ...(scene.testCase.ordered ? [keepsOrder] : [])];
}

function faultInScenes(scenes: Scene[]): Fault | undefined {
  for (const scene of scenes) {
    const fault = firstFault(rulesFor(scene), scene);
    if (fault) return fault;
  }
  const [first, second] = scenes;
  return second && copiesAreApart(first, second);
}

/** Says what is wrong with what an attempt did on a case, or nothing if it cloned it. */
export function judge(testCase: Case, seen: Observation, terms: Terms): Fault | undefined {
  return faultInScenes(seen.results.map((each) => new Scene(testCase, seen, each, terms)));
}
