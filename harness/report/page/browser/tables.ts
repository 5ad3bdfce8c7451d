import type { Moment, TableSpan } from '../player/script';
import { element } from './element';

const MOST_TABLES = 6;

/** Draws the attempt's tables as they are after some steps, with the last step's part marked. */
export function drawTables(spans: TableSpan[], soFar: Moment[]): HTMLElement[] {
  const step = soFar.length - 1;
  const contents = spans.map((): string[] => []);
  let taken: string[] = [];
  for (const { change } of soFar) {
    if (!change) continue;
    const { table, at, removed, added } = change;
    taken = contents[table].splice(at, removed, ...(added === undefined ? [] : [added]));
  }
  const { change } = soFar[step];
  const inSight = [...spans.keys()].filter(
    (at) => spans[at].first <= step && step <= spans[at].last,
  );
  const shown = inSight.filter(
    (table, index) => index >= inSight.length - MOST_TABLES || table === change?.table,
  );
  const rows = shown.map((table) => {
    const { name } = spans[table];
    const items = contents[table].map((text) => element('li', text));
    if (change?.table === table) {
      const isTaking = change.added === undefined && change.removed > 0;
      if (isTaking) items.splice(change.at, 0, ...taken.map((text) => element('li', text, 'gone')));
      else items[change.at]?.classList.add('now');
    }
    const namesakes = inSight.filter((other) => spans[other].name === name);
    const title = namesakes.length > 1 ? `${name} #${namesakes.indexOf(table) + 1}` : name;
    const list = element('ol', '');
    list.append(...items);
    const row = element('div', '', change?.table === table ? 'in-use' : '');
    row.append(element('code', title), list);
    return row;
  });
  const more = inSight.length - shown.length;
  return more > 0 ? [element('p', `… and ${more} more`, 'aside'), ...rows] : rows;
}
