/**
 * For something that never happened: finds the line that would have done it, and what kept it from
 * that. A node is met in a list, handed on to a queue or a call, has its own list read, and has each
 * item of that linked. The first of those that is missing is the one to explain.
 */
import type { Place } from '../../runner/observation';
import type { Span } from '../../runner/steps';
import { EVERY_NEIGHBOUR, type Gap, type Note, Notes } from './notes';
import type { Slicer } from './slice';
import { type Event, holds, lastName, numberIn, ofType, onSameLine, valueOf } from './story';

/** Why the copy of one node got no link to the copy of another. */
export function whyNotLinked(story: Slicer, gap: Gap): Note[] {
  const linkers = linkersIn(story);
  const leadsToLink = (read: Place): boolean =>
    story.statementsAt(read)[0]?.type !== 'branch' &&
    (linkers.length === 0 || linkers.some((each) => holds(scopeOf(story, read), each)));
  const pass = story
    .passesOver(gap.from)
    .map((read) => story.passFrom(read))
    .findLast((steps) => ofType(steps, 'read').some(leadsToLink));
  if (pass) return whyPassedOver(story, pass, linkers, gap);

  const isListLoop = (span: Span): boolean =>
    story.namesList(span) && (span.type === 'loop' || Boolean(span.mentions?.includes('forEach')));
  const read = story.all('read').find(leadsToLink);
  const reader = read
    ? story.statementsAt(read).at(-1)
    : story.outline.find((span) => isListLoop(span) && leadsToLink(span));
  if (reader) return whyNotRead(story, gap.from, reader);
  // The links may be made from a table of values, with no list of the input's in sight.
  const loop = linkers.map((each) => story.loopOf(each)).find(Boolean);
  const outer = loop && story.walkOf(loop);
  const turn = story.events.find(
    (each) => outer && onSameLine(each, outer) && countsTo(story, each, gap.from),
  );
  if (turn) return whyPassedOver(story, story.restOfRound(turn, outer), linkers, gap);
  const idle = story.outline.find(
    (span) => isListLoop(span) && !story.all('read').some((each) => holds(span, each)),
  );
  const last = idle ?? loop ?? linkers.at(0);
  return last ? whyNotRead(story, gap.from, last) : [];
}

/** Why the first walk of the graph had not come to a node by some time. */
export function whyNotReached(story: Slicer, node: number, asked: Event): Note[] {
  const first = story.all('read').find((read) => story.statementsAt(read)[0]?.type !== 'branch');
  const reader = first && story.statementsAt(first).at(-1);
  if (!reader || !story.graph[node]) return [];
  const passesOf = (other: number): Event[][] =>
    story
      .passesOver(other - 1)
      .map((read) => story.passFrom(read))
      .filter((pass) => pass[0].time < asked.time && pass.some((each) => onSameLine(each, first)));
  const passes = story.graph[node].flatMap(passesOf);
  if (passes.length === 0) return whyNotRead(story, Math.min(...story.graph[node]) - 1, reader);
  const loop = loopIn(story, passes[0]);
  const met = meeting(
    story,
    passes[0].filter((each) => !loop || holds(loop, each)),
    node,
  );
  if (!met) return stoppedShort(story, passes[0], (end) => new Notes(story).source(end, asked));
  const round = story.restOfRound(met, loop);
  const skipped = story.outline.find(
    (span) =>
      span.type === 'statement' &&
      !span.jump &&
      loop &&
      holds(loop, span) &&
      (span.line < asked.line || !holds(loop, asked)) &&
      !round.some((each) => holds(span, each)),
  );
  return skipped ? whySkipped(story, skipped, round) : [];
}

/** The loop that goes from node to node around a line, or else its function. */
function scopeOf(story: Slicer, reader: Place): Span {
  return story.walkOf(reader) ?? story.around(reader, 'function').at(0) ?? story.outline[0];
}

