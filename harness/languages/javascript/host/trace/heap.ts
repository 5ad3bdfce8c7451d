import type { Ref } from '../../../../runner/observation';
import { type Action, TRACE_BOUNDS } from '../../../../runner/steps';
import { describe } from '../describe';

type Holder = Record<string, unknown>;

export interface Input {
  start: unknown;
  size: number;
  fields: { value: string; neighbors: string };
  /** What was made before this call. */
  old: WeakSet<object>;
}

interface Listener {
  changed(action: Action): void;
  read(node: number): void;
  overflowed(): void;
}

/** A node as it was last seen. */
interface Watched {
  id: number;
  value: unknown;
  list: unknown;
  items: unknown[];
  keys: Set<string>;
}

/** Comparing takes time for each node and link at each step, which a huge graph must not add up. */
const MOST_COMPARED = 15_000_000;

const NO_LIST_YET: unknown[] = [];

/** Knows the nodes, and finds what has changed by comparing: no way to change one escapes that. */
export class Heap {
  private readonly nodes = new Map<Holder, Watched>();
  private readonly fields: Input['fields'];
  private readonly old: Input['old'];
  private readonly mostNodes: number;
  private nextId: number;
  private compared = 0;

  constructor(
    { start, size, fields, old }: Input,
    private readonly listener: Listener,
  ) {
    this.fields = fields;
    this.old = old;
    this.nextId = size;
    this.mostNodes = size + TRACE_BOUNDS.spareNodes + TRACE_BOUNDS.nodesPerOriginal * size;
    const input = new Set(start ? [start as Holder] : []);
    for (const node of input) {
      const list = node[fields.neighbors] as Holder[];
      const value = this.valueOf(node) as number;
      const keys = new Set(Object.keys(node));
      this.nodes.set(node, { id: value - 1, value, list, items: [...list], keys });
      for (const next of list) input.add(next);
    }
    for (const [node, { id, list }] of this.nodes) this.watchReads(node, id, list);
  }

  ref(value: unknown): Ref {
    return this.idOf(value) ?? describe(value);
  }

  /** The number of a node. One that is seen for the first time is recorded as made. */
  idOf(value: unknown): number | undefined {
    const node = value as Holder;
    if (this.nodes.has(node) || !this.isNode(value)) return this.nodes.get(node)?.id;
    if (this.nextId >= this.mostNodes) this.listener.overflowed();
    const keys = new Set([this.fields.value, this.fields.neighbors, 'label']);
    const id = this.nextId++;
    const watched = { id, value: this.valueOf(node), list: NO_LIST_YET, items: [], keys };
    this.nodes.set(node, watched);
    const old = this.old.has(node) || undefined;
    this.listener.changed({ type: 'make', node: id, value: shown(watched.value), old });
    this.compareNode(node, watched);
    return id;
  }

  knows(value: unknown): boolean {
    return this.nodes.has(value as Holder);
  }

  ownerOf(list: unknown, besides?: Watched): number | undefined {
    for (const each of this.nodes.values())
      if (each.list === list && each !== besides) return each.id;
    return undefined;
  }

  compare(): void {
    for (const [node, watched] of this.nodes) this.compareNode(node, watched);
    if (this.compared > MOST_COMPARED) this.listener.overflowed();
  }

  private compareNode(node: Holder, watched: Watched): void {
    const { id, keys } = watched;
    const value = this.valueOf(node);
    if (!Object.is(value, watched.value)) {
      watched.value = value;
      this.listener.changed({ type: 'value', node: id, value: shown(value) });
    }
    this.compareList(read(node, this.fields.neighbors), watched);
    for (const name of Object.keys(node)) {
      if (!keys.has(name)) this.listener.changed({ type: 'property', node: id, name });
      keys.add(name);
    }
  }

  private compareList(list: unknown, watched: Watched): void {
    const { id: node, list: old, items: before } = watched;
    const { changed } = this.listener;
    watched.list = list;
    if (!Array.isArray(list)) {
      if (Array.isArray(old) || describe(old) !== describe(list)) {
        changed({ type: 'list', node, items: describe(list) });
      }
      return;
    }
    this.compared += list.length + 4;
    if (list.length > MOST_COMPARED) this.listener.overflowed();
    const kept =
      Array.isArray(old) &&
      list.length >= before.length &&
      before.every((item, index) => Object.is(item, list[index]));
    const sharedWith = list === old ? undefined : this.ownerOf(list, watched);
    if (kept && list.length === before.length && sharedWith === undefined) return;
    const items = (watched.items = Array.from(list));
    if (kept && list === old) {
      for (const item of items.slice(before.length))
        changed({ type: 'link', node, to: this.ref(item) });
    } else changed({ type: 'list', node, items: items.map((item) => this.ref(item)), sharedWith });
  }

  /** What has only one of the fields is most likely meant as a node, and worth following. */
  private isNode(value: unknown): boolean {
    if (typeof value !== 'object' || value === null || Array.isArray(value)) return false;
    const named = [this.fields.value, 'label', 'value'].some((name) => name in value);
    return this.fields.neighbors in value
      ? named
      : typeof this.valueOf(value as Holder) === 'number';
  }

  private valueOf(node: Holder): unknown {
    return read(node, this.fields.value in node ? this.fields.value : 'label');
  }

  private watchReads(node: Holder, id: number, list: unknown): void {
    Object.defineProperty(node, this.fields.neighbors, {
      get: () => (this.listener.read(id), list),
      set: (other) => (list = other),
    });
  }
}

function read(node: Holder, field: string): unknown {
  try {
    return node[field];
  } catch {
    return undefined;
  }
}

function shown(value: unknown): number | string {
  return Number.isFinite(value) ? (value as number) : describe(value);
}
