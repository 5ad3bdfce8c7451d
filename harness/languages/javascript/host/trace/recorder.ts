import type { Place, Ref } from '../../../../runner/observation';
import { type Action, type Span, type Step, TRACE_BOUNDS } from '../../../../runner/steps';
import { Heap, type Input } from './heap';

/** One of the user's functions, while it runs. */
export interface Frame {
  place: Place;
  /** Whether the line has only just been reached, so that a loop on it is in its first round. */
  arrived?: boolean;
  end?: Step;
}

/** Writes down the steps of one call. */
export class Recorder {
  readonly steps: Step[] = [];
  readonly frames: Frame[];
  readonly heap: Heap;
  /** Set while the recorder is at work, since reading a node may run one of the user's getters. */
  busy = false;

  constructor(
    input: Input,
    private place: Place,
    /** Called at a bound. It does not return. */
    private readonly cut: () => void,
  ) {
    this.frames = [{ place }];
    this.heap = new Heap(input, {
      changed: (action) => this.add(this.place, action),
      read: (node) => this.noteRead(node),
      overflowed: cut,
    });
  }

  get frame(): Frame {
    return this.frames.at(-1)!;
  }

  /** Makes the call. An entry that tells nothing of itself, as an async one, is spoken for. */
  run<Start>(name: string, spans: Span[], start: Start, clone: (start: Start) => unknown): unknown {
    const result = clone(start);
    this.observe(this.frame.place, () => {
      const [first] = this.steps;
      if (this.steps.at(-1)?.type === 'return' && this.frame.arrived === undefined) return;
      const heading = spans.findLast(
        ({ type, file, line, last }) =>
          type === 'function' && file === first?.file && line <= first.line && first.line <= last,
      );
      if (!heading) return;
      const { file, line } = heading;
      this.steps.unshift({ type: 'call', name, argument: this.ref(start), file, line });
      this.add(heading, { type: 'return', value: this.ref(result) });
    });
    return result;
  }

  /** What reads the input from now on is the observer. */
  close(): void {
    this.busy = true;
  }

  /** Puts what has become of the nodes down to a line, and then records what happens next. */
  observe(blamed: Place, record?: () => void): void {
    if (this.busy) return;
    this.busy = true;
    this.place = blamed;
    try {
      this.heap.compare();
      record?.();
    } finally {
      this.busy = false;
    }
  }

  add({ file, line }: Place, action: Action): void {
    if (this.steps.push({ ...action, file, line }) >= TRACE_BOUNDS.steps) this.cut();
  }

  ref(value: unknown): Ref {
    return this.heap.ref(value);
  }

  /** A loop that counts through a list reads it at every turn, which is worth one step. */
  private noteRead(node: number): void {
    const last = this.steps.at(-1);
    if (this.busy || (last?.type === 'read' && last.node === node)) return;
    this.add(this.frame.place, { type: 'read', node });
  }
}
