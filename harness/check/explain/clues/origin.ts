/** Where a value came from that turned up in the wrong place. */
import type { Ref } from '../../../runner/observation';
import { type Clue, clue, type Event, onSameLine, type Story, wrong } from '../story';
import { neverRan } from './never-ran';

/** The returns, look-ups and stores that handed a value on to a step, the earliest first. */
export function originOf(story: Story, value: Ref, use: Event): Clue[] {
  const source = story.events
    .slice(story.isNothing(value) ? recently(story, use) : Math.max(0, use.frame), use.time)
    .findLast((event) =>
      event.type === 'return'
        ? event.value === value && story.callerOf(event)?.frame === use.frame
        : event.type === 'look-up' && event.frame === use.frame && gave(story, event, value),
    );
  if (source?.type === 'return') {
    // A function that has made a copy does right to return it.
    const made = story.all('make').some(({ node, time }) => node === value && time > source.frame);
    return made ? [] : [...originOf(story, value, source), ...returned(story, source)];
  }
  if (source?.type !== 'look-up') return [];
  if (!source.hit) return notThere(story, source, use);
  const store = storeOf(story, source)!;
  const meant = story.meantBy(source.key);
  const isAmiss = meant >= 0 && story.originalOf(value) !== meant;
  const found = clue(
    source,
    `asked ${source.table} for ${story.brief(source.key)}, and got ${story.name(value)}`,
  );
  if (!isAmiss && typeof value !== 'string' && !story.isInput(value)) return [found];
  const isItem = store.value === undefined && store.key === value;
  return [wronglyStored(story, store, value, isItem ? `at index ${source.key}` : undefined), found];
}

function wronglyStored(
  story: Story,
  store: Event<'store'>,
  value: Ref,
  where = `under ${story.brief(store.key)}`,
): Clue {
  const hint = story.isInput(value)
    ? `${store.table} holds the original. Store the copy there.`
    : undefined;
  return wrong(store, `stored ${story.name(value)} in ${store.table}, ${where}`, hint);
}

/** The store that made a table hand out an original, whose list was then changed. */
export function takenForCopy(story: Story, change: Event<'link' | 'list' | 'value'>): Clue[] {
  if (!story.isInput(change.node)) return [];
  const store = story
    .all('store')
    .find(({ key, value }) => value === change.node && story.standsFor(key, change.node));
  return store ? [wronglyStored(story, store, change.node)] : [];
}

/** Nothing is too common a value to be followed further back than the last few lines. */
export function recently(story: Story, use: Event): number {
  const lines = story
    .all('line')
    .filter(({ frame, time }) => frame === use.frame && time < use.time);
  return lines.at(-3)?.time ?? Math.max(0, use.frame);
}

function gave(story: Story, lookUp: Event<'look-up'>, value: Ref): boolean {
  if (lookUp.hit) return (lookUp.found ?? 'true') === value && storeOf(story, lookUp) !== undefined;
  return story.isNothing(value) && !wasMended(story, lookUp);
}

/** A miss that the code answers by storing the key is the usual way to meet a node. */
export function wasMended(story: Story, { table, key, time, frame }: Event<'look-up'>): boolean {
  return story
    .all('store')
    .some(
      (each) =>
        each.time > time &&
        each.frame === frame &&
        each.table === table &&
        each.key === key &&
        !story.events
          .slice(time, each.time)
          .some((event) => event.type === 'link' && story.isNothing(event.to)),
    );
}

function storeOf(
  story: Story,
  { table, key, found, time }: Event<'look-up'>,
): Event<'store'> | undefined {
  return story
    .all('store')
    .findLast(
      (each) =>
        each.time < time &&
        each.table === table &&
        (found === undefined ? each.key === key : (each.value ?? each.key) === found),
    );
}

/** A return, and the test that led to it. */
export function returned(story: Story, step: Event<'return'>, remark = '', hint?: string): Clue[] {
  const { name, argument } = story.callOf(step) ?? { name: 'the function' };
  if (step.implicit) {
    const last = story.all('line').findLast(({ frame }) => frame === step.frame) ?? step;
    const note = `was the last line that ${name} ran: it ended without a return${remark}`;
    hint ??= `${name} gives back ${story.name(step.value)} when it ends without a return. Return the copy on every path.`;
    return [
      { ...wrong(step, note, hint), line: last.line },
      ...(onSameLine(last, step) ? [] : [clue(step, `is where ${name} ended`)]),
    ];
  }
  const inner = story.callerOf(step) !== undefined;
  const given =
    inner && story.isInput(argument) && argument !== step.value
      ? ` for ${story.brief(argument)}`
      : '';
  if (inner && (story.isInput(step.value) || story.isNothing(step.value))) {
    hint ??= `what ${name} returns is used as the copy. Return the node's copy on every path, also when it was made earlier.`;
  }
  const branch = story.around(step, 'branch');
  const test =
    branch && !onSameLine(branch, step)
      ? [clue(branch, `is the test that led to line ${step.line}`)]
      : [];
  return [wrong(step, `returned ${story.name(step.value)}${given}${remark}`, hint), ...test];
}

/** A look-up whose answer was used although it found nothing. */
export function notThere(story: Story, miss: Event<'look-up'>, use: Event): Clue[] {
  const { table, key } = miss;
  const note = `looked up ${story.name(key)} in ${table}, and it was not there`;
  const other = storedOtherwise(story, miss);
  if (other) return [wrong(miss, note, other.hint), other];
  const late = story
    .all('store')
    .find((each) => each.time > use.time && each.table === table && each.key === key);
  const hint = `nothing was stored in ${table} under ${story.brief(key)} by then. Store a node's copy before you fetch it, and fetch it only if it is there.`;
  const stores = story.all('store').filter((each) => each.table === table && each.time < miss.time);
  const others = stores
    .slice(-1)
    .map((each) =>
      clue(each, `stored under ${story.brief(each.key)}, but not under ${story.brief(key)}`),
    );
  const unrun = neverRan(story).filter(({ line }) => line < Math.max(miss.line, use.line));
  const made = story.all('table').findLast((each) => each.table === table && each.time < miss.time);
  return [
    wrong(miss, note, hint),
    ...(late ? [clue(late, 'stored it only afterwards')] : [...unrun.slice(-1), ...others]),
    ...(made ? [clue(made, `made ${table} without it`)] : []),
  ];
}

/** The store that a look-up missed because the two spell one node's key in different ways. */
export function storedOtherwise(story: Story, miss: Event<'look-up'>): Clue | undefined {
  const { table, key } = miss;
  const original = story.meantBy(key);
  const earlier = story
    .all('store')
    .filter((each) => each.table === table && each.time < miss.time);
  const same = earlier.findLast((each) => each.key === key);
  if (same && (same.as === undefined) !== (miss.as === undefined)) {
    const how = same.as === undefined ? 'made an entry' : `set a property called ${same.as}`;
    const hint = `brackets reach the properties of ${table}, and its methods reach its entries. Neither sees the other: use the methods throughout.`;
    return clue(same, `${how} for ${story.brief(key)}, which that look-up cannot see`, hint);
  }
  const store = !same && earlier.findLast((each) => story.standsFor(each.key, original));
  if (!store) return undefined;
  const hint = `${table} is filled under one kind of key and asked under another. Use the original node, or its ${story.terms.value}, in both places.`;
  return clue(store, `used ${story.name(store.key)} as the key in ${table}`, hint);
}
