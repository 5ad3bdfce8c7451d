import type { Place } from '../../../../runner/observation';
import type { Span } from '../../../../runner/steps';
import { describeThrown } from '../thrown';
import { actionOf, Ledger } from './ledger';
import type { Frame, Recorder } from './recorder';
import { asKey, isKeyed, isObject, spyOnIndex, spyOnMethod, startOf, type Use } from './tables';

type Site<Facts> = Place & Facts;
type TableSite = Site<{ table?: string }>;
/** A global has the line at which it is `declared`, or else first set. */
type VariableSite = Site<{ name: string; owner?: string; declared?: number; update?: boolean }>;
type FieldSite = TableSite & { name: string; written: boolean };

/** What rewritten code calls. A probe gives back the value that it was given, or a stand-in. */
export class Probes {
  readonly spans: Span[] = [];
  readonly ledger = new Ledger();
  /** There is one during the traced call only. */
  recorder?: Recorder;

  outline({ spans }: Site<{ spans: Span[] }>): void {
    for (const span of spans) this.spans.push(span);
  }

  line(place: Place): void {
    this.inFrame((recorder, frame) => {
      if (frame.arrived !== undefined && frame.place.line === place.line) return;
      Object.assign(frame, { place, arrived: true });
      recorder.add(place, { type: 'line' });
    });
  }

  round(place: Place): void {
    this.inFrame((recorder, frame) => {
      if (!frame.arrived || frame.place.line !== place.line) recorder.add(place, { type: 'line' });
      Object.assign(frame, { place, arrived: false });
    });
  }

  enter({ name, ...place }: Site<{ name: string }>, given: object): void {
    this.inFrame((recorder) => {
      const refs = Object.entries(given).map(([key, value]) => [key, recorder.ref(value)] as const);
      const argument = (refs.find(([, ref]) => typeof ref === 'number') ?? refs[0])?.[1];
      recorder.frames.push({ place });
      recorder.add(place, { type: 'call', name, argument, parameters: Object.fromEntries(refs) });
    });
  }

  give<T>(place: Place, value?: T): T | undefined {
    this.inFrame((recorder, frame) => {
      frame.end = { ...place, type: 'return', value: recorder.ref(value) };
    });
    return value;
  }

  fail(_: Place, error: unknown): void {
    this.inFrame((_, frame) => {
      frame.end = { ...frame.place, type: 'throw', text: describeThrown(error, {}).text };
    });
  }

  leave(place: Place): void {
    this.inFrame((recorder, { end }) => {
      recorder.frames.pop();
      recorder.add(end ?? place, end ?? { type: 'return', value: 'undefined', implicit: true });
    });
  }

  made<T>(place: Place, value: T): T {
    const { recorder } = this;
    if (recorder) recorder.observe(place, () => recorder.heap.idOf(value));
    else if (isObject(value)) this.ledger.old.add(value);
    return value;
  }

  /** Lets other probes run after an expression, as further arguments. */
  first<T>(_: Place, value: T): T {
    return value;
  }

  assigned({ name, owner, declared, update, ...place }: VariableSite, value: unknown): void {
    const { recorder } = this;
    if (declared !== undefined) this.ledger.assign({ ...place, line: declared, name });
    recorder?.observe(place, () =>
      recorder.add(place, { type: 'assign', name, value: recorder.ref(value), owner, update }),
    );
  }

  named<T>(site: TableSite & { fresh: boolean }, value: T): T {
    if (!isObject(value) || !this.mayBeTable(value)) return value;
    const plain =
      isKeyed(value) ||
      Array.isArray(value) ||
      ArrayBuffer.isView(value) ||
      Object.keys(value).length === 0;
    const isList = /\.neighbou?rs$/.test(site.table!);
    if (plain && !isList && this.ledger.christen(value, site, site.table) && site.fresh) {
      startOf(value).forEach(this.teller(site, value));
    }
    return value;
  }

  field<T>({ name, written, ...place }: FieldSite, value: T): T {
    const { recorder } = this;
    const absent = !written && (value ?? null) !== null && !(name in Object(value));
    if (!absent && !written) return value;
    recorder?.observe(recorder.frame.place, () => {
      const from = recorder.ref(value);
      if (absent) recorder.add(place, { type: 'absent', name, from });
    });
    return value;
  }

  method(site: FieldSite, value: unknown): unknown {
    this.field(site, value);
    return isObject(value) ? spyOnMethod(value, site.name, this.teller(site, value)) : value;
  }

  indexed(site: TableSite, value: unknown): unknown {
    return Object(value) === value ? spyOnIndex(value!, this.teller(site, value!)) : value;
  }

  key(_: Place, key: unknown): unknown {
    return asKey(key);
  }

  private teller(site: TableSite, value: object): (use: Use) => void {
    return (use) => {
      const { recorder, ledger } = this;
      if (!this.mayBeTable(value)) return;
      ledger.christen(value, site, site.table);
      const table = ledger.use(value, use);
      if (table === undefined) return;
      recorder?.observe(site, () => recorder.add(site, actionOf(use, table, recorder)));
    };
  }

  private mayBeTable(value: object): boolean {
    const heap = this.recorder?.heap;
    return !heap || (!heap.knows(value) && heap.ownerOf(value) === undefined);
  }

  private inFrame(record: (recorder: Recorder, frame: Frame) => void): void {
    const { recorder } = this;
    recorder?.observe(recorder.frame.place, () => record(recorder, recorder.frame));
  }
}
