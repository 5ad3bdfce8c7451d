import type { Observation, Ref } from '../../runner/observation';
import type { Event, Story } from './story';

/** An item of a node's list, and the step that put it there. */
export interface Link {
  to: Ref;
  by: Event<'link' | 'list'>;
}

/** The nodes' lists as the steps leave them. */
export class Growth {
  private readonly lists = new Map<Ref, Link[]>();

  constructor(private readonly story: Story) {
    for (const by of story.all('link', 'list')) {
      const before = this.linksOf(by.node);
      if (by.type === 'link') this.lists.set(by.node, [...before, { to: by.to, by }]);
      else {
        const spare = [...before];
        const kept = (to: Ref): Link | undefined => {
          const index = spare.findIndex((link) => link.to === to);
          return index < 0 ? undefined : spare.splice(index, 1)[0];
        };
        const items = typeof by.items === 'string' ? [] : by.items;
        this.lists.set(
          by.node,
          items.map((to) => kept(to) ?? { to, by }),
        );
      }
    }
  }

  linksOf(node: Ref): Link[] {
    return this.lists.get(node) ?? [];
  }

  /** Whether a node leads to one copy of each original, each with just its original's links. */
  isRightCopy(start: number): boolean {
    const { story } = this;
    const nodes = new Set<Ref>([start]);
    for (const node of nodes) {
      const original = story.originalOf(node);
      const items = this.linksOf(node).map(({ to }) => to);
      const values = items.map((item) => (story.originalOf(item) ?? NaN) + 1);
      if (original === undefined) return false;
      if (String(values.sort()) !== String(story.graph[original].toSorted())) return false;
      for (const item of items) nodes.add(item);
    }
    return nodes.size === story.graph.length;
  }

  /** An observation numbers nodes in its own way. This gives the trace's number for each. */
  numbering({ results, listOf, lists }: Observation): Map<number, number> {
    const ids = new Map(this.story.graph.map((_, id) => [id, id]));
    const pair = (seen: Ref, traced: Ref | undefined): void => {
      if (typeof seen === 'number' && typeof traced === 'number' && !ids.has(seen))
        ids.set(seen, traced);
    };
    pair(results[0], this.story.all('return').at(-1)?.value);
    for (const [seen, traced] of ids) {
      const list = listOf[seen];
      const links = this.linksOf(traced);
      if (typeof list === 'number')
        lists[list].forEach((item, index) => pair(item, links[index]?.to));
    }
    return ids;
  }
}
