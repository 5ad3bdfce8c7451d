/** Follows a step that should not have been taken, or a value that is wrong, back through the slice. */
import type { Ref } from '../../runner/observation';
import { withArticle } from '../../text/words';
import { whyNotReached } from './missing';
import { type Note, Notes } from './notes';
import type { Slicer } from './slice';
import { type Event, holds, lastName, numberIn, ofType, onSameLine, valueOf } from './story';

type LookUp = Event<'look-up'>;
type Store = Event<'store'>;

/** Why a step had this value where it needed a copy. */
export function whyThisValue(story: Slicer, use: Event, value: Ref): Note[] {
  const say = new Notes(story);
  const hops = story.carriers(use, value);
  if (story.isNothing(value)) return whyNothing(story, use, value, hops);
  const source = story.isInput(value) ? passedOffAsCopy(story, hops) : hops.at(-1);
  if (!source || onSameLine(source, use) || value === withArticle(story.terms.list)) return [];
  const hint = story.isInput(value) ? 'the copy belongs there, not the original.' : undefined;
  return [say.source(source, use, hint)];
}

/** An original is rightly handed from its list to a variable, a queue or a call, but no further. */
function passedOffAsCopy(story: Slicer, hops: Event[]): Event | undefined {
  const keepers = story.all('store').filter(({ value }) => story.isCopy(value));
  const isWalking = (hop: Event, index: number): boolean => {
    if (hop.type === 'store') {
      const isForCopies = keepers.length === 0 || keepers.some(({ id }) => id === hop.id);
      return hop.value === undefined ? story.inTable(hop).some(isRemoval) : !isForCopies;
    }
    // A helper that was given the original and did not hand it back was given the wrong node.
    if (hop.type === 'call')
      return !story.isHelper(hop) || hops.slice(0, index).some(({ type }) => type !== 'assign');
    if (hop.type !== 'assign') return hop.type === 'remove';
    return index === hops.length - 1 || hops[index + 1].type === 'remove';
  };
  const end = hops.findIndex(isWalking);
  return (end < 0 ? hops : hops.slice(0, end)).at(-1);
}

function isRemoval({ type }: Event): boolean {
  return type === 'remove';
}

function whyNothing(story: Slicer, use: Event, value: Ref, hops: Event[]): Note[] {
  const say = new Notes(story);
  for (const [index, hop] of [use, ...hops].entries()) {
    const taker = [use, ...hops][index - 1] ?? hop;
    const copies = story.events.slice(hop.time, taker.time).filter((each) => {
      const at = each.type === 'return' ? story.callerOf(each) : each;
      return at?.frame === hop.frame && story.isCopy(valueOf(each)) && at.visit !== taker.visit;
    });
    if (hop.type === 'assign' && copies.length > 0) {
      const hidden = ofType(copies, 'assign').find(({ name }) => name === hop.name);
      const got = hidden ?? ofType(copies, 'make', 'return').at(-1);
      const at = got?.type === 'return' ? story.callerOf(got) : got;
      if (got && story.testsOf(at!).some((test) => story.dataOf(test).includes(hop)))
        return [say.dropped(got, hop)];
      if (hidden) return [say.dropped(hidden, hop)];
    }
    if (hop.type === 'return' && hop.implicit) {
      const got = story.events[hop.time - 1];
      const isDropped = got.type !== 'assign' && story.isCopy(valueOf(got));
      return isDropped && story.doerOf(got).frame === hop.frame
        ? [say.notPassedOn(got, hop), say.step(hop)]
        : [say.step(hop, 'every path through that function must return the copy.')];
    }
  }
  const origin = hops.at(-1);
  if (!origin) return [];
  if (origin.type === 'table') return [say.blanks(origin, use, value)];
  if (origin.type !== 'look-up') return [say.source(origin, use)];
  const after = story.events[origin.time + 1];
  if (after.type === 'store' && after.key === origin.key && story.isNothing(after.value)) {
    const isAsked = (each: Event): boolean =>
      each.type === 'look-up' && each.key === after.key && each.time > after.time;
    const asked = story.inTable(after).find(isAsked);
    const hint = story.terms.hints['stored-nothing'];
    if (asked && asked.time < use.time) return [say.source(after, asked, hint), say.step(asked)];
  }
  return whyAbsent(
    story,
    origin,
    [use, ...hops].findLast(({ type }) => type !== 'look-up' && type !== 'assign')!,
  );
}

