/** Finds the step at which a failure shows, and works back from there. */
import type { Flaw } from '../../judge/fault';
import type { Observation, Ref } from '../../runner/observation';
import type { Ended, Threw, Traced } from '../../runner/protocol';
import type { FailureKind } from '../../runner/kinds';
import { whyAbsent, whyAgain, whyThisCopy, whyThisValue } from './causes';
import { whyNotLinked, whyNotRead } from './missing';
import { type Note, Notes } from './notes';
import type { Slicer } from './slice';
import { firstSlip } from './slips';
import { type Event, holds, lastName, numberIn, ofType, onSameLine, valueOf } from './story';

/** How the traced call ended, and what the judge made of that. */
export interface Ending {
  kind: FailureKind;
  end: Traced['end'];
  flaw?: Flaw;
}

/** An item of a node's list, and the step that put it there. */
interface Link {
  to: Ref;
  by: Event<'link' | 'list'>;
}

/** A walk may come to a node more than once, but not so often. */
const ENDLESS = 5;

/** Notes on the lines that led to a failure: causes, what came of them, then the rest of the slice. */
export function diagnose(story: Slicer, ending: Ending): Note[] {
  const leaked = ending.kind === 'state-leak' ? leftovers(story) : [];
  if (leaked.length > 0) return leaked;
  const notes = fromSymptom(story, ending);
  const slice = story.slice(notes.flatMap(({ steps }) => steps.map((time) => story.events[time])));
  const say = new Notes(story);
  // Copies are named by their values, so while one of those is wrong the names would mislead.
  const isClear = (step: Event): boolean => ending.flaw?.type !== 'value' || !hasCopy(story, step);
  const rest = slice
    .map((step) => (step.type === 'line' ? (story.answerAt(step) ?? step) : step))
    .filter((step) => isTelling(story, step) && isClear(step));
  const slip = firstSlip(story, slice);
  // The steps follow a queue by its name, and so cannot tell it from one that hides it.
  const isSure = ({ claim }: Note): boolean =>
    slip[0]?.claim.is !== 'hides' || claim.is !== 'not-taken';
  return [...slip, ...notes.filter(isSure), ...rest.map((step) => say.onTheWay(step))];
}

function hasCopy(story: Slicer, step: Event): boolean {
  const refs =
    'table' in step && 'key' in step ? [step.key, 'value' in step ? step.value : ''] : [];
  const given = step.type === 'call' ? Object.values(step.parameters ?? {}) : [];
  return [valueOf(step), 'node' in step ? step.node : '', ...refs, ...given].some((ref) =>
    story.isCopy(ref),
  );
}

/** Whether a step says more than that the call began, was given a node, or named a table. */
function isTelling(story: Slicer, step: Event): boolean {
  if (step.type === 'line')
    return (
      story.statementsAt(step).some(({ type }) => type === 'loop') ||
      new Set(story.namesAt(step)).size > 1
    );
  if (step.type === 'assign') return typeof step.value === 'number' || !/^an? /.test(step.value);
  if (step.type === 'return') return !step.implicit;
  return step.type === 'call' ? step.frame > 0 : step.type !== 'throw';
}

function fromSymptom(story: Slicer, { kind, end, flaw }: Ending): Note[] {
  if (end?.type === 'returned') return flaw ? inCopy(story, end.observation, flaw) : [];
  const changed = story.all('link', 'list').find(({ node }) => story.isInput(node));
  const hasStopped = end?.type === 'threw' ? !end.overflow : kind === 'crashed';
  const notes = hasStopped ? stopped(story, end) : endless(story);
  return [...(changed ? changedInput(story, changed) : []), ...notes];
}