/** The statements that add to a copy's list, or to one that becomes it, or look as if they would. */
function linkersIn(story: Slicer): Span[] {
  const isEmptyAtFirst = (step: Event<'link' | 'list'>): boolean =>
    step.type === 'list' &&
    ![step.items].flat().some((to) => story.isCopy(to)) &&
    story.all('make').some(({ visit }) => visit === step.visit);
  const collects = (store: Event<'store'>): boolean =>
    store.value === undefined &&
    story.isCopy(store.key) &&
    ofType(story.inTable(store), 'remove', 'look-up').length === 0;
  const seen = [
    ...story.all('link', 'list').filter((each) => !isEmptyAtFirst(each)),
    ...story.all('store').filter(collects),
  ];
  const others = story.all('read', 'table', 'list');
  const statements = story.outline.filter(({ type }) => type === 'statement');
  const own = statements.filter(
    (span) =>
      seen.some((each) => story.statementsAt(each).includes(span)) ||
      (span.mentions?.includes(story.terms.neighbors) &&
        span.sets.length === 0 &&
        !others.some((each) => holds(span, each))),
  );
  const helpers = story
    .all('call')
    .filter(
      (call) =>
        story.isHelper(call) &&
        own.some((each) => story.around(each, 'function').some((span) => onSameLine(span, call))),
    );
  const callers = helpers.flatMap((call) => story.statementsAt(story.callerOf(call)!));
  return statements.filter((span) => own.includes(span) || callers.includes(span));
}

/** A list was read, and one of its items got no link. */
function whyPassedOver(story: Slicer, pass: Event[], linkers: Span[], gap: Gap): Note[] {
  const say = new Notes(story);
  const met = meeting(story, pass[0].type === 'read' ? pass : pass.slice(1), gap.to);
  if (!met)
    return stoppedShort(story, pass, (end) =>
      say.notLinked(end, gap, 'every item of the list needs a link, the first and the last too.'),
    );
  const loop = story.loopOf(met);
  const round = story.restOfRound(met, loop);
  const inLoop = linkers.filter((each) => !loop || holds(loop, each));
  const ran = round.find((each) => inLoop.some((linker) => holds(linker, each)));
  if (ran) return ranInVain(story, round, pass, ran, gap);

  const got = story
    .during(round)
    .findLast(
      (each) =>
        story.doerOf(each).frame === met.frame && story.originalOf(valueOf(each)) === gap.to,
    );
  const linker = inLoop.at(-1);
  if (!linker) {
    const outside = ofType(pass, 'line').filter((each) =>
      linkers.some((span) => onSameLine(span, each)),
    );
    return [
      loop && outside.length === 1
        ? say.afterLoop(outside[0], loop, gap)
        : say.notLinked(got ?? met, gap),
    ];
  }
  const skipped = say.skippedLink(linker, pass[0], round, gap);
  const turn = whySkipped(story, linker, round, EVERY_NEIGHBOUR);
  // A line that does its job for other neighbours is more likely misplaced than its test is wrong.
  if (!story.hasRun(linker) || jumpFrom(story, round, linker)) return [...turn, skipped];
  const [taken] = got ? story.around(story.doerOf(got), 'branch') : [];
  const hasOwnBranch = got && loop && taken && holds(loop, taken) && got.line !== taken.line;
  return [...(hasOwnBranch ? [say.notLinked(got, gap, EVERY_NEIGHBOUR)] : []), skipped, ...turn];
}

/** The line that links ran for a neighbour, and yet the copy got no link. */
function ranInVain(story: Slicer, round: Event[], pass: Event[], ran: Event, gap: Gap): Note[] {
  const say = new Notes(story);
  const kept = ofType(story.during(round), 'store').findLast(
    ({ key, value }) => value === undefined && story.originalOf(key) === gap.to,
  );
  const table = kept
    ? ofType(story.inTable(kept), 'table').at(0)
    : ofType(story.dataOf(ran), 'table').find((each) => story.namesList(each));
  if (!table) {
    const asked = ofType(story.during(round), 'look-up').find(
      (each) =>
        story.nodeOfKey(each) === gap.to &&
        story.statementsAt(ran).some((span) => holds(span, each) && each.line > span.line),
    );
    return [say.notLinked(asked ?? story.events[ran.visit], gap)];
  }
  const last = kept ?? ran;
  const givers = pass.filter(
    (each) => each.visit > last.visit && each.line > last.line && story.namesList(each),
  );
  const isCopyOfList =
    story.namesList(table) &&
    !pass.some((each) => each.type === 'read' && each.visit === table.visit);
  const blamed = isCopyOfList || table.frame !== ran.frame ? table : (givers.at(0) ?? last);
  const hint = `${table.table} is a list of its own: the copy gets nothing that is added to it until it is given that list.`;
  return [say.notLinked(blamed, gap, hint), say.step(last), say.step(table)];
}