/** Why a step used what a look-up had not found: a test let it, or the entry should have been there. */
export function whyAbsent(story: Slicer, asked: LookUp, use: Event): Note[] {
  const test = story.testsOf(use).at(0);
  const isInside =
    test &&
    story
      .statementsAt(test)
      .some((span) => span.type === 'branch' && holds(span, use) && !onSameLine(span, use));
  const answer =
    isInside &&
    story.answersFor(test).find(({ key, id, hit }) => !hit && key === asked.key && id === asked.id);
  return answer
    ? [new Notes(story).wentOn(answer, use, test), ...whyMissed(story, asked)]
    : whyMissed(story, asked);
}

/** Why a step had the copy of another node than it needed. */
export function whyThisCopy(story: Slicer, use: Event, copy: Ref, which: 'last' | 'other'): Note[] {
  const say = new Notes(story);
  const original = story.originalOf(copy);
  const hops = story.carriers(use, copy, which);
  const misfiled = hops.find(
    (hop, index) =>
      hop.type === 'store' &&
      hops[index - 1]?.type === 'look-up' &&
      story.nodeOfKey(hops[index - 1] as LookUp) !== original,
  );
  if (misfiled) return [say.source(misfiled, use, "each node's entry must hold its own copy.")];
  // What was settled before this node's turn, as the first node's copy is, was rightly settled.
  const turn = story
    .all('read')
    .findLast(({ time, frame }) => time < use.time && frame === use.frame);
  const since =
    story
      .inFrame(use)
      .findLast(
        (each) =>
          each.time < (turn?.time ?? 0) && story.isInput(valueOf(each)) && each.type !== 'look-up',
      )?.visit ?? 0;
  const chosen = hops.find((hop) => hop.type !== 'assign');
  if (chosen && chosen.time < since && chosen.type !== 'store') return [];
  // A function that gave the copy of its argument is not at fault, and one that gave another is.
  if (chosen?.type === 'return')
    return [say.step(story.callOf(chosen)?.argument === original ? story.callOf(chosen)! : chosen)];
  const isOwnPair =
    chosen?.type === 'call' && Object.values(chosen.parameters ?? {}).includes(original!);
  if ((chosen?.type === 'call' && !isOwnPair) || chosen?.type === 'look-up')
    return [say.source(chosen, use)];
  // A queue's steps show only the first node of a pair, so the other leads back through that one.
  const [unpacked] = hops;
  const partner =
    unpacked &&
    ofType(story.inFrame(unpacked), 'assign').find(
      (each) => each.visit === unpacked.visit && story.isInput(each.value),
    );
  const [store] = ofType(partner ? story.carriers(partner, partner.value) : [], 'store');
  return store && partner!.value !== original ? [say.source(store, use)] : [];
}

