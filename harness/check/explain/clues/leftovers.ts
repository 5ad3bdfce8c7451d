import { type Clue, clue, onSameLine, type Story, wrong } from '../story';

/** The variables that outlived a call, and where this one met what they held. */
export function leftovers(story: Story): Clue[] {
  const all = story.trace.leftovers ?? [];
  const stores = story.all('store');
  // A table may be declared as `seen` and used as `self.seen`.
  const isCalled = (table: string, name: string): boolean =>
    table.split('.').at(-1) === name.split('.').at(-1);
  const stale = story
    .all('look-up')
    .filter(({ hit, table }) => hit && all.some(({ name }) => isCalled(table, name)))
    .find(
      ({ table, key, time }) =>
        !stores.some((each) => each.time < time && each.table === table && each.key === key),
    );
  const guilty = stale ? all.filter(({ name }) => isCalled(stale.table, name)) : all;

  const declarations = guilty.map((variable) => {
    const { name } = variable;
    const isDefault = story.outline.some(
      (span) => span.type === 'function' && span.last > span.line && onSameLine(span, variable),
    );
    return clue(
      variable,
      `${name} outlived the earlier call, and still held what that put in it`,
      isDefault
        ? `${name} is a default argument: it is made only once, and every call shares it. Make a new one inside the function.`
        : `${name} outlives the call. Make it inside the function, or reset it each time that function is first entered.`,
    );
  });
  if (!stale) return declarations;
  const note = `found ${story.brief(stale.key)} in ${stale.table}, before this call had put it there`;
  return [...declarations, wrong(stale, note)];
}