/** A pass over a list ended before some item: by a jump, by its loop's test, or for want of a loop. */
function stoppedShort(story: Slicer, pass: Event[], blame: (end: Event) => Note): Note[] {
  const loop = loopIn(story, pass);
  const branch = pass.find((each) =>
    story.statementsAt(each).some(({ type }) => type === 'branch'),
  );
  const end = loop ? endOfLoop(story, loop, pass) : branch ? story.events[branch.visit] : pass[0];
  return [blame(end), ...testOf(story, end)];
}

/** Whether a loop set its variable to a node's value, as one does that goes through values and not nodes. */
function countsTo(story: Slicer, step: Event, node: number): boolean {
  const isLoop = story.statementsAt(step).some(({ type }) => type === 'loop');
  return isLoop && step.type === 'assign' && numberIn(step.value) === node + 1;
}

/** The first of a call's steps at which it had a node in hand. */
function meeting(story: Slicer, steps: Event[], node: number): Event | undefined {
  const isAbout = (step: Event): boolean =>
    step.type === 'look-up'
      ? story.nodeOfKey(step) === node
      : valueOf(step) === node || (steps[0].type !== 'read' && countsTo(story, step, node));
  const all = steps.length > 0 ? story.during(steps) : [];
  const met = all.find((each) => story.doerOf(each).frame === steps[0].frame && isAbout(each));
  return met && story.doerOf(met);
}

/** The loop over a list, among the steps of a pass over it. */
function loopIn(story: Slicer, pass: Event[]): Span | undefined {
  return pass.flatMap((each) => story.statementsAt(each)).find(({ type }) => type === 'loop');
}

/** The line by which a loop was left: a jump, or its own test. */
function endOfLoop(story: Slicer, loop: Span, steps: Event[]): Event {
  const visits = [...new Set(steps.map(({ visit }) => story.events[visit]))];
  const inside = visits.filter((each) => holds(loop, each));
  const last = inside.at(-1) ?? visits[0];
  const jumps = story.statementsAt(last).some(({ jump }) => jump && jump !== 'continue');
  return jumps ? last : (inside.findLast((each) => onSameLine(each, loop)) ?? last);
}

/** The test that led to a jump. */
function testOf(story: Slicer, jump: Event): Note[] {
  const [test] = story.testsOf(jump);
  const isOwn = test && story.around(jump, 'branch').some((span) => onSameLine(span, test));
  return isOwn ? [new Notes(story).onTheWay(story.answerAt(test) ?? test)] : [];
}

/** The jump with which a round ended before it came to a statement. */
function jumpFrom(story: Slicer, round: Event[], target: Span): Event | undefined {
  const last = story.events[round.at(-1)!.visit];
  const jumps = story.statementsAt(last).some(({ jump }) => jump);
  return jumps && last.line < target.line ? last : undefined;
}

