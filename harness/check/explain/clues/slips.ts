/** Steps that are seldom meant, and that may be behind a failure of any kind. */
import { withArticle } from '../../../text/words';
import { type Clue, clue, type Event, onSameLine, type Story, wrong } from '../story';
import { lending } from './nodes';

export function slips(story: Story): Clue[] {
  const found = [sameKey, sharedVariable, absentField, oddArgument, oddItem, borrowedList].map(
    (find) => find(story),
  );
  // What went wrong first is likely to have caused the rest.
  return found.filter((clues) => clues.length > 0).sort(([a], [b]) => a.time - b.time)[0] ?? [];
}

/** Two nodes became one key. */
function sameKey(story: Story): Clue[] {
  const stored = new Map<string, Event<'store'>>();
  for (const use of story.all('store', 'look-up')) {
    if (use.as === undefined || typeof use.key !== 'number') continue;
    const store = stored.get(`${use.table} ${use.as}`);
    if (use.type === 'store') stored.set(`${use.table} ${use.as}`, use);
    if (!store || store.key === use.key) continue;
    const [key, other] = [story.brief(use.key), story.brief(store.key)];
    const did =
      use.type === 'store'
        ? `stored under ${key} in ${use.table}, and overwrote the entry for ${other}`
        : `asked ${use.table} for ${key}, and got ${use.found === undefined ? `the entry for ${other}` : story.name(use.found)}`;
    const hint = `a key in brackets is turned into text, and every node becomes ${use.as}. Use the methods of a ${story.terms.map}, or take the node's ${story.terms.value} as the key.`;
    return [wrong(use, did, hint), clue(store, `turned ${other} into the key ${use.as}`)];
  }
  return [];
}

/** An inner call set a variable that an outer call of the same function had set for itself. */
function sharedVariable(story: Story): Clue[] {
  const latest = new Map<string, Event<'assign'>>();
  for (const inner of story.all('assign')) {
    const { name, owner, value, line } = inner;
    const outer = latest.get(`${name} ${line}`);
    latest.set(`${name} ${line}`, inner);
    if (!outer || outer.frame === inner.frame || inner.update) continue;
    if (numberIn(value) > numberIn(outer.value)) continue;
    const stack = story.stackAt(inner);
    const depth = stack.findIndex(({ time }) => time === outer.frame);
    if (depth < 0 || stack.slice(depth + 1).some((call) => call.name === owner)) continue;
    // A table that is made anew shows better in the look-ups that then fail.
    if (story.all('table').some((table) => onSameLine(table, inner))) continue;
    const what = owner === undefined ? 'is a global' : `belongs to ${owner}`;
    const callee = stack.at(-1)!.name;
    const note = `set ${name}, which ${what}: the inner call of ${callee} changed it while the outer one was still running`;
    const hint = `every call of ${callee} shares one ${name}. Declare it inside the function, so that each call has its own.`;
    return [wrong(inner, note, hint)];
  }
  return [];
}

/** A counter only goes up, and is meant to be shared. */
function numberIn(value: number | string): number {
  return Number(/^the number (.*)/.exec(String(value))?.[1]);
}

/** A field was read that nothing ever sets, so that it is no mark of the attempt's own. */
function absentField(story: Story): Clue[] {
  const marks = new Set(story.all('property').map(({ name }) => name));
  const read = story
    .all('absent')
    .find(({ name, from }) => !marks.has(name) && !/object/.test(String(from)));
  if (!read) return [];
  const { name, from } = read;
  const { value, neighbors, list } = story.terms;
  const fields = `${withArticle(value)} and ${withArticle(list)} called ${neighbors}`;
  const takenForList = from === 0 && name in [] && story.all('read').length === 0;
  const hint = takenForList
    ? `the argument is a node, not an adjacency list. It has ${fields}, which holds nodes.`
    : typeof from === 'number'
      ? `a node has no ${name}. It has ${fields}.`
      : [value, neighbors].includes(name)
        ? `that is ${from}, where a node was expected. See where it comes from.`
        : `${from} has no ${name}. Check the name, and what kind of thing you read it from.`;
  return [wrong(read, `read ${name} from ${story.name(from)}, which has no such field`, hint)];
}

/** A function that is otherwise given nodes of the input was given something else. */
function oddArgument(story: Story): Clue[] {
  const calls = story.all('call');
  const walkers = new Set(
    calls.filter(({ argument }) => story.isInput(argument)).map(({ name }) => name),
  );
  const call = calls.find(
    (each) =>
      walkers.has(each.name) &&
      each.argument !== undefined &&
      !story.isInput(each.argument) &&
      story
        .stackAt(each)
        .slice(0, -1)
        .some((outer) => outer.name === each.name && onSameLine(outer, each)),
  );
  const caller = call && story.callerOf(call);
  // An item that the attempt itself put in the input's list is no slip of this call.
  if (
    !caller ||
    story.all('link').some(({ node, to }) => story.isInput(node) && to === call.argument)
  )
    return [];
  const given = story.name(call.argument!);
  const hint = /^the (string|number)/.test(given)
    ? `${call.name} was given an index or a value. Go through the items of ${story.terms.neighbors} themselves, and pass each of those.`
    : story.isNothing(call.argument)
      ? `${call.name} was given ${given} in place of a neighbour. See that the loop stays within the list.`
      : `pass ${call.name} each neighbour of the original node.`;
  const note = `called ${call.name} with ${given}, not with a node of the input`;
  return [
    { ...wrong(call, note, hint), file: caller.file, line: caller.line },
    ...story.loopOver(caller, 'made that call'),
  ];
}

/** A queue that otherwise holds nodes of the input handed out something else. */
function oddItem(story: Story): Clue[] {
  const taken = story.all('remove');
  const odd = taken.find(
    ({ table, key }) =>
      !story.isInput(key) && taken.some((each) => each.table === table && story.isInput(each.key)),
  );
  const store = story
    .all('store')
    .find(({ table, key }) => table === odd?.table && key === odd.key);
  // A queue may hold pairs, or an original and its copy by turns.
  if (
    !store ||
    story.all('store').some((each) => onSameLine(each, store) && story.isInput(each.key))
  )
    return [];
  const { table, key } = store;
  const note = `put ${story.name(key)} in ${table}, where nodes of the input wait`;
  return [
    wrong(
      store,
      note,
      `put the original neighbour in ${table}: only that leads on through the graph.`,
    ),
  ];
}

/** A copy was given the list of an original, and that list was then added to. */
function borrowedList(story: Story): Clue[] {
  const lent = story
    .all('list')
    .find(({ node, sharedWith }) => !story.isInput(node) && story.isInput(sharedWith));
  if (!lent || !story.all('link').some(({ node }) => node === lent.sharedWith)) return [];
  const hint = `what is added to that ${story.terms.list} is added to the input too. Start each copy with an empty one.`;
  return [wrong(lent, lending(story, lent), hint)];
}