/** Why a table had no entry for a node. The step that was the `first` to deal with it may be known. */
export function whyMissed(story: Slicer, asked: LookUp, first?: Event): Note[] {
  const say = new Notes(story);
  const before = <Type extends Event>(events: Type[]): Type[] =>
    events.filter(({ time }) => time < asked.time);
  const own = story.inTable(asked);
  const made = before(ofType(own, 'table')).at(-1);
  const items = ofType(own, 'store').filter(({ at }) => at !== undefined);
  const isFilledAtOnce = items.length > 0 && items.every(({ visit }) => visit === made?.visit);
  const size = made?.size ?? (isFilledAtOnce ? items.length : Infinity);
  if (numberIn(asked.key)! >= size) {
    const unmet = story.graph.findIndex((_, node) => story.passesOver(node).length === 0);
    const causes = made?.size === undefined && unmet > 0 ? whyNotReached(story, unmet, asked) : [];
    return [...causes, say.tooSmall(made!, size, asked), say.step(asked)];
  }

  // Of a table that was filled with no steps to show for it, nothing more can be said.
  if (!made && ofType(own, 'store').length === 0 && ofType(own, 'look-up').some(({ hit }) => hit))
    return [say.step(asked)];

  if (made?.size !== undefined && items.length > 0 && !isFilledAtOnce)
    return [say.beganWith(made, items[0]), say.step(asked)];

  // A table that is passed by value gets its entries at the heading, which did not store them.
  const isPassedIn = ({ visit, frame }: Store): boolean => visit === frame;
  const isAlike = (store: Store): boolean =>
    store.key === asked.key &&
    lastName(store.table) === lastName(asked.table) &&
    !isPassedIn(store);
  const stored = before(story.all('store')).findLast(isAlike);
  if (stored) return [...whyLost(story, asked, stored), say.missedStored(asked, stored)];

  const copyOf = (original: number | undefined): Event | undefined =>
    before(story.all('make')).find((each) => story.originalOf(each.node) === original);
  first ??= copyOf(story.nodeOfKey(asked)) ?? copyOf(numberIn(asked.key)! - 1);
  const node = first?.type === 'make' ? story.originalOf(first.node) : story.nodeOfKey(asked);
  const misfiled = storeMeantFor(story, asked, node, first);
  if (misfiled) {
    const pair = isOddOneOut(story, asked, misfiled) ? [asked, misfiled] : [misfiled, asked];
    return [say.otherKey(pair[0], misfiled, asked), say.step(pair[1])];
  }
  const idle = storedNothing(story, asked);
  if (idle) return [say.notStored(idle, asked), say.step(asked)];
  const late = first ? storedTooLate(story, asked) : [];
  if (late.length > 0) return [...late, say.step(asked)];
  if (!first && node !== 0) return [...whyNotReached(story, node ?? -1, asked), say.step(asked)];
  // The first node's entry belongs after both its copy and the table have been made.
  const steps =
    node === 0
      ? [first, made].sort((a, b) =>
          first?.type === 'make' ? (b?.time ?? 0) - (a?.time ?? 0) : -1,
        )
      : [first];
  const [blamed, ...others] = steps.filter((each) => each !== undefined);
  const cause = blamed ? [say.notStored(blamed, asked)] : [];
  return [...cause, ...[...others, asked].map((each) => say.step(each))];
}

/** An entry was stored, and yet the table that was asked did not have it. */
function whyLost(story: Slicer, asked: LookUp, stored: Store): Note[] {
  const say = new Notes(story);
  const own = story.inTable(asked).filter(({ time }) => time < asked.time);
  if (stored.id === asked.id) {
    const loss = own.findLast(
      (each) =>
        each.time > stored.time &&
        (each.type === 'table' || (each.type === 'remove' && each.key === asked.key)),
    );
    const forgot = loss ? [say.forgot(loss, asked, stored)] : [];
    // A queue is meant to lose its items, so it is the wrong table to ask.
    if (loss) return stored.at === undefined ? forgot : [say.step(asked), ...forgot];
    return stored.as === undefined ? [say.step(stored)] : [say.asText(stored, asked)];
  }
  const made = [own[0] ?? asked, story.inTable(stored)[0]].sort((a, b) => b.time - a.time)[0];
  const [call, caller] = [story.callOf(made), story.callerOf(made)];
  const name = lastName(asked.table);
  if (!call || !caller || !Object.hasOwn(call.parameters ?? {}, name))
    return [say.otherTable(made, made, asked, stored)];
  // A parameter's table is new because it is copied at the heading, or because the caller gave no other.
  const isCopied = story.terms.copiesArguments || !onSameLine(made, call);
  const isPassed = story.namesAt(caller).includes(name);
  const places = isCopied && isPassed ? [made, caller] : [caller, made];
  return [
    say.otherTable(places[0], made, asked, stored),
    say.step(places[0] === made ? call : made),
  ];
}

