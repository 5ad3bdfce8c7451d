/** Turns the probes of a traced call into steps. */
import type { Place, Ref } from '../../../runner/observation';
import type { Probe, ProbeReader, Value } from '../../../runner/probes';
import type { Ended, Returned, Threw } from '../../../runner/protocol';
import {
  type Action,
  type Leftover,
  type Step,
  type Trace,
  TRACE_BOUNDS,
} from '../../../runner/steps';
import { Heap } from './heap';
import type { ProbeMap, Site, Statement, Target } from './sites';

/** One of the user's functions, while it runs. */
interface Frame {
  name: string;
  statement: Statement;
  /** What each site that reports a table has last reported. */
  tables: Map<number, Value>;
  /** The `return` that it has come to, after which a `finally` may still run. */
  returning?: Statement;
  result?: Ref;
  /** Whether its statement has just been come to, and is not a loop that has gone round. */
  isFresh?: boolean;
}

export class StepReader implements ProbeReader {
  private readonly steps: Step[] = [];
  private readonly frames: Frame[] = [];
  private readonly leftovers: Leftover[] = [];
  private readonly heap = new Heap((action, place) => this.add(action, place));
  /** The throws of an error that nothing has caught yet, and how many calls they have left open. */
  private unwinding = { throws: [] as { text: string }[], depth: 0 };
  private afterOtherCalls = false;
  private first?: Probe;
  private cut = false;
  /** A clause on why there can be no trace. */
  private obstacle?: string;

  constructor(private readonly map: ProbeMap) {}

  begin(afterOtherCalls: boolean): void {
    this.afterOtherCalls = afterOtherCalls;
  }

  read(probe: Probe): boolean {
    try {
      if (!this.first) this.heap.begin((this.first = probe).values, probe.changes);
      else if (probe.thread !== this.first.thread)
        this.obstacle = 'it runs in more than one thread';
      else this.follow(probe);
    } catch {
      // The recorder is in the attempt's process, whose memory the attempt may have spoilt.
      this.obstacle = 'what its probes reported makes no sense';
    }
    const { given, others } = this.heap.counts;
    const { steps, nodesPerOriginal, spareNodes } = TRACE_BOUNDS;
    this.cut = this.steps.length >= steps || others > given * nodesPerOriginal + spareNodes;
    return !this.cut && !this.obstacle;
  }

  finish(end: Returned | Threw | Ended | null): Trace | string {
    if (this.obstacle) return this.obstacle;
    if (this.steps.length === 0) return 'no line of it could be followed';
    const cut = this.cut || end === null;
    if (!cut && end?.type === 'threw') {
      while (this.frames.length > 0) this.unwind();
      for (const step of this.unwinding.throws) step.text = end.text;
    }
    const steps = this.steps.slice(0, TRACE_BOUNDS.steps);
    return { steps, cut, outline: this.map.outline, leftovers: this.leftovers };
  }

  private get frame(): Frame | undefined {
    return this.frames.at(-1);
  }

  /** What has changed since the last probe is put down to the statement that was then running. */
  private follow({ site: index, values, changes }: Probe): void {
    const site: Site | undefined = this.map.sites[index];
    this.heap.update(changes, this.frame?.statement.replacesList ?? false);
    if (site?.type === 'call') this.call(site, values);
    else if (site && this.frame) this.followInFrame(this.frame, site, index, values);
    for (const { id } of changes) this.heap.ref(id);
  }

  private followInFrame(frame: Frame, site: Site, index: number, values: Value[]): void {
    const [value] = values;
    if (site.type === 'leave') return this.leave(frame, value);
    if (site.type === 'unwind') return this.unwind();
    // A `continue` goes back to its loop's line with no probe on the way.
    if (site.type === 'line' || site.statement !== frame.statement)
      this.reach(frame, site.statement, site.type === 'line' && !site.again);
    for (const each of values) this.noteRead(each);
    switch (site.type) {
      case 'set':
        for (const [at, target] of site.targets.entries()) {
          const update = target.update && !(target.starts && frame.isFresh);
          this.meet(values[at], target.name, !update);
          if (target.isVariable) this.assign({ ...target, update }, values[at]);
        }
        return;
      case 'table':
        frame.tables.set(index, value);
        return this.meet(value, site.name, false);
      case 'key':
        return this.heap.ask(frame.tables.get(site.table)!, value, site.use);
      case 'result':
        frame.result = this.heap.ref(value);
    }
  }

