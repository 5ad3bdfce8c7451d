import type { Graph } from '../../../cases/graph';
import type { Place, Ref } from '../../runner/observation';
import type { Span, Step, Trace } from '../../runner/steps';
import type { Terms } from '../../runner/terms';
import { NodeNames } from './node-names';

/** A step, with its index in the trace and that of the `call` in whose function it was taken. */
export type Event<Type extends Step['type'] = Step['type']> = Step & {
  type: Type;
  time: number;
  frame: number;
};

/** What a line did or failed to do, and the advice that follows from it. */
export interface Clue extends Place {
  note: string;
  time: number;
  hint?: string;
  /** Set if this is the step at which the call goes wrong. */
  wrongAt?: number;
}

export function clue(at: Place & { time?: number }, note: string, hint?: string): Clue {
  return { file: at.file, line: at.line, time: at.time ?? Infinity, note, hint };
}

export function wrong(at: Event, note: string, hint?: string): Clue {
  return { ...clue(at, note, hint), wrongAt: at.time };
}

export function onSameLine(a: Place, b: Place): boolean {
  return a.line === b.line && a.file === b.file;
}

export function holds(span: Span, { file, line }: Place): boolean {
  return span.file === file && span.line <= line && line <= span.last;
}

/** A trace, and the questions that can be put to it. */
export class Story {
  readonly events: Event[] = [];
  readonly outline: Span[];
  readonly names: NodeNames;
  private readonly callers = new Map<number, Event | undefined>();

  constructor(
    readonly graph: Graph,
    readonly trace: Trace,
    readonly terms: Terms,
  ) {
    this.outline = trace.outline ?? [];
    this.names = new NodeNames(graph.length);
    const open: { frame: number; line?: Event }[] = [{ frame: -1 }];
    for (const [time, step] of trace.steps.entries()) {
      if (step.type === 'call') this.callers.set(time, open.at(-1)!.line);
      if (step.type === 'call') open.push({ frame: time });
      const top = open.at(-1)!;
      const event = { ...step, time, frame: top.frame };
      if (step.type === 'call' || step.type === 'line') top.line = event;
      if ((step.type === 'return' || step.type === 'throw') && open.length > 1) open.pop();
      this.events.push(event);
      this.names.follow(step);
    }
  }

  all<Type extends Step['type']>(...types: Type[]): Event<Type>[] {
    return this.events.filter((event): event is Event<Type> => types.includes(event.type as Type));
  }

  /** The call in whose function a step was taken. */
  callOf({ frame }: Event): Event<'call'> | undefined {
    return this.events[frame] as Event<'call'> | undefined;
  }

  /** The line that made that call. */
  callerOf({ frame }: Event): Event | undefined {
    return this.callers.get(frame);
  }

  /** The calls that were open at a step, outermost first. */
  stackAt(event: Event): Event<'call'>[] {
    const stack: Event<'call'>[] = [];
    for (let at: Event | undefined = event; at && at.frame >= 0; at = this.callerOf(at)) {
      stack.push(this.callOf(at)!);
    }
    return stack.reverse();
  }

  /** The innermost loop or branch that a line stands in, within its function. */
  around(place: Place, type: 'loop' | 'branch'): Span | undefined {
    const span = this.outline
      .filter(
        (each) =>
          holds(each, place) &&
          (each.type === type ||
            (each.type === 'function' && each.line < place.line && type === 'branch')),
      )
      .sort((a, b) => a.line - b.line)
      .at(-1);
    return span?.type === type ? span : undefined;
  }

  /** The innermost loop that a line stands in, other than one that it begins itself. */
  loopOver(place: Place, note: string): Clue[] {
    const loop = this.outline.findLast(
      (each) => each.type === 'loop' && holds(each, place) && !onSameLine(each, place),
    );
    return loop ? [clue(loop, `is the loop that ${note}`)] : [];
  }

  /** Whether a line is the test of a branch. */
  isTest(line: Place): boolean {
    return this.outline.some((span) => span.type === 'branch' && onSameLine(span, line));
  }

  isInput(ref: Ref | undefined): ref is number {
    return typeof ref === 'number' && ref < this.graph.length;
  }

  isNothing(ref: Ref | undefined): boolean {
    return typeof ref === 'string' && this.terms.nothing.includes(ref);
  }

  /** The input's node that this is a copy of. */
  originalOf(ref: Ref | undefined): number | undefined {
    return typeof ref === 'number' ? this.names.made.get(ref)?.original : undefined;
  }

  /** Whether a key is a node of the input, its copy or its value. */
  standsFor(key: Ref | undefined, original: number): boolean {
    if (typeof key !== 'string') return key === original || this.originalOf(key) === original;
    return /^(?:the \w+ )?["']?(\d+)["']?$/.exec(key)?.[1] === String(original + 1);
  }

  /** The input's node that a key stands for, or -1. */
  meantBy(key: Ref): number {
    return this.graph.findIndex((_, id) => this.standsFor(key, id));
  }

  name(ref: Ref): string {
    return this.names.of(ref);
  }

  /** The same, where it goes without saying that a node is the input's. */
  brief(ref: Ref): string {
    return this.isInput(ref) ? `node ${ref + 1}` : this.name(ref);
  }
}
