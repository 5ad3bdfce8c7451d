import type { Growth } from '../growth';
import { type Clue, clue, onSameLine, type Story, wrong } from '../story';
import { neverRead } from './never-read';
import { strayField } from './nodes';
import { type Gap, passedOver } from './passed-over';
import { copiedTwice } from './second-visit';

export function missingLink(story: Story, growth: Growth, node: number, to: number): Clue[] {
  const gap = { node, from: story.originalOf(node)!, to };
  const twin = story
    .all('make')
    .find(
      (each) =>
        each.node !== node &&
        story.originalOf(each.node) === gap.from &&
        growth.linksOf(each.node).length > 0,
    );
  if (twin) return copiedTwice(story, [node, twin.node]);
  const stray = growth.linksOf(node).length === 0 ? strayField(story, node, 'neighbors') : [];
  const lost = [...stray, ...lostLink(story, gap)];
  if (lost.length > 0) return lost;
  const reads = story.all('read').filter((each) => each.node === gap.from);
  return reads.length > 0 ? passedOver(story, gap, reads) : neverRead(story, node, gap.from);
}

function lostLink(story: Story, { node, to }: Gap): Clue[] {
  const changes = story.all('link', 'list').filter((each) => each.node === node);
  const had = changes.findLastIndex((each) =>
    [each.type === 'link' ? each.to : each.items]
      .flat()
      .some((item) => story.originalOf(item) === to),
  );
  if (had < 0 || had === changes.length - 1) return [];
  const note = `replaced the list of ${story.name(node)}, and lost its link to the copy of node ${to + 1}`;
  const hint =
    'add each neighbour to the list that the copy has, rather than giving it a new list each time.';
  return [
    wrong(changes[had + 1], note, hint),
    ...(onSameLine(changes[had], changes[had + 1])
      ? []
      : [clue(changes[had], 'had made that link')]),
  ];
}
