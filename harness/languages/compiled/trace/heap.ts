/** Follows the nodes and tables of a traced call, and tells the steps from each state to the next. */
import type { Place, Ref } from '../../../runner/observation';
import { MOST_ITEMS, type NodeState, type State } from '../../../runner/probes';
import type { TableState, Value } from '../../../runner/probes';
import type { Action } from '../../../runner/steps';
import type { Key } from './dialect';

/** What a slot of an array holds until something is put there. */
const BLANKS: Value[] = ['null', 'nil', 'nullptr', 'false', '0'];

/** Other words, such as "a list", do not tell one key from another. */
const EXACT_KEY = /^(-?\d|"|(true|false|null|nil|nullptr)$)/;

/** A table that the code has given a name. */
interface Table {
  /** What each of its steps begins with. */
  step: { table: string; id: number };
  /** Whether it is a list whose slots are written by index. */
  indexed?: boolean;
  /** What all its slots were filled with, such as -1. */
  filler?: Value;
}

/** One thing in a table. A list's has a position, and a map's a value. */
interface Entry {
  key: Value;
  value?: Value;
  at?: number;
}

export class Heap {
  private readonly states = new Map<number, State>();
  private readonly tables = new Map<number, Table>();
  /** The steps' number for each node, by its id. */
  private readonly numbers = new Map<number, number>();
  private inputSize = 0;

  constructor(private readonly emit: (action: Action, place?: Place) => void) {}

  /** How many nodes were given, and how many others there are. */
  get counts(): { given: number; others: number } {
    return { given: this.inputSize, others: this.numbers.size - this.inputSize };
  }

  begin(input: Value[], states: State[]): void {
    for (const state of states) this.states.set(state.id, state);
    for (const id of input) this.numbers.set(id as number, this.inputSize++);
  }

  /** Tells what has become of the objects that were known. Others are told of when they are met. */
  update(changes: State[], replacesList: boolean): void {
    const nodes = [...this.numbers.keys()];
    const before = new Map(changes.map(({ id }) => [id, this.states.get(id)]));
    for (const state of changes) this.states.set(state.id, state);
    const owned = new Set<Value>();
    for (const id of changes.length > 0 ? nodes : []) {
      const now = this.node(id);
      const was = (before.get(id) ?? now) as NodeState;
      const list = before.get(now.list as number) as TableState | undefined;
      owned.add(now.list);
      if (now.value !== was.value)
        this.emit({ type: 'value', node: this.ref(id) as number, value: now.value });
      if (now.list !== was.list) this.tellList(id);
      else if (list) this.tellGrowth(id, list.items, replacesList);
    }
    for (const [id, was] of before) {
      if (was && this.tables.has(id) && !owned.has(id)) this.tellChange(id, was as TableState);
    }
  }

  /** A node that has not been met before was just made, unless it is `old`. */
  ref(value: Value, old?: true): Ref {
    if (typeof value === 'string') return value;
    const state = this.states.get(value)!;
    if (state.kind !== 'node') return `a ${state.kind}`;
    if (!this.numbers.has(value)) {
      const node = this.numbers.size;
      this.numbers.set(value, node);
      this.emit({ type: 'make', node, value: state.value, ...(old && { old }) });
      const isEmpty = this.table(state.list)?.items.length === 0;
      if (!isEmpty || this.sharerOf(value) !== undefined) this.tellList(value, old);
    }
    return this.numbers.get(value)!;
  }

  isNode(value: Value): boolean {
    return this.states.get(value as number)?.kind === 'node';
  }

  /** The first node that has this as its list. */
  ownerOf(list: Value): number | undefined {
    if (!this.table(list)) return undefined;
    for (const [id, node] of this.numbers) if (this.node(id).list === list) return node;
    return undefined;
  }

  /** Whether it is a table that has no name yet, and no node's list. */
  isNewTable(value: Value): value is number {
    const isUnnamed = this.table(value) && !this.tables.has(value as number);
    return Boolean(isUnnamed) && this.ownerOf(value) === undefined;
  }

  hasTable(name: string): boolean {
    return [...this.tables.values()].some(({ step }) => step.table === name);
  }

  /**
   * Names a table, and tells what it starts with: at its declaration, if it was made before the line
   * that now runs. Says whether it is left over, which an `old` table is unless it is empty.
   */
  name(id: number, name: string, declared?: Place, old = false): boolean {
    const state = this.table(id)!;
    const table = { step: { table: name, id }, filler: fillerOf(state) };
    this.tables.set(id, table);
    const held = entriesOf(state).filter(({ key, at }) => at === undefined || !isBlank(table, key));
    const { length } = state.items;
    const size = held.length < length && length < MOST_ITEMS ? { size: length } : {};
    if (old && held.length > 0) {
      for (const { key, value = key } of held)
        for (const each of [key, value]) this.ref(each, true);
      return true;
    }
    this.emit({ type: 'table', ...table.step, ...size }, declared);
    for (const entry of held) this.store(table, entry);
    return false;
  }

  /** The answer is read from the table as it was just before. */
  ask(id: Value, key: Value, use: Key['use']): void {
    const table = this.tables.get(id as number);
    if (!table || this.ownerOf(id) !== undefined) return;
    const { kind, items, values } = this.table(id)!;
    if (use === 'write') table.indexed = true;
    const byIndex = kind === 'list' && use !== 'member';
    // A write is worth a look-up only where it misses the list.
    if (use === 'write' && (!byIndex || Number(key) in items)) return;
    if (typeof key === 'string' ? !EXACT_KEY.test(key) : !this.isNode(key)) return;
    const at = byIndex ? Number(key) : items.indexOf(key);
    const found = byIndex ? items[at] : use === 'index' ? values?.[at] : undefined;
    if (kind === 'list' && items.length >= MOST_ITEMS && items[at] === undefined) return;
    const hit = byIndex ? found !== undefined && !isBlank(table, found) : at >= 0;
    const step = { type: 'look-up', ...table.step, key: this.ref(key), hit } as const;
    this.emit(
      hit && found !== undefined && found !== 'true' ? { ...step, found: this.ref(found) } : step,
    );
  }

  private node(id: number): NodeState {
    return this.states.get(id) as NodeState;
  }

  private table(value: Value): TableState | undefined {
    const state = this.states.get(value as number);
    return state?.kind === 'node' ? undefined : state;
  }

  /** Another node that has the same list. */
  private sharerOf(id: number): number | undefined {
    const { list } = this.node(id);
    const state = this.table(list);
    for (const [other, node] of state ? this.numbers : []) {
      const its = this.node(other).list;
      const isSame =
        its === list || (state!.storage && state!.storage === this.table(its)?.storage);
      if (other !== id && isSame) return node;
    }
    return undefined;
  }

  private tellList(id: number, old?: true): void {
    const { list } = this.node(id);
    const items =
      this.table(list)?.items.map((item) => this.ref(item, old)) ?? String(this.ref(list));
    const step = { type: 'list', node: this.numbers.get(id)!, items } as const;
    const sharedWith = this.sharerOf(id);
    this.emit(sharedWith === undefined ? step : { ...step, sharedWith });
  }

  private tellGrowth(id: number, before: Value[], replaced: boolean): void {
    const { items } = this.table(this.node(id).list)!;
    if (replaced || before.some((item, at) => item !== items[at])) return this.tellList(id);
    for (const item of items.slice(before.length)) {
      this.emit({ type: 'link', node: this.numbers.get(id)!, to: this.ref(item) });
    }
  }

  private tellChange(id: number, was: TableState): void {
    const table = this.tables.get(id)!;
    const now = this.table(id)!;
    const changed = [...now.items.keys()].filter((at) => now.items[at] !== was.items[at]);
    if (changed.length === now.items.length) table.filler = fillerOf(now) ?? table.filler;
    if (now.kind === 'list' && table.indexed && now.items.length === was.items.length) {
      for (const at of changed) {
        const key = String(at);
        if (!isBlank(table, now.items[at])) this.store(table, { key, value: now.items[at] });
        else if (!BLANKS.includes(was.items[at])) this.remove(table, { key });
      }
      return;
    }
    const [before, after] = differingParts(entriesOf(was), entriesOf(now));
    // An array that is given its length gains many empty slots, and no items.
    const counts = ({ key, at }: Entry): boolean =>
      at === undefined || changed.length < 2 || !isBlank(table, key);
    const gone = without(before, after, ({ key }) => key).filter(counts);
    const come = without(after, before, ({ key, value }) => JSON.stringify([key, value]));
    for (const entry of gone.reverse()) this.remove(table, entry);
    for (const entry of come.filter(counts)) this.store(table, entry);
  }

  /** A mark of `true` is a key without a value, as in a set. */
  private store({ step }: Table, { key, value, ...place }: Entry): void {
    const store = { type: 'store', ...step, key: this.ref(key), ...place } as const;
    this.emit(
      value === undefined || value === 'true' ? store : { ...store, value: this.ref(value) },
    );
  }

  private remove({ step }: Table, { key, at }: Entry): void {
    this.emit({ type: 'remove', ...step, key: this.ref(key), ...(at !== undefined && { at }) });
  }
}

function isBlank({ filler }: Table, item: Value): boolean {
  return filler === undefined ? BLANKS.includes(item) : item === filler;
}

function entriesOf({ kind, items, values }: TableState): Entry[] {
  return items.map((key, at) => (kind === 'list' ? { key, at } : { key, value: values?.[at] }));
}

/** Leaves out what both begin and end with, so that of equal items the right one is said to go. */
function differingParts(a: Entry[], b: Entry[]): [Entry[], Entry[]] {
  const isSame = (x?: Entry, y?: Entry): boolean => x?.key === y?.key && x?.value === y?.value;
  const shorter = Math.min(a.length, b.length);
  let [head, tail] = [0, 0];
  while (head < shorter && isSame(a[head], b[head])) head++;
  while (head + tail < shorter && isSame(a.at(-1 - tail), b.at(-1 - tail))) tail++;
  return [a.slice(head, a.length - tail), b.slice(head, b.length - tail)];
}

/** Takes away each of the others once. */
function without(entries: Entry[], others: Entry[], identify: (entry: Entry) => Value): Entry[] {
  const counts = new Map<Value, number>();
  const count = (entry: Entry, by: number): number => {
    const key = identify(entry);
    return counts.set(key, (counts.get(key) ?? 0) + by).get(key)!;
  };
  for (const entry of others) count(entry, 1);
  return entries.filter((entry) => count(entry, -1) < 0);
}

/** What every slot of a list holds, if that is no node. */
function fillerOf({ kind, items }: TableState): Value | undefined {
  const [first] = items;
  const isFilled = kind === 'list' && items.length > 1 && items.every((item) => item === first);
  return isFilled && typeof first === 'string' && first !== 'true' ? first : undefined;
}