function inCopy(story: Slicer, observation: Observation, flaw: Flaw): Note[] {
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

/** The variables that outlived a call, and where this one met what they held. */
function leftovers(story: Slicer): Note[] {
  const say = new Notes(story);
  const all = story.trace.leftovers ?? [];
  const isOf = (name: string, { table }: Event<'look-up'>): boolean =>
    lastName(table) === lastName(name);
  const stale = story
    .all('look-up')
    .find(
      (asked) =>
        asked.hit &&
        all.some(({ name }) => isOf(name, asked)) &&
        !ofType(story.inTable(asked), 'store').some(
          ({ key, time }) => key === asked.key && time < asked.time,
        ),
    );
  if (!stale) return all.map((variable) => say.leftOver(variable, story.events.slice(0, 1)));
  const guilty = all.filter(({ name }) => isOf(name, stale));
  return [...guilty.map((variable) => say.leftOver(variable, [stale])), say.step(stale)];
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

function changedInput(story: Slicer, step: Event<'value' | 'list' | 'link'>): Note[] {
  const say = new Notes(story);
  const lent = story
    .all('list')
    .find(({ sharedWith, time }) => sharedWith === step.node && time <= step.time + 1);
  if (lent)
    return [say.step(lent, 'each copy needs a new, empty list of its own.'), say.step(step)];
  return [...whyThisValue(story, step, step.node), say.step(step)];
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
    .find(
      (each) =>
        each.time > again.time &&
        (each.type === 'link'
          ? each.to
          : each.type === 'return' || each.type === 'store'
            ? each.value
            : undefined) === again.node,
    );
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

/** A node's list was gone through twice: did a test let it pass, or was it handed on twice? */
function walkedAgain(story: Slicer, [first, again]: Event<'read'>[]): Note[] {
  const say = new Notes(story);
  const { node } = again;
  const handing = (read: Event): Event | undefined =>
    story.carriers(read, node).find(({ type }) => type === 'store' || type === 'call');
  const [before, now] = [handing(first), handing(again)];
  const own = whyAgain(story, node, first, again);
  const isGuarded = story
    .testsOf(again)
    .some(
      (test) =>
        test.type === 'line' && story.answersFor(test).some((each) => each.visit === test.visit),
    );
  if (!before || !now || (isGuarded && own.length > 0)) return [...own, say.again(first, again)];
  if (now === before && now.type === 'store') {
    const isTaken = ofType(story.inTable(now), 'remove').some(({ key }) => key === node);
    const got = story.carriers(again, node)[0];
    const popped = ofType(story.passFrom(first), 'remove').find(
      ({ id, key }) => id === now.id && key !== node,
    );
    return [
      popped ? say.step(popped) : isTaken ? say.step(got) : say.neverTaken(got, now),
      say.again(first, again),
    ];
  }
  return [...whyAgain(story, node, before, now), say.again(before, now)];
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

/** The call threw or crashed. What it could not use is most often a missing node. */
function stopped(story: Slicer, end: Threw | Ended | null): Note[] {
  const say = new Notes(story);
  const last = story.events.findLastIndex(({ type }) => type !== 'throw');
  const step = story.events[last + 1] ?? story.events[last];
  const running =
    step.type === 'table'
      ? story.events[step.visit]
      : step.type === 'return'
        ? story.doerOf(step)
        : step;
  // If the call was over, the crash came afterwards, and only its own report can place it.
  if (step.type === 'return' && step.frame === 0 && end?.code !== 'no-return') return [];
  if (step.type === 'return' && end?.code === 'no-return') return [say.step(step)];
  const here = say.threw(running, end?.type === 'threw' ? end.code : undefined);
  if (story.graph.length === 0) return [here];
  const emptied = emptiedQueue(story, step);
  if (emptied) return [say.source(emptied, step), here];
  // An empty place of an array is within its range.
  const couldStop = (asked: Event<'look-up'>): boolean =>
    end?.code !== 'index' ||
    ofType(story.inTable(asked), 'table').every(
      ({ size = 0 }) => (numberIn(asked.key) ?? size) >= size,
    );
  const data = [...(step.type === 'look-up' ? [step] : []), ...story.dataOf(step)];
  for (const each of data) {
    if (each.type === 'look-up' && !each.hit && !story.isNothing(each.key) && couldStop(each))
      return [...whyAbsent(story, each, step), here];
    const given =
      each.type === 'call'
        ? story.namesAt(step).map((name) => each.parameters?.[name])
        : [valueOf(each)];
    const nothing = given.find((value) => story.isNothing(value));
    if (nothing) return [...whyThisValue(story, step, nothing), here];
  }
  const noList = story.all('list').findLast(({ items }) => typeof items === 'string');
  const needsList = noList && story.namesAt(step).includes(story.terms.neighbors);
  return needsList
    ? [say.step(noList, 'each copy needs a list before anything is added to it.'), here]
    : [here];
}

/** A round that took from an empty queue: the step that emptied it in that round, or the loop's test. */
function emptiedQueue(story: Slicer, step: Event): Event | undefined {
  const last = story.all('remove').at(-1);
  const at = story.isHelper(step) ? story.callerOf(step)! : step;
  const loop = story.walkOf(at);
  const test = loop && story.testsOf(at).find((each) => onSameLine(each, loop));
  if (!last || !test) return undefined;
  const uses = story.inTable(last);
  const isEmpty = ofType(uses, 'store').length === ofType(uses, 'remove').length;
  const takesAgain = (each: Event): boolean =>
    each.visit > Math.max(last.visit, test.visit) &&
    story.namesAt(each).includes(lastName(last.table)) &&
    story.statementsAt(each).some(({ sets }) => sets.length > 0);
  if (!isEmpty || !story.inFrame(at).some(takesAgain)) return undefined;
  return last.time > test.time ? last : test;
}

/** The call was still going when its trace was cut, or when the stack ran out. */
function endless(story: Slicer): Note[] {
  const say = new Notes(story);
  const repeats = <Type extends Event>(events: Type[]): Type[] => {
    const alike = events.filter((each) => onSameLine(each, events.at(-1)!));
    return alike.length > ENDLESS ? [events[0], alike.find((each) => each !== events[0])!] : [];
  };
  // A copy that is made in case it is needed, and then dropped, does no harm.
  const kept = new Set(
    story
      .all('store', 'assign', 'link')
      .map((each) => (each.type === 'link' ? each.to : each.value)),
  );
  for (const node of story.graph.keys()) {
    const copies = repeats(
      story
        .all('make')
        .filter((each) => story.originalOf(each.node) === node && kept.has(each.node)),
    );
    const passes = repeats(story.passesOver(node));
    const causes = copies.length > 0 ? whyAgain(story, node, copies[0], copies[1]) : [];
    if (causes.length > 0 && passes.length > 0) return [...causes, say.again(copies[0], copies[1])];
    if (passes.length > 0) return walkedAgain(story, passes);
  }
  const tail = story.events.slice(story.events.length >> 1);
  const calls = ofType(tail, 'call');
  if (
    calls.length > ofType(tail, 'return').length + ENDLESS ||
    story.events.at(-1)!.type === 'throw'
  ) {
    const last = story.all('call').at(-1)!;
    const alike = story
      .all('call')
      .filter((each) => onSameLine(each, last) && each.argument === last.argument);
    return alike.length > 1 ? [say.again(alike[0], alike[1])] : [say.step(last)];
  }
  const frame = tail.reduce((least, each) => Math.min(least, each.frame), Infinity);
  const lines = ofType(tail, 'line').filter((each) => each.frame === frame);
  const loop = story.outline.findLast(
    (span) => span.type === 'loop' && lines.length > 0 && lines.every((line) => holds(span, line)),
  );
  const rounds = loop
    ? story.all('line').filter((each) => each.frame === frame && onSameLine(each, loop))
    : [];
  return rounds.length > ENDLESS ? [say.endless(rounds)] : [];
}
