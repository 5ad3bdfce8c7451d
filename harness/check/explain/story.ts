/** A trace, with each step set in its call, its statement and its round of a loop. */
import type { Graph } from '../../../cases/graph';
import type { Place, Ref } from '../../runner/observation';
import type { Span, Step, Trace } from '../../runner/steps';
import type { Terms } from '../../runner/terms';
import { NodeNames } from './node-names';

export type Event<Type extends Step['type'] = Step['type']> = Step & {
  type: Type;
  /** Its index in the trace. */
  time: number;
  /** The time of the `call` in whose function it was taken. */
  frame: number;
  /** The time at which its statement began to run. */
  visit: number;
};

export type TableEvent = Event<'table' | 'look-up' | 'store' | 'remove'>;

/** What the tracers call a function that has no name. */
const CALLBACKS = ['the callback', 'lambda'];

export function onSameLine(a: Place, b: Place): boolean {
  return a.line === b.line && a.file === b.file;
}

export function holds(span: Span, { file, line }: Place): boolean {
  return span.file === file && span.line <= line && line <= span.last;
}

/** Whether a statement only assigns one variable to another. */
export function isAliasing({ type, sets, uses, mentions = [] }: Span): boolean {
  return type === 'statement' && sets.length === 1 && uses.length === 1 && mentions.length === 0;
}

export function ofType<Type extends Step['type']>(
  events: Event[],
  ...types: Type[]
): Event<Type>[] {
  return events.filter((event): event is Event<Type> => types.includes(event.type as Type));
}