/** A store that was made for the node which a look-up missed, but under another key. */
function storeMeantFor(
  story: Slicer,
  asked: LookUp,
  node: number | undefined,
  first: Event | undefined,
): Store | undefined {
  const stores = ofType(story.inTable(asked), 'store').filter(({ time }) => time < asked.time);
  const isForNode = (store: Store): boolean =>
    node !== undefined && [story.nodeOfKey(store), story.originalOf(store.value)].includes(node);
  const missedBefore = ofType(story.inTable(asked), 'look-up').find(
    ({ key }) => key === asked.key,
  )!;
  const isAnswer = (store: Store): boolean =>
    story.testsOf(store)[0]?.visit === missedBefore.visit && missedBefore !== asked;
  const isWithFirst = ({ visit }: Store): boolean => visit === first?.visit;
  return stores.findLast(isForNode) ?? stores.find(isAnswer) ?? stores.find(isWithFirst);
}

/** After an earlier miss for the same key, a line under the test named the table and added nothing. */
function storedNothing(story: Slicer, asked: LookUp): Event | undefined {
  const missed = ofType(story.inTable(asked), 'look-up').find(({ key }) => key === asked.key)!;
  const [test] = story.around(missed, 'branch');
  if (missed === asked || !test || !onSameLine(test, missed)) return undefined;
  return ofType(story.restOfRound(missed, story.loopOf(missed)), 'line').find(
    (each) =>
      holds(test, each) &&
      each.line > test.line &&
      story.namesAt(each).includes(lastName(asked.table)) &&
      !story.inTable(asked).some(({ visit }) => visit === each.visit),
  );
}

/** Whether the other lines that use a table take the store's kind of key, and not the look-up's. */
function isOddOneOut(story: Slicer, asked: LookUp, store: Store): boolean {
  const kindOf = (key: Ref): string =>
    story.isInput(key) ? 'node' : story.isCopy(key) ? 'copy' : 'value';
  const [own, other] = [kindOf(asked.key), kindOf(store.key)];
  if (own === other || own === 'copy' || other === 'copy') return own === 'copy';
  const run = ofType(story.inTable(asked), 'look-up', 'store').map(
    ({ line, key }) => [line, kindOf(key)] as const,
  );
  const unrun = story.outline
    .filter((span) => !story.hasRun(span) && story.namesAt(span).includes(lastName(asked.table)))
    .map(({ line, mentions }) => [line, mentions?.includes(story.terms.value) ? 'value' : 'node']);
  const kinds = [...new Map([...run, ...unrun] as [number, string][]).values()];
  return kinds.filter((kind) => kind === other).length * 2 >= kinds.length;
}

/** The line that would have stored the entry, if it came to that only later or not at all. */
function storedTooLate(story: Slicer, asked: LookUp): Note[] {
  const say = new Notes(story);
  const stores = ofType(story.inTable(asked), 'store');
  const later = stores.find(({ key, time }) => key === asked.key && time > asked.time);
  if (later) {
    const isAnswer = story
      .stackAt(later)
      .slice(0, 2)
      .flatMap((each) => story.testsOf(each))
      .some((test) => story.answersFor(test).includes(asked));
    return isAnswer || later.visit === asked.visit ? [] : [say.late(later, asked, later)];
  }
  if (story.events.at(-1)?.type === 'return' && !story.trace.cut) return [];
  const [test] = story.statementsAt(asked);
  const storer = story.outline.find(
    (span) =>
      span.type === 'statement' &&
      !span.jump &&
      !story.hasRun(span) &&
      !(test && holds(test, span)) &&
      story.namesAt(span).includes(lastName(asked.table)) &&
      !story.namesAt(span).includes(story.terms.neighbors),
  );
  return storer ? [say.late(storer, asked)] : [];
}