/** The test or the jump that kept a round from a statement, and the entry that the test found. */
function whySkipped(story: Slicer, target: Span, round: Event[], hint?: string): Note[] {
  const say = new Notes(story);
  const jump = jumpFrom(story, round, target);
  const lines = [story.events[round[0].visit], ...ofType(round, 'line')];
  const [test] = (
    jump ? story.around(jump, 'branch') : story.around(target, 'branch', 'loop')
  ).flatMap((gate) => lines.findLast((line) => onSameLine(line, gate)) ?? []);
  const answer = test && story.answerAt(test);
  const leavesLoop =
    jump &&
    story.loopOf(jump) &&
    story.statementsAt(jump).every((span) => span.jump !== 'continue');
  const turns =
    leavesLoop && jump.line !== test?.line ? [jump, answer ?? test] : [answer ?? test, jump];
  const [first, ...others] = turns.filter((each) => each !== undefined);
  if (!first) return [];
  const notes = [
    say.skipped(first, target, round, hint),
    ...others.map((each) => say.onTheWay(each)),
  ];
  const entry =
    answer?.hit && ofType(story.dataOf(answer), 'store').find(({ id }) => id === answer.id);
  if (!entry) return notes;
  // When a node's own turn is refused, a second line that marks nodes is the one that came too early.
  const isEarly =
    !hint &&
    entry.time < round[0].time &&
    ofType(story.inTable(entry), 'store').some(
      ({ line }) => line > answer.line && line < entry.line,
    );
  const isFromStart = !hint && story.nodeOfKey(entry) === 0 && story.all('read').length === 0;
  return isEarly || isFromStart
    ? [say.source(entry, answer), ...notes]
    : [...notes, say.step(entry)];
}

/** Follows a node as far as it got on its way to the statement that reads the lists. */
export function whyNotRead(story: Slicer, node: number, reader: Span): Note[] {
  const say = new Notes(story);
  const walk = story.walkOf(reader);
  const scope = scopeOf(story, reader);
  const isOnTheWay = (each: Event): boolean =>
    each.type === 'call'
      ? onSameLine(each, scope)
      : holds(scope, each) && each.line < reader.line && each.type !== 'return';
  const arrival = story.events.find((each) => isOnTheWay(each) && valueOf(each) === node);
  if (arrival) return whyNotItsList(story, node, reader, story.restOfRound(arrival, walk));

  const stuck = leftInQueue(story, node, reader);
  if (stuck.length > 0) return stuck;
  const idle = story.all('line').find((each) => onSameLine(each, reader));
  if (idle && story.namesList(reader) && !story.all('read').some((each) => holds(reader, each)))
    return [...whyACopy(story, idle), say.noList(idle)];
  const rounds = walk ? story.all('line').filter((each) => holds(walk, each)) : [];
  if (rounds.length > 0 && (node === 0 || story.passesOver(node).length > 0)) {
    const end = endOfLoop(story, walk!, rounds);
    const own = onSameLine(end, walk!)
      ? say.neverCame(rounds[0], walk!, node)
      : say.notRead(end, node, reader);
    return [own, ...testOf(story, end)];
  }
  if (node > 0) return whyNotHandedOn(story, node, reader);
  const start = story.events.find((each) =>
    onSameLine(each, story.around(reader, 'function')[0] ?? each),
  );
  return start ? whySkipped(story, walk ?? reader, story.inFrame(start)) : [];
}

/** A node had its turn, in which the reader did not run or read another list. */
function whyNotItsList(story: Slicer, node: number, reader: Span, turn: Event[]): Note[] {
  const say = new Notes(story);
  const visit = turn.find((each) => each.type === 'line' && onSameLine(each, reader));
  if (!visit) return whySkipped(story, reader, turn);
  const read = ofType(turn, 'read').find((each) => holds(reader, each));
  if (read?.node === node || !story.namesList(reader)) return [say.step(visit)];
  const walk = story.walkOf(reader);
  // A variable that is set in this turn may have been given the wrong node.
  const setter = ofType(story.dataOf(visit), 'assign').find((each) =>
    each.value === read?.node
      ? walk && holds(walk, each)
      : story.isCopy(each.value) && each.visit === turn[0].visit,
  );
  return [...(setter ? [say.step(setter)] : []), say.otherList(read ?? visit, node, turn[0])];
}

/** The walk read a copy's list, because a copy had been put among the nodes that it goes through. */
function whyACopy(story: Slicer, reader: Event): Note[] {
  const held = ofType(story.dataOf(reader), 'assign').find(({ value }) => story.isCopy(value));
  const store = ofType(held ? story.carriers(held, held.value) : [], 'store').find(
    ({ at }) => at !== undefined,
  );
  return store ? [new Notes(story).handedOther(store, undefined)] : [];
}