/** Hosts write a number in digits, with or without words before it. */
export function numberIn(ref: Ref | undefined): number | undefined {
  const digits = typeof ref === 'string' && /^(?:the \w+ )?["']?(-?\d+)["']?$/.exec(ref)?.[1];
  return digits ? Number(digits) : undefined;
}

/** `seen`, for a table or a variable that goes by `self.seen`. */
export function lastName(name: string): string {
  return name.slice(name.lastIndexOf('.') + 1);
}

/**
 * The callback of a `forEach` is the body of a loop. Its
 * calls become assignments and its returns the loop's own line, so each step keeps its index.
 */
function withCallbacksAsLoops({ steps, outline = [] }: Trace): { steps: Step[]; outline: Span[] } {
  const open: (Step & { type: 'call' })[] = [];
  const headings = steps.map((step) => {
    if (step.type === 'call') open.push(step);
    const call = step.type === 'return' ? open.pop() : step.type === 'call' ? step : undefined;
    if (step.type === 'throw') open.pop();
    if (!call || !CALLBACKS.includes(call.name)) return undefined;
    return outline.findLast((span) => span.type === 'function' && onSameLine(span, call));
  });
  const isForEach = (heading: Span | undefined): boolean =>
    outline.some((span) => heading && holds(span, heading) && span.mentions?.includes('forEach'));
  const loops = new Set([...new Set(headings)].filter(isForEach));
  for (const [time, step] of steps.entries()) {
    if (step.type === 'return' && typeof step.value === 'number') loops.delete(headings[time]);
  }
  const asRound = (step: Step, time: number): Step => {
    const loop = headings[time];
    if (!loop || !loops.has(loop)) return step;
    const place = { file: loop.file, line: loop.line };
    return step.type === 'call' && step.argument !== undefined
      ? { ...place, type: 'assign', name: loop.sets[0], value: step.argument }
      : { ...place, type: 'line' };
  };
  const asLoop = (span: Span): Span => {
    const owner = outline.findLast((each) => each.type === 'function' && holds(each, span));
    if (loops.has(span)) return { ...span, type: 'loop', declares: span.sets };
    return owner && loops.has(owner) && span.jump === 'return'
      ? { ...span, jump: 'continue' }
      : span;
  };
  return { steps: steps.map(asRound), outline: outline.map(asLoop) };
}

/** The node or other value that a step made, fetched, set or passed on. */
export function valueOf(event: Event): Ref | undefined {
  if (event.type === 'make') return event.node;
  if (event.type === 'look-up') return event.found;
  if (event.type === 'call') return event.argument;
  if (event.type === 'remove') return event.key;
  return event.type === 'assign' || event.type === 'return' ? event.value : undefined;
}

export class Story {
  readonly events: Event[] = [];
  /** Each span comes after those that hold it. */
  readonly outline: Span[];
  readonly names: NodeNames;
  /** By a call's time: the line that made it. */
  private readonly callers = new Map<number, Event | undefined>();
  private readonly byFrame = new Map<number, Event[]>();
  private readonly byTable = new Map<number | undefined, TableEvent[]>();
  private readonly linesRun = new Set<string>();
  private readonly answers = new Map<string, unknown>();

  constructor(
    readonly graph: Graph,
    readonly trace: Trace,
    readonly terms: Terms,
  ) {
    const { steps, outline } = withCallbacksAsLoops(trace);
    this.outline = outline.toSorted((a, b) => a.line - b.line || b.last - a.last);
    this.names = new NodeNames(graph.length);
    const open: { frame: number; visit: number; line?: Event }[] = [{ frame: -1, visit: 0 }];
    for (const [time, step] of steps.entries()) {
      if (step.type === 'call') {
        this.callers.set(time, open.at(-1)!.line);
        open.push({ frame: time, visit: time });
      }
      const top = open.at(-1)!;
      if (step.type === 'line' && !this.goesOn(step, top.frame)) top.visit = time;
      const event = { ...step, time, frame: top.frame, visit: top.visit };
      if (step.type === 'line' || step.type === 'call') top.line = event;
      this.add(event);
      if ((step.type === 'return' || step.type === 'throw') && open.length > 1) open.pop();
    }
  }

  all<Type extends Step['type']>(...types: Type[]): Event<Type>[] {
    return this.remember(`all ${types.join()}`, () => ofType(this.events, ...types));
  }

  /** The steps of the call that took this one, without those of the calls that it made. */
  inFrame({ frame }: Event): Event[] {
    return this.byFrame.get(frame)!;
  }

  /** All that was done with the same table. */
  inTable({ id }: TableEvent): TableEvent[] {
    return this.byTable.get(id)!;
  }

  callOf({ frame }: Event): Event<'call'> | undefined {
    return this.events[frame] as Event<'call'> | undefined;
  }

  callerOf({ frame }: Event): Event | undefined {
    return this.callers.get(frame);
  }

  /** A call or a return is the doing of the calling line, and any other step its own. */
  doerOf(event: Event): Event {
    return (
      (event.type === 'call' || event.type === 'return' ? this.callerOf(event) : event) ?? event
    );
  }

  /** Whether a step was taken in a function that only does as it is told: it has no loop, does not call itself and reads no list. */
  isHelper(event: Event): boolean {
    const [own] = this.around(this.callOf(event) ?? event, 'function');
    return this.remember(
      `helper ${own?.file} ${own?.line}`,
      () =>
        own !== undefined &&
        event.frame > 0 &&
        !this.outline.some(
          (span) =>
            holds(own, span) &&
            (span.type === 'loop' || this.namesAt(span).includes(this.callOf(event)!.name)),
        ) &&
        !this.all('read').some((read) => holds(own, read)),
    );
  }

  /** A step, then the statements that were waiting for its call, innermost first. */
  stackAt(event: Event): Event[] {
    const stack = [event];
    for (const each of stack) if (this.callerOf(each)) stack.push(this.callerOf(each)!);
    return stack;
  }

  /** The spans that hold a line, innermost first. */
  around(place: Place, ...types: Span['type'][]): Span[] {
    const fits = ({ type }: Span): boolean => types.length === 0 || types.includes(type);
    const spans = this.remember(`around ${place.file} ${place.line} ${types.join()}`, () =>
      this.outline.filter((span) => holds(span, place) && fits(span)).reverse(),
    );
    return spans.filter((span) => span.type !== 'function' || !this.isBefore(span, place));
  }

  /** Whether a place only shares its line with the heading of a function, such as its callback. */
  private isBefore(heading: Span, place: Place | Event | Span): boolean {
    if (place.line > heading.line) return false;
    if ('frame' in place) return !onSameLine(this.callOf(place) ?? heading, heading);
    return 'last' in place && this.outline.indexOf(place) < this.outline.indexOf(heading);
  }

  /** The statements that begin on a line, or else the one that runs on over it. */
  statementsAt(place: Place): Span[] {
    const spans = this.around(place, 'statement', 'branch', 'loop');
    const own = spans.filter((span) => span.line === place.line);
    return own.length > 0 ? own : spans.slice(0, 1);
  }

  /** The variables, fields and functions that a line's statement names. */
  namesAt(place: Place): string[] {
    return this.statementsAt(place).flatMap(({ uses, mentions = [] }) => [...uses, ...mentions]);
  }

  namesList(place: Place): boolean {
    return this.namesAt(place).includes(this.terms.neighbors);
  }

  /** A table's name, and those of the variables that are simply assigned to it or from it. */
  aliasesOf(name: string): string[] {
    const pairs = this.outline.filter(isAliasing).map(({ sets, uses }) => [sets[0], uses[0]]);
    const isTable = (each: string): boolean =>
      this.all('table').some(({ table }) => table === each);
    return [name, ...pairs.filter((pair) => pair.includes(name) && pair.every(isTable)).flat()];
  }

  /** The step that set the variable of the loop over a list, in the round that took some step. */
  neighbourAt(event: Event): Event<'assign'> | undefined {
    const loop = this.loopOf(event);
    const earlier = this.inFrame(event).filter(({ time }) => time < event.time);
    const read = ofType(earlier, 'read').at(-1);
    const picks = ofType(earlier, 'assign').filter(
      (each) =>
        read && each.visit >= read.visit && this.isInput(each.value) && this.loopOf(each) === loop,
    );
    return picks.findLast(({ value }) => this.graph[read!.node].includes(Number(value) + 1));
  }

  hasRun({ file, line }: Place): boolean {
    return this.linesRun.has(`${file}:${line}`);
  }

  /** The innermost loop that holds a line, within its function. */
  loopOf(place: Place, other?: Span): Span | undefined {
    const span = this.around(place, 'loop', 'function').find((each) => each !== other);
    return span?.type === 'loop' ? span : undefined;
  }

  /** A call's own steps from this one on, until the loop begins again or is left. */
  restOfRound(event: Event, loop: Span | undefined): Event[] {
    const own = this.inFrame(event);
    const start = own.indexOf(event);
    const isOver = (each: Event): boolean =>
      each.type === 'line' &&
      loop !== undefined &&
      (!holds(loop, each) || (onSameLine(each, loop) && loop.last > loop.line));
    let end = start + 1;
    while (end < own.length && !isOver(own[end])) end++;
    return own.slice(start, end);
  }

  /** All the steps from the first of these to the last, with those of the calls between. */
  during(events: Event[]): Event[] {
    const last = events.at(-1)!;
    const next = this.inFrame(last).find(({ time }) => time > last.time);
    return this.events.slice(events[0].time, next?.time ?? last.time + 1);
  }

  /** The step with which each pass over the list of one of the input's nodes began. */
  passesOver(node: number): Event<'read'>[] {
    const passes: Event<'read'>[] = [];
    const ends = new Map<number, number>();
    for (const read of this.all('read').filter((each) => each.node === node)) {
      if (read.time <= (ends.get(read.frame) ?? -1)) continue;
      passes.push(read);
      ends.set(read.frame, this.passFrom(read).at(-1)!.time);
    }
    return passes;
  }

  /** A call's own steps from its reading of a list until it turns to another node. */
  passFrom(read: Event<'read'>): Event[] {
    const round = this.restOfRound(read, this.walkOf(read));
    const end = round.findIndex((each) => each.type === 'read' && each.node !== read.node);
    return end < 0 ? round : round.slice(0, end);
  }

  /** The loop that goes from node to node around a line that reads their lists, if there is one. */
  walkOf(reader: Place): Span | undefined {
    const own = this.statementsAt(reader).find(({ type }) => type === 'loop');
    return this.loopOf(reader, own);
  }

  isInput(ref: Ref | undefined): ref is number {
    return typeof ref === 'number' && ref < this.graph.length;
  }

  isCopy(ref: Ref | undefined): boolean {
    return typeof ref === 'number' && ref >= this.graph.length;
  }

  isNothing(ref: Ref | undefined): boolean {
    return typeof ref === 'string' && [...this.terms.nothing, 'nothing'].includes(ref);
  }

  /** The input's node that this is a copy of, going by its value. */
  originalOf(ref: Ref | undefined): number | undefined {
    return typeof ref === 'number' ? this.names.made.get(ref)?.original : undefined;
  }

  /** The input's node that a key stands for. A table whose first key is 0 counts from there. */
  nodeOfKey(event: Event<'look-up' | 'store' | 'remove'>): number | undefined {
    const { key } = event;
    if (typeof key === 'number') return this.isInput(key) ? key : this.originalOf(key);
    const first = this.inTable(event).find((each) => 'key' in each && typeof each.key === 'string');
    const number = numberIn(key);
    return number === undefined ? undefined : number - Number((first as typeof event).key !== '0');
  }

  protected remember<Answer>(question: string, work: () => Answer): Answer {
    if (!this.answers.has(question)) this.answers.set(question, work());
    return this.answers.get(question) as Answer;
  }

  /** Whether a line step only goes on with a statement that takes several lines. */
  private goesOn(step: Step, frame: number): boolean {
    const [span] = this.statementsAt(step);
    const last = this.byFrame.get(frame)?.at(-1);
    if (!span || !last || span.type !== 'statement' || span.last === span.line) return false;
    if (this.statementsAt(step).length > 1) return false;
    return this.statementsAt(last)[0] === span && last.type !== 'call';
  }

  private add(event: Event): void {
    const push = <Key, Item>(map: Map<Key, Item[]>, key: Key, item: Item): unknown =>
      map.get(key)?.push(item) ?? map.set(key, [item]);
    this.events.push(event);
    this.names.follow(event);
    this.linesRun.add(`${event.file}:${event.line}`);
    push(this.byFrame, event.frame, event);
    if ('table' in event) push(this.byTable, event.id, event);
  }
}
