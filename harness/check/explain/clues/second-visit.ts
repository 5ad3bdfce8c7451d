/** Why a node that had been met was treated as new. */
import { type Clue, clue, type Event, onSameLine, type Story, wrong } from '../story';
import { neverRan } from './never-ran';
import { makingOf } from './nodes';
import { storedOtherwise } from './origin';

/** A node of the input was dealt with at one step, and all over again by a later one. */
export interface Visits {
  original: number;
  first: Event;
  again: Event;
}

export function copiedTwice(story: Story, nodes: (number | undefined)[]): Clue[] {
  const [first, again] = nodes
    .flatMap((node) => makingOf(story, node) ?? [])
    .sort((a, b) => a.time - b.time);
  const original = story.originalOf(again?.node);
  if (original === undefined) return [];
  const [cause, ...more] = whyAgain(story, { original, first, again });
  const second = wrong(again, `made ${story.name(again.node)}`);
  const made = clue(first, `made ${story.name(first.node)}`);
  const told = [cause, ...more].some(
    (each) => each && onSameLine(each, first) && each.time === first.time,
  );
  const clues = cause?.wrongAt === undefined ? [second, cause, ...more] : [cause, second, ...more];
  return [...clues, ...(told ? [] : [made])].filter(Boolean);
}

export function whyAgain(story: Story, visits: Visits): Clue[] {
  const { original, first, again } = visits;
  const node = `node ${original + 1}`;
  const between = story.all('look-up').filter(({ time }) => time > first.time && time < again.time);
  const about = between.filter(
    ({ key, found }) =>
      story.standsFor(key, original) && (!story.isInput(found) || found === original),
  );
  const lookUp =
    decisive(story, about, visits) ??
    between.slice(-1).find(({ hit, key }) => !hit && typeof key === 'string');
  if (!lookUp) {
    const other = between.at(-1);
    const hint = `${node} was not looked up when it came up again. Keep each node's copy in a ${story.terms.map}, and look there first.`;
    const instead =
      other && other.frame === again.frame && story.isTest(other) && !about.includes(other)
        ? [clue(other, `looked up ${story.brief(other.key)}, but not ${node}`)]
        : [];
    const branch = story.around(again, 'branch');
    const test =
      branch && !onSameLine(branch, again) ? [clue(branch, `let line ${again.line} run`)] : [];
    return [clue(again, `did not look ${node} up first`, hint), ...instead, ...test];
  }
  if (!lookUp.hit) return whyMissed(story, visits, lookUp);
  const hint = `the look-up worked, but the code went on as if ${node} were new. When a node is found, use the copy that it has, and go no further.`;
  return [
    wrong(lookUp, `found ${node} in ${lookUp.table}, and yet it was dealt with again`, hint),
    ...neverRan(story).slice(0, 1),
  ];
}

/** The look-up that the second visit went by: a table's last answer, and a miss before a hit. */
function decisive(
  story: Story,
  lookUps: Event<'look-up'>[],
  { first, again }: Visits,
): Event<'look-up'> | undefined {
  const latest = lookUps.filter(
    (each) => each === lookUps.findLast(({ table }) => table === each.table),
  );
  const keeper = story
    .all('store')
    .find(({ value }) => first.type === 'make' && value === first.node);
  const isLink = (each: Event): boolean =>
    story.all('link').some((link) => onSameLine(link, each)) && !onSameLine(each, again);
  return (
    latest.findLast(({ hit }) => !hit) ??
    latest.findLast(
      (each) =>
        each.table === (keeper ?? each).table && each.frame === again.frame && !isLink(each),
    )
  );
}

function whyMissed(story: Story, { original, first }: Visits, miss: Event<'look-up'>): Clue[] {
  const { table, key } = miss;
  const node = `node ${original + 1}`;
  const missed = clue(miss, `looked up ${story.name(key)} in ${table}, and did not find it`);
  const uses = story.all('table', 'store', 'remove').filter((each) => each.table === table);
  const isStore = (each: Event): boolean => each.type === 'store' && each.key === key;
  const store = uses.findLast((each) => each.time < miss.time && isStore(each));
  const since = uses.filter(({ time }) => time > (store ?? first).time && time < miss.time);

  const remade = since.findLast(({ type }) => type === 'table');
  if (remade && uses.some(({ time }) => time < remade.time)) {
    const hint = `${table} is made anew each time, so it never holds an earlier copy. Make it once, and let every call use that same one.`;
    const caller = story.callerOf(remade.frame === miss.frame ? remade : miss);
    const call =
      caller && remade.frame !== miss.frame
        ? [clue(caller, `made a call that went without the earlier ${table}`)]
        : [];
    return [
      wrong(remade, `made a new ${table}, without what the earlier one held`, hint),
      ...call,
      missed,
    ];
  }
  const removed = since.find((each) => each.type === 'remove' && each.key === key);
  if (removed && story.around(removed, 'loop')) {
    const hint = `${table} holds only the nodes that are waiting, so it cannot tell which were seen. Ask a table that nothing is taken out of.`;
    return [
      wrong(miss, missed.note, hint),
      clue(removed, `had taken ${story.brief(key)} out of ${table}`),
    ];
  }
  if (removed) {
    const hint = `leave each node in ${table} until the whole copy is done: another path may lead to it.`;
    return [wrong(removed, `took ${story.brief(key)} out of ${table}`, hint), missed];
  }
  const otherwise = storedOtherwise(story, miss);
  if (otherwise) return [{ ...otherwise, wrongAt: miss.time }, missed];
  if (store) return [missed, clue(store, `had stored under ${story.brief(key)} in ${table}`)];

  const late = uses.find(
    (each) =>
      each.time > miss.time &&
      isStore(each) &&
      (each.frame <= first.frame || each.frame !== miss.frame),
  );
  const hint = `${node} was not yet in ${table} when it came up again. Put a node there as soon as you first meet it, before you go on to its neighbours.`;
  const unstored = clue(
    first,
    `${firstDeed(story, first, node)}, and did not put it in ${table} in time`,
    hint,
  );
  const never = uses.some(({ type }) => type === 'store') ? [] : neverRan(story).slice(0, 1);
  const lineBefore =
    story
      .all('line')
      .filter(({ time }) => time < first.time)
      .at(-2)?.time ?? 0;
  const elsewhere = story
    .all('store')
    .find((each) => each.table === table && each.time < miss.time && each.time >= lineBefore);
  const instead = elsewhere
    ? [clue(elsewhere, `put ${story.brief(elsewhere.key)} in ${table}, but not ${node}`)]
    : [];
  if (never.length > 0) return [...never.map((each) => ({ ...each, hint })), missed];
  const made = uses.find(({ type }) => type === 'table');
  const empty =
    made && original === 0 && made.frame === first.frame && first.frame !== miss.frame
      ? [clue(made, `made ${table} without ${node}`)]
      : [];
  return [
    unstored,
    ...empty,
    ...(late ? [clue(late, `put ${node} in ${table} only afterwards`)] : instead),
    missed,
  ];
}

function firstDeed(story: Story, first: Event, node: string): string {
  if (first.type === 'make') return `made ${story.name(first.node)}`;
  return first.type === 'store' ? `put ${node} in ${first.table}` : `began on ${node}`;
}