/** The walk ended with a node in its queue, or began with none. */
function leftInQueue(story: Slicer, node: number, reader: Span): Note[] {
  const say = new Notes(story);
  const around = story.around(reader, 'loop', 'branch').filter((span) => span.line < reader.line);
  const takers = story
    .all('remove', 'look-up')
    .filter(
      (each) =>
        each.line <= reader.line &&
        around.some((span) => holds(span, each)) &&
        story.isInput(valueOf(each)),
    );
  const names = [...around, ...takers.slice(0, 1)]
    .flatMap((place) => story.namesAt(place))
    .flatMap((name) => story.aliasesOf(name));
  const isQueue = ({ table }: Event<'store' | 'table'>): boolean => names.includes(lastName(table));
  const waiting = story
    .all('store')
    .findLast(
      (each) =>
        each.key === node &&
        each.at !== undefined &&
        isQueue(each) &&
        !ofType(story.inTable(each), 'remove').some(({ key }) => key === node),
    );
  const queue = story.all('table').find(isQueue);
  if (!waiting) {
    const seed = queue && (ofType(story.inTable(queue), 'store').at(0) ?? queue);
    const isWrong = seed?.type === 'table' || (seed?.at !== undefined && seed.key !== 0);
    const hint = `the walk must begin with the input's first node in ${queue?.table}.`;
    return node === 0 && isWrong ? [say.notRead(seed!, node, reader, hint)] : [];
  }
  const replaced = story
    .all('table')
    .findLast((each) => each.table === waiting.table && holds(reader, each));
  if (replaced)
    return [
      say.step(replaced, `add to ${waiting.table}: a new one lacks the nodes that were waiting.`),
    ];
  // An `if` around all of it stands where a loop is needed.
  const outermost = around.findLast((span) =>
    story
      .namesAt(span)
      .some(
        (name) =>
          names.includes(name) && story.all('table').some(({ table }) => lastName(table) === name),
      ),
  );
  const walk = outermost?.type === 'branch' ? outermost : (story.walkOf(reader) ?? outermost);
  const lines = story.all('line').filter((each) => walk && holds(walk, each));
  if (lines.length === 0) return [];
  const end = endOfLoop(story, walk!, lines);
  const last = ofType(takers, 'remove').slice(-1);
  return [
    say.leftWaiting(end, waiting, last[0] ?? end),
    ...testOf(story, end),
    ...last.map((each) => say.step(each)),
  ];
}

/** A node was met as a neighbour, and was neither queued nor passed to the function that walks. */
function whyNotHandedOn(story: Slicer, node: number, reader: Span): Note[] {
  const say = new Notes(story);
  const [met] = story.graph[node]
    .flatMap((other) => story.passesOver(other - 1))
    .flatMap((read) => meeting(story, story.passFrom(read), node) ?? [])
    .sort((a, b) => a.time - b.time);
  if (!met) return [];
  const scope = scopeOf(story, reader);
  const loop = story.loopOf(met);
  const round = story.restOfRound(met, loop);
  const queues = story.all('store').filter(({ key, at }) => key === 0 && at !== undefined);
  const walkers = story.all('call').filter((call) => onSameLine(call, scope));
  const names = [
    ...queues.flatMap(({ table }) => story.aliasesOf(lastName(table))),
    ...walkers.map(({ name }) => name),
  ];
  const handers = story.outline.filter(
    (span) =>
      span.type === 'statement' &&
      holds(loop ?? scope, span) &&
      span.line >= met.line &&
      story.namesAt(span).some((name) => names.includes(name)),
  );
  const ran = round.find((each) => handers.some((span) => holds(span, each)));
  if (handers.length > 0 && !ran) return whySkipped(story, handers[0], round);
  const hint = 'the walk must go on to each new neighbour, so that its own list is filled in too.';
  const made = ofType(story.during(round), 'make').find(
    (each) => story.originalOf(each.node) === node,
  );
  // With no such line, its place would be at the end of what is done for a new neighbour.
  const [branch] = made ? story.around(made, 'branch') : [];
  const last =
    branch && loop && holds(loop, branch)
      ? round.findLast((each) => holds(branch, each))
      : undefined;
  return [ran ?? last ?? made ?? met, made].flatMap((each) =>
    each ? [say.notRead(each, node, reader, hint)] : [],
  );
}
