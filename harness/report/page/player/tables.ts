import type { Graph } from '../../../../cases/graph';
import { NodeNames } from '../../../check/explain/node-names';
import type { Ref } from '../../../runner/observation';
import type { Step } from '../../../runner/steps';
import { shareable } from '../html';
import { withPrimes } from './heap';
import type { TableChange, TableSpan } from './script';

type TableStep = Extract<Step, { table: string }> & { at?: number };

/** An item of a set or a queue has no value. */
interface Entry {
  key: Ref;
  value?: Ref;
}

interface Table extends TableSpan {
  entries: Entry[];
}

export interface Tables {
  spans: TableSpan[];
  /** For each step, what it does to a table, if anything. */
  changes: (TableChange | undefined)[];
}

/** The attempt's own maps, sets and queues, as the steps fill and empty them. */
export function tablesOf(graph: Graph, steps: Step[]): Tables {
  const nameOf = shortNames(graph, steps);
  const tables: Table[] = [];
  const known = new Map<number | string, number>();
  const textOf = ({ key, value }: Entry): string =>
    value === undefined ? nameOf(key) : `${nameOf(key)} → ${nameOf(value)}`;

  const changes = steps.map((each, index) => {
    if (!('table' in each)) return undefined;
    const step: TableStep = each;
    const identity = step.id ?? step.table;
    if (!known.has(identity)) {
      known.set(identity, tables.length);
      tables.push({ name: step.table, first: index, last: index, entries: [] });
    }
    const table = known.get(identity)!;
    const { entries } = tables[table];
    const { at, removed, added } = edit(step, entries);
    entries.splice(at, removed, ...(added ? [added] : []));
    tables[table].last = index;
    return { table, at, removed, added: added && textOf(added) };
  });

  // A table stays in sight after its last use, until another of its name is used.
  const spans = tables.map(({ name, first, last }) => {
    const next = steps.findIndex((step, at) => at > last && 'table' in step && step.table === name);
    return { name: shareable(name), first, last: (next < 0 ? steps.length : next) - 1 };
  });
  return { spans, changes };
}

/** A node goes by the value that it ends with, as it does where it is drawn. */
function shortNames(graph: Graph, steps: Step[]): (ref: Ref) => string {
  const names = new NodeNames(graph.length);
  for (const step of steps) names.follow(step);
  return (ref) => {
    if (typeof ref === 'number' && ref < graph.length) return `node ${ref + 1}`;
    const made = typeof ref === 'number' ? names.made.get(ref) : undefined;
    if (made?.original === undefined) return shareable(names.of(ref));
    return `copy ${withPrimes(made.value, made.earlier)}`;
  };
}

/** A step as a splice. A look-up changes nothing, and is at what it found, or else at -1. */
function edit(step: TableStep, entries: Entry[]): { at: number; removed: number; added?: Entry } {
  if (step.type === 'table') return { at: 0, removed: entries.length };
  const key = ('as' in step && step.as) || step.key;
  const byKey = entries.findIndex((entry) => entry.key === key);
  // The items of a list are also reached by their index.
  const item = typeof key === 'string' ? entries[Number(key)] : undefined;
  const byIndex = item && item.value === undefined ? Number(key) : -1;
  switch (step.type) {
    case 'look-up': {
      const at = step.found !== undefined && item?.key === step.found ? byIndex : byKey;
      return { at: step.hit ? at : -1, removed: 0 };
    }
    case 'remove': {
      const at = step.at === undefined ? byKey : step.at < 0 ? entries.length - 1 : step.at;
      return { at, removed: at < 0 ? 0 : 1 };
    }
    case 'store': {
      const { value } = step;
      if (step.at !== undefined && value === undefined) {
        return { at: step.at < 0 ? entries.length : step.at, removed: 0, added: { key } };
      }
      if (byKey >= 0) return { at: byKey, removed: 1, added: { key, value } };
      if (byIndex >= 0 && value !== undefined)
        return { at: byIndex, removed: 1, added: { key: value } };
      return { at: entries.length, removed: 0, added: { key, value } };
    }
  }
}
