import type { Flaw } from '../../../judge/fault';
import type { Observation } from '../../../runner/observation';
import type { Traced } from '../../../runner/protocol';
import type { Failure } from '../../failure';
import { Growth } from '../growth';
import type { Clue, Story } from '../story';
import { endlessLoop, endlessRecursion } from './endless';
import { extraLink } from './extra-link';
import { leftovers } from './leftovers';
import { missingLink } from './missing-link';
import { changedInput, noList, sharedList, view, wrongItem, wrongValue } from './nodes';
import { wrongResult } from './result';
import { copiedTwice } from './second-visit';
import { slips } from './slips';
import { ended, thrown } from './thrown';
import { upstream } from './upstream';

/** All that a trace has to say of a failure, the most telling first: causes, then what came of them. */
export function cluesTo(story: Story, failure: Failure, end: Traced['end'], flaw?: Flaw): Clue[] {
  const leaked = failure.kind === 'state-leak' ? leftovers(story) : [];
  if (leaked.length > 0) return leaked;
  const causes = slips(story);
  const clues = [...causes, ...symptoms(story, failure, end, flaw)];
  return causes.length > 0 ? clues : [...clues, ...upstream(story, clues)];
}

function symptoms(story: Story, failure: Failure, end: Traced['end'], flaw?: Flaw): Clue[] {
  if (end?.type === 'returned') return flaw ? inCopy(story, end.observation, flaw) : [];
  if (end?.type === 'threw' && !end.overflow) return thrown(story, end);
  if (failure.kind === 'crashed') return ended(story);
  return endlessRecursion(story) ?? endlessLoop(story);
}

function inCopy(story: Story, observation: Observation, flaw: Flaw): Clue[] {
  const growth = new Growth(story);
  if (flaw.type === 'result') return wrongResult(story, growth, observation.results[0]);
  const ids = growth.numbering(observation);
  const node = ids.get(flaw.node);
  if (node === undefined) return [];
  switch (flaw.type) {
    case 'no-list':
      return noList(story, node);
    case 'view':
      return view(story, node);
    case 'input':
      return changedInput(story, node);
    case 'item':
      return wrongItem(story, growth.linksOf(node).at(flaw.index));
    case 'extra':
      return extraLink(story, growth.linksOf(node), flaw.index);
    case 'shared-list':
      return sharedList(story, [node, ids.get(flaw.other)]);
    case 'twice':
      return copiedTwice(story, [node, ids.get(flaw.other)]);
    case 'value':
      return wrongValue(story, node, flaw.original);
    case 'missing':
      return missingLink(story, growth, node, flaw.original);
  }
}
