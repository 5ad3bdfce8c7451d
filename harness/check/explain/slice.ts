/** What each step of a trace depends on: the steps that gave it data, and the tests that let it run. */
import type { Place, Ref } from '../../runner/observation';
import type { Span } from '../../runner/steps';
import {
  type Event,
  holds,
  isAliasing,
  lastName,
  numberIn,
  ofType,
  onSameLine,
  Story,
  type TableEvent,
} from './story';

/** Far more than the steps that can be shown, and few enough to be quick on the longest trace. */
const LARGEST_SLICE = 300;

/** Of a table that is taken whole, only the latest items are followed. */
const MOST_ITEMS = 12;

export class Slicer extends Story {
  /** These steps and those that led to them, the nearest first. */
  slice(starts: Event[]): Event[] {
    const found = new Set(starts);
    for (const event of found) {
      if (found.size > LARGEST_SLICE) break;
      for (const each of [...this.dataOf(event), ...this.testsOf(event)]) found.add(each);
    }
    return [...found];
  }

  /** The steps that gave a step its data, the latest first. */
  dataOf(event: Event): Event[] {
    return this.remember(`data ${event.time}`, () => this.findData(event));
  }

  private findData(event: Event): Event[] {
    const at = event.type === 'call' ? this.callerOf(event) : event;
    if (!at) return [];
    const until = event.type === 'line' ? this.endOfVisit(event) : event.time;
    const own = this.inFrame(at).filter(
      ({ type, visit, time }) => visit === at.visit && time < until && type !== 'line',
    );
    const results = ofType(this.events.slice(at.visit, until), 'return').filter(
      (each) => this.callerOf(each)?.visit === at.visit,
    );
    const variables = this.namesAt(at).flatMap((name) => this.definition(name, at, until) ?? []);
    const entry = event.type === 'look-up' || event.type === 'remove' ? this.entryOf(event) : [];
    const all = new Set([...own, ...results, ...variables, ...entry, ...this.contents(at, until)]);
    return [...all].filter((each) => each !== event).sort((a, b) => b.time - a.time);
  }

  /** The latest run of each branch and loop that holds a step or could have jumped past it. */
  testsOf(event: Event): Event[] {
    const [owner] = this.around(event, 'function');
    const isGuard = (span: Span): boolean =>
      span.type === 'branch' &&
      span.last < event.line &&
      this.around(span).every((outer) => onSameLine(outer, span) || holds(outer, event)) &&
      this.outline.some((inner) => inner.jump && holds(span, inner));
    const earlier = ofType(this.inFrame(event), 'line').filter(({ time }) => time <= event.visit);
    const tests = this.outline
      .filter((span) => (span.type === 'branch' || span.type === 'loop') && owner)
      .filter((span) => holds(owner, span) && (holds(span, event) || isGuard(span)))
      .flatMap((span) => earlier.findLast((line) => onSameLine(line, span)) ?? [])
      .filter((test) => test !== event);
    const call = this.callOf(event);
    return [...tests.sort((a, b) => b.time - a.time), ...(call && call !== event ? [call] : [])];
  }

  /** The look-ups whose answers a step had, at first hand or from a variable or a helper. */
  answersFor(event: Event, depth = 2): Event<'look-up'>[] {
    return this.dataOf(event).flatMap((each) => {
      if (each.type === 'look-up') return [each];
      const passesOn = each.type === 'assign' || each.type === 'return';
      return passesOn && depth > 0 ? this.answersFor(each, depth - 1) : [];
    });
  }

  /** The look-up that a test made on its own line. */
  answerAt(test: Event): Event<'look-up'> | undefined {
    return ofType(this.dataOf(test), 'look-up').find(({ visit }) => visit === test.visit);
  }

  /** The steps through which a value came to a step, back to the one that it began with. A step
   * may get one value twice, as a link from a node to itself does: the `other` is the earlier.
   */
  carriers(event: Event, value: Ref, which: 'last' | 'other' = 'last'): Event[] {
    const isFetched = event.type === 'look-up' || event.type === 'remove';
    const givers = (isFetched ? this.entryOf(event) : this.dataOf(event)).filter(
      (each) => each.time < event.time && this.gives(each, value, event),
    );
    const from = (which === 'other' ? givers.at(1) : undefined) ?? givers.at(0);
    if (!from) return [];
    const isOrigin = from.type === 'make' || (from.type === 'look-up' && !from.hit);
    return isOrigin ? [from] : [from, ...this.carriers(from, value)];
  }

  /** The step that last set the variable which a name means at some step. */
  definition(name: string, at: Event, until = at.time): Event | undefined {
    const variable = this.variable(name, at);
    for (let time = until - 1; time >= 0; time--) {
      const each = this.events[time];
      const sets =
        each.type === 'assign'
          ? lastName(each.name) === name
          : each.type === 'call' && Object.hasOwn(each.parameters ?? {}, name);
      if (sets && this.variable(name, each) === variable) return each;
    }
    return undefined;
  }

