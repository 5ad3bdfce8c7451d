/** Faults that one step put into one node. */
import { withArticle } from '../../../text/words';
import type { Link } from '../growth';
import { type Clue, clue, type Event, onSameLine, type Story, wrong } from '../story';
import { originOf, takenForCopy } from './origin';

export function makingOf(story: Story, node: number | undefined): Event<'make'> | undefined {
  return story.all('make').find((each) => each.node === node);
}

/** A field that a copy was given, and that looks as if it was meant for one of a node's own. */
export function strayField(story: Story, node: number, meant: 'value' | 'neighbors'): Clue[] {
  const field = story.terms[meant];
  const stem = field.slice(0, 2).toLowerCase();
  const given = story.all('property').filter((each) => each.node === node);
  const unread = given.filter(
    ({ name }) => !story.all('absent').some((each) => each.name === name),
  );
  const stray =
    given.find(({ name }) => name.toLowerCase().startsWith(stem)) ??
    unread.find(
      (each) => !onSameLine(each, makingOf(story, node) ?? each) && !/^(va|ne)/i.test(each.name),
    );
  if (!stray) return [];
  const what = meant === 'value' ? "a node's value goes" : "a node's links go";
  const note = `gave ${story.name(node)} a field called ${stray.name}`;
  return [wrong(stray, note, `${what} in ${field}, not in ${stray.name}.`)];
}

export function noList(story: Story, node: number): Clue[] {
  const step = story.all('list').findLast((each) => each.node === node);
  if (typeof step?.items !== 'string') return [];
  const { neighbors, list } = story.terms;
  const note = `set ${neighbors} of ${story.name(node)} to ${step.items}`;
  const hint = story.isNothing(step.items)
    ? `what this line gives to ${neighbors} comes out as ${step.items}. Give it ${withArticle(list)} of the neighbours' copies, or add to the one it has.`
    : undefined;
  return [...strayField(story, node, 'neighbors'), wrong(step, note, hint)];
}

export function wrongItem(story: Story, link: Link | undefined): Clue[] {
  if (!link) return [];
  const { to, by } = link;
  const [owner, item] = [story.name(by.node), story.name(to)];
  if (by.type === 'list' && by.sharedWith !== undefined) {
    return [
      wrong(by, `gave ${owner} the very list of ${story.name(by.sharedWith)}, which holds ${item}`),
    ];
  }
  const hint = /^the number/.test(item)
    ? `${story.terms.neighbors} holds nodes, not their values. Link to the neighbour's copy.`
    : undefined;
  const linked = wrong(by, `put ${item} in the list of ${owner}`, hint);
  const origin = originOf(story, to, by);
  const made = makingOf(
    story,
    story.all('make').find(({ node }) => story.originalOf(node) === to)?.node,
  );
  const unused =
    made && made.time < by.time
      ? [clue(made, `had made ${story.name(made.node)}, which belongs there`)]
      : [];
  return [...origin.slice(0, 2), linked, ...origin.slice(2), ...unused];
}

export function lending(story: Story, { node, sharedWith }: Event<'list'>): string {
  return `gave ${story.name(node)} the very list that ${story.name(sharedWith!)} has`;
}

export function sharedList(story: Story, nodes: (number | undefined)[]): Clue[] {
  const step = story
    .all('list')
    .findLast(({ node, sharedWith }) => sharedWith !== undefined && nodes.includes(node));
  if (!step) return [];
  const note = lending(story, step);
  const first = story
    .all('list')
    .findLast(({ node, time }) => node === step.sharedWith && time < step.time);
  const owner = first ?? makingOf(story, step.sharedWith);
  const earlier =
    owner && !onSameLine(owner, step)
      ? [clue(owner, `is where ${story.name(owner.node)} got that list`)]
      : [];
  return [wrong(step, note), ...earlier];
}

export function view(story: Story, node: number): Clue[] {
  const made = makingOf(story, node);
  return made ? [wrong(made, `made ${story.name(node)}, which still reads from the input`)] : [];
}

export function changedInput(story: Story, node: number): Clue[] {
  const changes = story.all('value', 'list', 'link').filter((each) => each.node === node);
  const distinct = changes.filter(
    (each, index) => changes.findIndex((other) => onSameLine(other, each)) === index,
  );
  const lent = story.all('list').find(({ sharedWith }) => sharedWith === node);
  const name = story.name(node);
  const clues = distinct.map((step) => {
    if (step.type === 'value') return wrong(step, `changed the value of ${name} to ${step.value}`);
    if (step.type === 'link') {
      const hint = "that is the original's list. Add to the list of its copy.";
      return wrong(step, `added ${story.name(step.to)} to the list of ${name}`, hint);
    }
    const copy = [step.items].flat().find((item) => story.originalOf(item) !== undefined);
    if (copy === undefined) return wrong(step, `changed the list of ${name}`);
    return wrong(
      step,
      `put ${story.name(copy)} in the list of ${name}`,
      "that is the original's list. Fill in the list of its copy.",
    );
  });
  return lent
    ? [clue(lent, lending(story, lent)), ...clues]
    : [...changes.slice(0, 1).flatMap((first) => takenForCopy(story, first)), ...clues];
}

export function wrongValue(story: Story, node: number, original: number | undefined): Clue[] {
  const step = story.all('make', 'value').findLast((each) => each.node === node);
  if (!step) return [];
  const which = original === undefined ? 'a node' : `the copy of node ${original + 1}`;
  const note =
    step.type === 'make'
      ? `made ${which} with ${step.value} as its value`
      : `set the value of ${which} to ${step.value}`;
  const { value } = story.terms;
  const hint = /^an object|^a Node/.test(String(step.value))
    ? `pass the original's ${value}, not the original itself.`
    : undefined;
  const round = /^the string/.test(String(step.value))
    ? story.loopOver(step, 'it was made in')
    : [];
  return [...strayField(story, node, 'value'), wrong(step, note, hint), ...round];
}
