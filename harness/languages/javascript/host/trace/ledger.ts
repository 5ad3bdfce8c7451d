import type { Place, Ref } from '../../../../runner/observation';
import type { Action, Leftover } from '../../../../runner/steps';
import type { Recorder } from './recorder';
import { isObject, type Use } from './tables';

interface Variable extends Leftover {
  id?: number;
  /** The number of the first call that changed it. */
  changedIn?: number;
}

/** Knows a loaded file's tables and globals by name, and which of them outlive a call. */
export class Ledger {
  readonly leftovers = new Set<Leftover>();
  /** The objects that were made while no call was being traced. */
  readonly old = new WeakSet<object>();
  /** Counts the calls since the file was loaded. */
  private call = 0;
  private tableCount = 0;
  private readonly tables = new WeakMap<object, Variable>();
  private readonly globals = new Map<string, Variable>();

  /** Gives a table a name, unless it has one. Tells whether it was new. */
  christen(table: object, { file, line }: Place, name: string | undefined): boolean {
    if (name === undefined || this.tables.has(table)) return false;
    this.tables.set(table, { file, line, name, id: this.tableCount++ });
    return true;
  }

  /** Notes a use of a table, and gives what to record it under. */
  use(table: object, { type }: Use): Variable | undefined {
    const variable = this.tables.get(table);
    if (!variable) return undefined;
    if (type === 'store' && this.call > 0) variable.changedIn ??= this.call;
    if (variable.changedIn !== undefined && variable.changedIn < this.call) {
      this.leftovers.add(variable);
    }
    return variable;
  }

  assign(global: Leftover): void {
    if (this.call > 0 && !this.globals.has(global.name)) {
      this.globals.set(global.name, { ...global, changedIn: this.call });
    }
  }

  startCall(): void {
    this.call++;
    this.leftovers.clear();
    for (const global of this.globals.values()) this.leftovers.add(global);
  }
}

export function actionOf(use: Use, { name: table, id }: Variable, recorder: Recorder): Action {
  const ref = (value: unknown): Ref =>
    typeof value === 'number' ? String(value) : recorder.ref(value);
  if (use.type === 'table') return { ...use, table, id };
  // A queue's item is often a node together with its copy, or with how far it has got.
  const bundled = isObject(use.key) && recorder.heap.idOf(use.key) === undefined && !('as' in use);
  const parts = bundled ? Object.values(use.key as object).slice(0, 3) : [];
  const key = ref(parts.find((part) => recorder.heap.idOf(part) !== undefined) ?? use.key);
  if (use.type === 'remove') return { ...use, table, id, key };
  if (use.type === 'store') {
    return { ...use, table, id, key, value: 'value' in use ? recorder.ref(use.value) : undefined };
  }
  return {
    ...use,
    table,
    id,
    key,
    found: use.found === undefined ? undefined : recorder.ref(use.found),
  };
}