  private call(site: Site & { type: 'call' }, values: Value[]): void {
    const { name, statement, body } = site;
    const caller = this.frame?.statement;
    const meetTables = (): void =>
      site.parameters.forEach((each, at) => this.meet(values[at], each, true, caller));
    // A new table that the calling line has not made is a copy, which is made at the heading.
    if (caller?.makesTable) meetTables();
    const given = values.find((value) => this.heap.isNode(value)) ?? values[0];
    const argument = given === undefined ? {} : { argument: this.heap.ref(given) };
    const named = site.parameters.map((each, at) => [each, this.heap.ref(values[at])]);
    const frame: Frame = { name, statement, tables: new Map() };
    this.frames.push(frame);
    this.add({ type: 'call', name, ...argument, parameters: Object.fromEntries(named) });
    meetTables();
    if (body) this.reach(frame, body);
  }

  private reach(frame: Frame, statement: Statement, isFresh = true): void {
    if (this.frames.length <= this.unwinding.depth) this.unwinding = { throws: [], depth: 0 };
    frame.statement = statement;
    frame.isFresh = isFresh;
    if (statement.span.jump === 'return') {
      frame.returning = statement;
      frame.result = statement.constant;
    }
    this.add({ type: 'line' });
  }

  private leave({ returning, result }: Frame, given: Value | undefined): void {
    const value = given === undefined ? (result ?? 'nothing') : this.heap.ref(given);
    if (returning) this.add({ type: 'return', value }, returning.span);
    else this.add({ type: 'return', value, implicit: true });
    this.frames.pop();
  }

  /** Only an error that ends the call has its words reported. */
  private unwind(): void {
    this.add({ type: 'throw', text: 'an error' });
    this.frames.pop();
    this.unwinding.throws.push(this.steps.at(-1) as Step & { type: 'throw' });
    this.unwinding.depth = this.frames.length;
  }

  /** A table's own steps tell what becomes of it. */
  private assign({ name, owner, update }: Target, value: Value): void {
    if (typeof value === 'number' && !this.heap.isNode(value)) return;
    this.add({
      type: 'assign',
      name,
      value: this.heap.ref(value),
      ...(owner && { owner }),
      ...(update && { update }),
    });
  }

  /**
   * A table that is first met as it is set or passed was just made, unless the statement that it
   * comes from reads a field or a global that may be the same table.
   */
  private meet(value: Value, name: string, isSet: boolean, from = this.frame?.statement): void {
    if (!this.heap.isNewTable(value)) return;
    const isUnmet = (each: string): boolean =>
      this.map.outer.has(each) && !this.heap.hasTable(each);
    const outer = (isSet ? from?.outerUses : name.split('.'))?.find(isUnmet);
    const declared = outer === undefined ? undefined : this.map.outer.get(outer);
    if (this.heap.name(value, name, declared, declared && this.afterOtherCalls))
      this.leftovers.push({ name: outer!, ...declared! });
  }

  /** A loop that counts through a list reads it at every turn, which is worth one step. */
  private noteRead(list: Value): void {
    const node = this.heap.ownerOf(list);
    const last = this.steps.at(-1);
    if (node === undefined || node >= this.heap.counts.given) return;
    if (last?.type !== 'read' || last.node !== node) this.add({ type: 'read', node });
  }

  /** Between two calls from outside, what happens is put down to the last line that ran. */
  private get place(): Place | undefined {
    return this.frame?.statement.span ?? this.steps.at(-1) ?? this.map.outline[0];
  }

  private add(action: Action, place = this.place): void {
    if (place) this.steps.push({ file: place.file, line: place.line, ...action });
  }
}