/** A step changed the input: through a list that a copy was given, or by having the wrong node. */
export function changedInput(story: Slicer, step: Event<'value' | 'list' | 'link'>): Note[] {
  const say = new Notes(story);
  const lent = story
    .all('list')
    .find(({ sharedWith, time }) => sharedWith === step.node && time <= step.time + 1);
  if (lent)
    return [say.step(lent, 'each copy needs a new, empty list of its own.'), say.step(step)];
  return [...whyThisValue(story, step, step.node), say.step(step)];
}

/** A node's list was gone through twice: did a test let it pass, or was it handed on twice? */
export function walkedAgain(story: Slicer, [first, again]: Event<'read'>[]): Note[] {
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

/** Why a step dealt with a node that an earlier one had dealt with: what did the tests before it see? */
export function whyAgain(story: Slicer, node: number, first: Event, again: Event): Note[] {
  const say = new Notes(story);
  const since = Math.max(first.time, startOfTurn(story, again));
  const isRecent = ({ time }: Event): boolean => time > since;
  const tests = story
    .stackAt(again)
    .slice(0, 3)
    .flatMap((each) => story.testsOf(each))
    .filter((test) => test.type === 'line' && isRecent(test));
  const isStored = story.all('store').some(({ visit }) => visit === again.visit);
  const asked = [...(again.type === 'make' && !isStored ? [again] : []), ...tests]
    .flatMap((test) => story.answersFor(test))
    .filter(isRecent);
  const isAbout = (each: LookUp | Event<'remove'>): boolean => story.nodeOfKey(each) === node;
  const missed = asked.find((each) => isAbout(each) && !each.hit);
  if (missed) return whyMissed(story, missed, first);

  const doer = story.isHelper(again) && story.callerOf(again) ? story.callOf(again)! : again;
  const answer = asked.find(isAbout) ?? asked.find(({ visit }) => visit !== again.visit);
  if (answer) {
    const test = tests.find((each) => story.answersFor(each).includes(answer)) ?? answer;
    // A test is not at fault if it told the cases apart, or if it asked about the right node.
    const isUnder = (step: Event): boolean =>
      story.testsOf(step).some((each) => onSameLine(each, test));
    const isSound = isAbout(answer)
      ? again.type === 'make' &&
        story.all('make').some((each) => !onSameLine(each, again) && isUnder(each))
      : story.nodeOfKey(answer) === story.neighbourAt(answer)?.value;
    return [say.wentOn(answer, doer, isSound ? story.doerOf(doer) : test)];
  }

  const earlier = story.events.slice(first.time, again.time);
  const unheeded = ofType(earlier, 'look-up').filter(isRecent).findLast(isAbout);
  if (unheeded && !unheeded.hit) return whyMissed(story, unheeded, first);
  if (unheeded) {
    // What was found is dropped inside a test's own branch, or else the step stands outside that.
    const [branch] = story.around(unheeded, 'branch');
    const isDropped = branch && branch.line < unheeded.line && !holds(branch, again);
    return [say.wentOn(unheeded, again, isDropped ? unheeded : story.doerOf(again))];
  }
  const forgotten = ofType(earlier, 'remove').findLast(
    (each) => each.at === undefined && isAbout(each),
  );
  // A test that asked no table may still have been meant to stop it, unless it is of the node alone.
  const blind = tests.find((test) =>
    story.statementsAt(test).some(({ type, uses }) => type === 'branch' && new Set(uses).size > 1),
  );
  const cause = forgotten ?? blind;
  return cause ? [say.source(cause, again)] : [];
}

/** When the loop that led to a step began its present round, or the list was last read. */
function startOfTurn(story: Slicer, event: Event): number {
  const frames = story.stackAt(event).map(({ frame }) => frame);
  const start = story.events.findLast(
    (each) =>
      each.time < event.visit &&
      frames.includes(each.frame) &&
      each.type === 'line' &&
      story.statementsAt(each).some(({ type }) => type === 'loop'),
  );
  const outer = story.stackAt(event).at(2);
  return Math.max(start?.time ?? 0, outer?.time ?? 0);
}
