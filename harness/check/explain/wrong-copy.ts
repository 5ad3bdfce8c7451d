/** For a call that returned: from the flaw that the judge found, to the step that made it. */
import type { Flaw } from '../../judge/fault';
import type { Observation, Ref } from '../../runner/observation';
import { changedInput, walkedAgain, whyAgain, whyThisCopy, whyThisValue } from './causes';
import { whyNotLinked, whyNotRead } from './missing';
import { type Note, Notes } from './notes';
import type { Slicer } from './slice';
import { type Event, holds, numberIn, ofType, onSameLine, valueOf } from './story';

/** An item of a node's list, and the step that put it there. */
interface Link {
  to: Ref;
  by: Event<'link' | 'list'>;
}

export function inCopy(story: Slicer, observation: Observation, flaw: Flaw): Note[] {
  if (flaw.type === 'result') return wrongResult(story, observation.results[0]);
  const say = new Notes(story);
  const lists = finalLists(story);
  const ids = numbering(story, observation, lists);
  const node = ids.get(flaw.node);
  if (node === undefined) return [];
  const links = lists.get(node) ?? [];
  const history = story.all('make', 'value', 'list', 'link').filter((each) => each.node === node);
  switch (flaw.type) {
    case 'no-list':
      return ofType(history, 'list')
        .slice(-1)
        .map((each) => say.step(each));
    case 'view':
      return history.slice(0, 1).map((each) => say.step(each));
    case 'input':
      return ofType(history, 'value', 'list', 'link')
        .slice(0, 1)
        .flatMap((each) => changedInput(story, each));
    case 'value':
      return [
        ...strayFields(story, node),
        ...ofType(history, 'make', 'value')
          .slice(-1)
          .flatMap((each) =>
            wrongValue(
              story,
              each,
              flaw.original ?? story.graph.findIndex((_, id) => story.passesOver(id).length === 0),
            ),
          ),
      ];
    case 'shared-list':
      return sharedList(story, [node, ids.get(flaw.other)]);
    case 'twice':
      return copiedTwice(story, [node, ids.get(flaw.other)]);
    case 'item':
      return links[flaw.index] ? wrongItem(story, links, flaw.index) : [];
    case 'extra':
      return links[flaw.index] ? extraLink(story, links, flaw.index) : [];
    case 'missing':
      return [
        ...(links.length === 0 ? strayFields(story, node) : []),
        ...missingLink(story, lists, node, flaw.original),
      ];
  }
}

/** The fields that a node was given, and that nodes do not have. */
function strayFields(story: Slicer, node: Ref): Note[] {
  const { value, neighbors } = story.terms;
  const hint = `a node's value goes in ${value}, and its links in ${neighbors}.`;
  const strays = story.all('property').filter((each) => each.node === node);
  return strays.map((each) => new Notes(story).step(each, hint));
}

/** The nodes' lists as the steps leave them. */
function finalLists(story: Slicer): Map<Ref, Link[]> {
  const lists = new Map<Ref, Link[]>();
  for (const by of story.all('link', 'list')) {
    const before = lists.get(by.node) ?? [];
    const items = by.type === 'link' ? [...before.map(({ to }) => to), by.to] : by.items;
    const kept = (to: Ref, index: number): Link =>
      before[index]?.to === to ? before[index] : { to, by };
    lists.set(by.node, typeof items === 'string' ? [] : items.map(kept));
  }
  return lists;
}

/** An observation numbers nodes in its own way. This gives the trace's number for each. */
function numbering(story: Slicer, seen: Observation, lists: Map<Ref, Link[]>): Map<number, number> {
  const ids = new Map(story.graph.map((_, id) => [id, id]));
  const pair = (own: Ref, traced: Ref | undefined): void => {
    if (typeof own === 'number' && typeof traced === 'number' && !ids.has(own))
      ids.set(own, traced);
  };
  pair(seen.results[0], story.all('return').at(-1)?.value);
  for (const [own, traced] of ids) {
    const items = seen.lists[seen.listOf[own] as number] ?? [];
    items.forEach((item, index) => pair(item, lists.get(traced)?.[index]?.to));
  }
  return ids;
}

