import type { Case } from '../../cases/case';
import type { Fault } from './fault';
import type { Observation } from './observation';
import { keepsLists, keepsValues } from './rules/input';
import { keepsOrder, linksAreRight, noExtraLink, noMissingLink } from './rules/links';
import { matchesSomehow } from './rules/matching';
import { emptyGivesNull, holdsNodes, returnsNode } from './rules/nodes';
import { copiesAreApart, isNoView, sharesNoList, sharesNoNode } from './rules/sharing';
import { oneCopyEach, startsRight, valuesAreRight } from './rules/values';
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
const SAME_GRAPH: Rule[] = [valuesAreRight, oneCopyEach, startsRight, sameLinks];

function sameLinks(scene: Scene): Fault | undefined {
  return linksAreRight(scene) ? undefined : (noExtraLink(scene) ?? noMissingLink(scene));
}

function rulesFor(scene: Scene): Rule[] {
  if (scene.size === 0) return [emptyGivesNull];
  if (!scene.valuesAreUnique) return [...SEPARATE, matchesSomehow];
  return [...SEPARATE, ...SAME_GRAPH, ...(scene.testCase.ordered ? [keepsOrder] : [])];
}

/** Says what is wrong with what an attempt did on a case, or nothing if it cloned it. */
export function judge(testCase: Case, observation: Observation): Fault | undefined {
  const scenes = observation.results.map((result) => new Scene(testCase, observation, result));
  for (const scene of scenes) {
    for (const rule of rulesFor(scene)) {
      const fault = rule(scene);
      if (fault) return fault;
    }
  }
  const [first, second] = scenes;
  return second && copiesAreApart(first, second);
}