  /** Tells apart the variables of one name: by their declaration, and by the call that has them. */
  variable(name: string, at: Event): string {
    const declaration = this.declaration(name, at);
    if (!declaration) return name;
    const [owner] = this.around(declaration, 'function');
    let call: Event | undefined = at;
    while (call && this.around(this.callOf(call) ?? call, 'function')[0] !== owner) {
      call = this.callerOf(call);
    }
    return `${name} ${declaration.line} ${call?.frame}`;
  }

  private declaration(name: string, place: Place): Span | undefined {
    return this.outline.findLast((span) => {
      const isOwn = span.declares?.includes(name);
      if (span.type === 'function')
        return (isOwn || span.sets.includes(name)) && holds(span, place);
      if (!isOwn || span.line > place.line) return false;
      const scope = this.around(span).find((each) => each !== span || each.type !== 'statement');
      const otherwise = scope === span ? 0 : (scope?.otherwise ?? 0);
      return scope && holds(scope, place) && span.line < otherwise === place.line < otherwise;
    });
  }

  private gives(step: Event, value: Ref, to: Event): boolean {
    const mark = value === 'true' || value === 'True' ? value : undefined;
    switch (step.type) {
      case 'make':
        return step.node === value;
      case 'assign':
      case 'return':
        return step.value === value;
      case 'call': {
        const names = this.namesAt(to.type === 'call' ? this.callerOf(to)! : to);
        return names.some((name) => step.parameters?.[name] === value);
      }
      case 'look-up':
        return step.hit ? (step.found ?? mark) === value : this.isNothing(value);
      case 'store':
        if (step.value !== undefined) return step.value === value;
        // A number loses its words as a key, and what is stored as `true` is a key without a value.
        return (
          [value, String(numberIn(value))].includes(step.key) ||
          (to.type === 'look-up' && value === mark)
        );
      case 'remove':
        return step.key === value;
      case 'table':
        return step.size !== undefined && this.isNothing(value);
      default:
        return false;
    }
  }

  /** The step that put there what a look-up found or a removal took. */
  private entryOf(event: Event<'look-up' | 'remove'>): Event[] {
    const stores = ofType(this.inTable(event), 'store').filter(({ time }) => time < event.time);
    if (event.type === 'remove') {
      const waiting: Event[] = [];
      for (const each of ofType(this.inTable(event), 'store', 'remove')) {
        if (each.key !== event.key) continue;
        if (each.type === 'store') waiting.push(each);
        const taken = each.type === 'remove' ? waiting.splice(each.at === 0 ? 0 : -1, 1) : [];
        if (each === event) return taken;
      }
      return [];
    }
    const store =
      stores.findLast(({ key, as }) => (as === undefined ? key === event.key : as === event.as)) ??
      stores.findLast(({ key, value }) => value === undefined && key === event.found);
    return store ? [store] : [];
  }

  /** What is in the tables that a statement takes whole, or reads with no step to show for it. */
  private contents(at: Event, until: number): Event[] {
    const names = this.namesAt(at).flatMap((name) => this.aliasesOf(name));
    const named = this.all('table', 'look-up', 'store', 'remove').filter(
      ({ table, time, visit }) =>
        (time < until || visit === at.visit) && names.includes(lastName(table)),
    );
    const lastUse = (name: string, before = Infinity): TableEvent | undefined => {
      const uses = named.filter(({ table, time }) => lastName(table) === name && time < before);
      const own = this.variable(name, at);
      return uses.findLast((each) => this.variable(name, each) === own) ?? uses.at(-1);
    };
    return [...new Set(this.namesAt(at))].flatMap((name) => {
      // After `level = next`, the one has the table that the other had then.
      const alias = this.outline.find(
        (span) => isAliasing(span) && span.sets[0] === name && names.includes(span.uses[0]),
      );
      const given =
        alias &&
        this.all('line').findLast((each) => each.time < at.visit && onSameLine(each, alias));
      const last = (given && lastUse(alias.uses[0], given.time)) ?? lastUse(name);
      if (!last || last.visit === at.visit) return [];
      const filled = ofType(this.inTable(last), 'table', 'store').filter(
        ({ time }) => time < until,
      );
      return filled.filter(
        (each, index) => each.type === 'table' || index >= filled.length - MOST_ITEMS,
      );
    });
  }

  private endOfVisit(event: Event): number {
    const isLater = ({ visit }: Event): boolean => visit > event.visit;
    return this.inFrame(event).find(isLater)?.time ?? this.events.length;
  }
}