function wrongResult(story: Slicer, seen: Ref): Note[] {
  const say = new Notes(story);
  const end = story.all('return').at(-1);
  if (!end) return [];
  const { value } = end;
  if (story.isCopy(value) && typeof seen === 'string')
    return [...strayFields(story, value), say.step(end)];
  if (story.graph.length === 0 || !story.isCopy(value)) {
    const [test] = story.testsOf(end);
    const isEarly =
      story.graph.length > 0 &&
      story.all('make').length === 0 &&
      test?.type === 'line' &&
      story.around(end, 'branch').length > 0;
    if (isEarly) return [say.source(test, end), say.step(end)];
    return [...(story.graph.length > 0 ? whyThisValue(story, end, value) : []), say.step(end)];
  }
  // The copy of another node: was it asked for by a parameter that had been given another value?
  const parameters = story.callOf(end)?.parameters ?? {};
  const reused = ofType(story.dataOf(end), 'assign').find(({ name }) =>
    Object.hasOwn(parameters, name),
  );
  const misfiled = ofType(story.carriers(end, value), 'store').find(
    (each) => each.value !== undefined && story.nodeOfKey(each) !== story.originalOf(value),
  );
  const source = reused ?? misfiled;
  return [...(source ? [say.source(source, end)] : []), say.step(end)];
}

function wrongValue(story: Slicer, step: Event<'make' | 'value'>, original?: number): Note[] {
  const say = new Notes(story);
  const isValue = (each: Event<'assign'>): boolean => numberIn(each.value) === step.value;
  const from = ofType(story.dataOf(step), 'assign').find(
    (each) =>
      isValue(each) &&
      !each.update &&
      story.statementsAt(each).every(({ type }) => type !== 'loop') &&
      story.namesAt(each).length > 0,
  );
  // A node that is made blank gets its value when its original has its turn.
  const setter = story.outline.find((span) => story.namesList(span) && span.type === 'loop');
  const isBlank =
    step.type === 'make' &&
    step.value === 0 &&
    setter &&
    story.outline.some(
      (span) =>
        span.type === 'statement' &&
        span.mentions?.includes(story.terms.value) &&
        !holds(span, step),
    );
  const unread =
    isBlank &&
    original !== undefined &&
    story.passesOver(original).length === 0 &&
    !story.namesAt(step).includes(story.terms.value);
  return [
    ...(unread ? whyNotRead(story, original, setter) : from ? [say.step(from)] : []),
    say.wrongValue(step),
  ];
}

function sharedList(story: Slicer, nodes: (number | undefined)[]): Note[] {
  const say = new Notes(story);
  const step = story
    .all('list')
    .find(({ node, sharedWith }) => sharedWith !== undefined && nodes.includes(node));
  if (!step) return [];
  const made = ofType(story.dataOf(step), 'table').find((table) =>
    ofType(story.inTable(table), 'store').every(
      ({ key, at, visit }) => at !== undefined && (!story.isInput(key) || visit === table.visit),
    ),
  );
  const isOneForAll = made && (!story.isInput(step.sharedWith) || story.namesList(made));
  // A list that is placed at a heading is a parameter's default.
  const isDefault = story
    .around(step)
    .every((span) => span.type === 'function' && onSameLine(span, step));
  const hint = isDefault
    ? `each copy needs a new ${story.terms.list}: ${story.terms.lasting} is made only once.`
    : undefined;
  return [...(isOneForAll ? [say.source(made, step)] : []), say.step(step, hint)];
}

function copiedTwice(story: Slicer, nodes: (number | undefined)[]): Note[] {
  const say = new Notes(story);
  const [first, again] = story.all('make').filter(({ node }) => nodes.includes(node));
  if (!again) return [];
  const original = story.originalOf(again.node)!;
  const causes = whyAgain(story, original, first, again);
  if (causes.length > 0) return [...causes, say.again(first, again)];
  // A node that is made before the test is harmless until it is used in place of what was found.
  const use = story
    .inFrame(again)
    .find((each) => each.time > again.time && usedBy(each) === again.node);
  const found =
    use &&
    ofType(story.events.slice(again.time, use.time), 'look-up').find(
      (each) => each.hit && story.nodeOfKey(each) === original,
    );
  if (!found) return [say.again(first, again), say.step(first)];
  const hint =
    'a node that was met before needs the copy that was made then. Keep each copy in a table, under its original.';
  return [{ ...say.wentOn(found, use, use), hint }, say.step(found), say.again(first, again)];
}

/** What a step linked, returned or stored. */
function usedBy(step: Event): Ref | undefined {
  if (step.type === 'link') return step.to;
  return step.type === 'return' || step.type === 'store' ? step.value : undefined;
}

function wrongItem(story: Slicer, links: Link[], index: number): Note[] {
  const say = new Notes(story);
  const { to, by } = links[index];
  const from = story.originalOf(by.node);
  const row = story.graph[from!] ?? [];
  if (story.isNothing(to) && by.type === 'list') {
    const table = ofType(story.carriers(by, to), 'table').at(0);
    const added = table
      ? ofType(story.inTable(table), 'store').at(0)
      : links.find((each) => each.by.type === 'link')?.by;
    if (added && links.length > row.length)
      return [say.beganWith(table ?? by, added), say.step(added)];
    const isSlot = table || story.carriers(by, to).length === 0;
    if (
      isSlot &&
      links.length === row.length &&
      story
        .restOfRound(by, story.loopOf(by))
        .some(
          (each) =>
            each.visit > by.visit && story.statementsAt(each).some(({ type }) => type === 'loop'),
        )
    )
      return [...whyNotLinked(story, { from: from!, to: row[index] - 1 }), say.step(by)];
  }
  return [...whyThisValue(story, by, to), say.step(by)];
}

function extraLink(story: Slicer, links: Link[], index: number): Note[] {
  const say = new Notes(story);
  const { to, by } = links[index];
  const from = story.originalOf(by.node)!;
  const first = links.find((each) => each.to === to)!.by;
  const readBefore = (step: Event): Event<'read'> | undefined =>
    story
      .stackAt(step)
      .flatMap(
        (at) => ofType(story.inFrame(at), 'read').findLast(({ time }) => time < step.time) ?? [],
      )[0];
  const read = readBefore(by);
  const isListed = story.graph[from].includes(story.originalOf(to)! + 1);

  const sharing = story.all('list').find(({ sharedWith }) => sharedWith === by.node);
  if (sharing) return [...sharedList(story, [sharing.node]), say.step(by)];

  const piled =
    by.type === 'list' &&
    ofType(story.dataOf(by), 'table').find((table) =>
      ofType(story.inTable(table), 'store').some(
        (store) =>
          store.key === to &&
          store.time < (story.passesOver(from).findLast(({ time }) => time < by.time)?.time ?? 0),
      ),
    );
  if (piled)
    return [say.source(piled, by, `each copy needs a new, empty ${piled.table}.`), say.step(by)];

  if (isListed && !onSameLine(first, by)) {
    const isBackwards = read?.node === from && readBefore(first)?.node !== from;
    const hint = 'each edge is met from both of its ends, and each end needs one link.';
    return isBackwards
      ? [say.step(first, hint), say.again(first, by)]
      : [say.again(first, by, hint), say.step(first)];
  }
  const own = story
    .passesOver(from)
    .findLast(({ time, frame }) => time <= (read?.time ?? 0) && frame === read?.frame);
  const passes = story.passesOver(from).filter((each) => own && onSameLine(each, own));
  const arrival =
    read &&
    story
      .inFrame(read)
      .findLast(
        (each) =>
          each.time < read.time &&
          each.visit < read.visit &&
          each.type !== 'look-up' &&
          story.isInput(valueOf(each)) &&
          story.loopOf(each) === story.walkOf(read),
      );
  const current = arrival && valueOf(arrival);
  if (read && story.isInput(current) && current !== read.node && current === from)
    return [say.otherList(read, current, arrival!), say.step(by)];
  if (isListed && passes.length > 1) return [...walkedAgain(story, passes), say.again(first, by)];
  const picks = ofType(own ? story.passFrom(own) : [], 'assign').filter(
    ({ value }) => value === story.originalOf(to),
  );
  if (isListed && picks.length > 1 && onSameLine(picks[0], picks[1]))
    return [say.again(picks[0], picks[1]), say.again(first, by)];
  const causes =
    read && read.node !== from
      ? whyThisCopy(story, by, by.node, to === by.node ? 'other' : 'last')
      : whyThisCopy(story, by, to, 'last');
  const told = causes.length === 0 && story.isHelper(by) ? [say.step(story.callOf(by)!)] : [];
  return [...causes, ...told, first === by ? say.step(by) : say.again(first, by)];
}

function missingLink(story: Slicer, lists: Map<Ref, Link[]>, node: number, to: number): Note[] {
  const from = story.originalOf(node)!;
  const twin = story
    .all('make')
    .find(
      (each) =>
        each.node !== node && story.originalOf(each.node) === from && lists.get(each.node)?.length,
    );
  if (twin) return copiedTwice(story, [node, twin.node]);
  const changes = story.all('link', 'list').filter((each) => each.node === node);
  const had = changes.findLastIndex((each) =>
    [each.type === 'link' ? each.to : each.items]
      .flat()
      .some((item) => story.originalOf(item) === to),
  );
  const loss = had < 0 ? undefined : changes[had + 1];
  if (loss?.type === 'list') return [new Notes(story).replaced(changes[had], loss, to)];
  const made = story.all('make').find((each) => each.node === node)!;
  const causes = whyNotLinked(story, { from, to });
  return causes.length > 0 ? causes : [new Notes(story).notLinked(made, { from, to })];
}
