/**
 * Every sentence that is said of a line, and the hint that goes with it. Each is worded from the
 * steps that it cites, so that it can be checked against the trace.
 */
import type { Place, Ref } from '../../runner/observation';
import type { Leftover, Span } from '../../runner/steps';
import { count, withArticle } from '../../text/words';
import { type Event, lastName, type Story, type TableEvent } from './story';

/** What a note claims, beyond that its steps were taken. */
export type Claim =
  /** No more than that. */
  | { is: 'taken' }
  /** The last of the steps did again what the first had done. */
  | { is: 'repeated' }
  /** The first step is a look-up that missed, though the second had stored its key. */
  | { is: 'stored-before' }
  /** Nothing had been stored under the key of the first step, a look-up, in its table. */
  | { is: 'not-stored' }
  /** This line had not run before the first step. */
  | { is: 'not-run'; line: number }
  /** The call that took the first step did not run this line before the last step was over. */
  | { is: 'skipped'; line: number }
  /** No step linked a copy of the one node to a copy of the other. */
  | { is: 'not-linked'; from: number; to: number }
  /** No step within these lines read this node's list. */
  | { is: 'not-read'; node: number; within: [number, number] }
  /** The line of the first step read no node's list. */
  | { is: 'no-list-read' }
  /** What the first step put in a table was never taken out. */
  | { is: 'not-taken' }
  /** The first step's statement declares this name, and so does another of its function. */
  | { is: 'hides'; name: string }
  /** The trace names this variable as left over from an earlier call. */
  | { is: 'left-over'; name: string };

export interface Note extends Place {
  text: string;
  /** What would mend it. Only a note that shows a cause has one. */
  hint?: string;
  claim: Claim;
  /** The indices of the steps that the text and the hint rest on. */
  steps: number[];
}

type LookUp = Event<'look-up'>;
type Store = Event<'store'>;

/** A link that the copy lacks, between the copies of two of the input's nodes. */
export interface Gap {
  from: number;
  to: number;
}

function note(at: Place, steps: Event[], text: string, hint?: string, claim?: Claim): Note {
  const times = steps.map(({ time }) => time);
  return {
    file: at.file,
    line: at.line,
    text,
    hint,
    claim: claim ?? { is: 'taken' },
    steps: times,
  };
}

export class Notes {
  constructor(private readonly story: Story) {}

  /** What a step did, and no more. */
  step(step: Event, hint?: string): Note {
    return note(this.placeOf(step), [step], this.did(step), hint);
  }

  /** A step that is only on the way to the fault. */
  onTheWay(step: Event): Note {
    const span = step.type === 'line' ? this.spanOf(step) : undefined;
    if (!span || span.jump) return this.step(step);
    return note(step, [step], `is a ${span.type === 'loop' ? 'loop' : 'test'} that led there`);
  }

  /** An error's code is worth saying if it is the name of its class. */
  threw(step: Event, code = ''): Note {
    const text = /^\p{Lu}/u.test(code) ? `${this.story.terms.threw} ${code}` : 'is where it failed';
    return note(step, [step], text);
  }

  again(first: Event, again: Event, hint?: string): Note {
    const alone = (step: Event): string =>
      this.did(step.type === 'call' ? { ...step, parameters: {} } : step);
    if (first.time > again.time) return this.again(again, first, hint);
    if (alone(first) !== alone(again)) return this.step(again, hint);
    const text = `${alone(again)} again`;
    return note(this.placeOf(again), [first, again], text, hint, { is: 'repeated' });
  }

  endless(rounds: Event[]): Note {
    const text = 'is a loop that was still going round when the trace ended';
    return note(rounds[0], rounds.slice(0, 3), text, undefined, { is: 'repeated' });
  }

  leftOver(variable: Leftover, found: Event[]): Note {
    const { name } = variable;
    const text = `${name} outlived the earlier call, and still held what that put in it`;
    const hint = `each call needs a new ${lastName(name)}: ${this.story.terms.lasting} is made only once.`;
    return note(variable, found, text, hint, { is: 'left-over', name });
  }

  // Values that are not what the step which used them needed.

  /** Says where a value that a step gave ended up. */
  source(step: Event, use: Event, hint?: string): Note {
    const place = this.placeOf(step);
    const { line } = this.placeOf(use);
    const isPlain = place.line === line || use.type === 'line' || use.type === 'throw';
    const then = isPlain ? '' : `, and line ${line} then ${this.did(use)}`;
    return note(place, [step, use], this.did(step) + then, hint);
  }

  dropped(got: Event, kept: Event<'assign'>): Note {
    const text = `${this.received(got)}, but the ${kept.name} of line ${kept.line} stayed ${kept.value}`;
    const hint =
      got.type === 'assign' && got.name === kept.name
        ? `line ${got.line} declares a second ${got.name}, which hides the first. Assign to the first.`
        : `put that copy in ${kept.name}.`;
    return note(this.receiverOf(got), [got, kept], text, hint);
  }

  notPassedOn(got: Event, end: Event<'return'>): Note {
    const text = `${this.received(got)}, and its own function then returned ${end.value}`;
    return note(
      this.receiverOf(got),
      [got, end],
      text,
      'that function must return the copy which it got.',
    );
  }

  blanks(table: Event<'table'>, use: Event, blank: Ref): Note {
    const text = `made ${table.table} with ${count(table.size!, 'place')} already in it, and line ${use.line} then took ${blank} from it`;
    return note(table, [table, use], text);
  }

  beganWith(list: Event, added: Event): Note {
    const text =
      list.type === 'table'
        ? `began ${list.table} with ${count(list.size!, 'empty place')}`
        : this.did(list);
    const hint = `line ${added.line} adds after the places that the list began with. Begin with an empty one, or set its places by index.`;
    return note(list, [list, added], text, hint);
  }

  overwritten(outer: Event<'assign'>, inner: Event<'assign'>, use: Event): Note {
    const { name } = inner;
    const text = `set ${name} in an inner call, while an outer call still needed its own on line ${use.line}`;
    const hint = `all the calls share one ${name}. Declare it inside the function, so that each has its own.`;
    return note(inner, [outer, inner, use], text, hint);
  }

  hides(step: Event, name: string): Note {
    const text = `declared a second ${name}, which hides the first and is gone when its block ends`;
    return note(step, [step], text, `assign to the ${name} that is already there.`, {
      is: 'hides',
      name,
    });
  }

  pastTheEnd(counter: Event<'assign'>, read: Event<'read'>): Note {
    const { length } = this.story.graph[read.node];
    const text = `${this.did(counter)}, and the list of ${this.name(read.node)} has ${count(length, 'item')}`;
    return note(counter, [counter, read], text, 'the last index of a list is its length less one.');
  }

  absent(step: Event<'absent'>): Note {
    const { value, neighbors, list } = this.story.terms;
    const fields = `a node has ${withArticle(value)}, and ${withArticle(list)} of nodes called ${neighbors}.`;
    return this.step(step, fields);
  }

  handedOther(step: Store | Event<'call'>, meant: Event<'assign'> | undefined): Note {
    const where = step.type === 'store' ? `goes in ${this.table(step)}` : `${step.name} is given`;
    const hint = `the walk goes on only if what ${where} is the original neighbour.`;
    if (!meant) return this.step(step, hint);
    const text = `${this.did(step)}, when the neighbour was ${this.name(meant.value)}`;
    return note(this.placeOf(step), [step, meant], text, hint);
  }

  otherList(reader: Event, node: number, arrival: Event): Note {
    const did = reader.type === 'read' ? this.did(reader) : "read no list of the input's";
    const text = `${did}, when it was the turn of ${this.name(node)}`;
    const hint = 'go through the list of the original node that is being copied.';
    return note(reader, [reader, arrival], text, hint);
  }

  noList(reader: Event): Note {
    const hint = "a copy's links must come from the list of its original.";
    return note(reader, [reader], "never read a list of the input's", hint, { is: 'no-list-read' });
  }

  // Look-ups that gave the wrong answer.

  /** The table that was asked is not the one that has the entry. */
  otherTable(at: Place, made: Event, asked: LookUp, store: Store): Note {
    const { table } = asked;
    const isAtCall = made.visit === made.frame || at.line !== made.line;
    const did = isAtCall ? `gave a call its own ${table}` : `made a new ${table}`;
    const text = `${did}, so the entry for ${this.name(asked.key)} was in one and asked for in another`;
    const how = this.story.terms.copiesArguments ? ' A parameter without & is a copy.' : '';
    const hint = `let all the calls share one ${table}.${how}`;
    return note(at, [asked, store, made], text, hint, { is: 'stored-before' });
  }

  missedStored(asked: LookUp, store: Store): Note {
    const text = `${this.did(asked)}, though line ${store.line} had stored it`;
    return note(asked, [asked, store], text, undefined, { is: 'stored-before' });
  }

  forgot(step: Event, asked: LookUp, store: Store): Note {
    const text = `${this.did(step)}, and line ${asked.line} then did not find ${this.name(asked.key)}`;
    const hint = `an entry must stay in ${asked.table} until the whole graph is copied.`;
    return note(step, [asked, store, step], text, hint, { is: 'stored-before' });
  }

  tooSmall(table: Event<'table'>, size: number, asked: LookUp): Note {
    const text = `gave ${table.table} ${count(size, 'place')}, so it ends at ${size - 1}, and line ${asked.line} asked for ${asked.key}`;
    const hint = `an index of ${asked.key} needs ${count(Number(asked.key) + 1, 'place')}. Values run from 1 to the number of nodes, which is at most 100.`;
    return note(table, [table, asked], text, hint);
  }

  otherKey(blamed: Store | LookUp, store: Store, asked: LookUp): Note {
    const text =
      blamed === store
        ? `${this.did(store)}, but line ${asked.line} asked for ${this.name(asked.key)}`
        : `${this.did(asked)}: line ${store.line} had used ${this.name(store.key)} as the key`;
    const hint = `store and ask by the same key: the original node in both places, or its ${this.story.terms.value} in both.`;
    return note(blamed, [asked, store], text, hint, { is: 'not-stored' });
  }

  asText(store: Store, use: Store | LookUp): Note {
    const text = `used brackets on ${store.table}, which turned ${this.name(store.key)} into the text ${store.as}`;
    const hint = `use the methods of a Map throughout, or a plain object with each node's ${this.story.terms.value} as the key.`;
    return note(store, [store, use], text, hint);
  }

  late(storer: Place, asked: LookUp, store?: Store): Note {
    const missed = `line ${asked.line} had looked for ${this.name(asked.key)} in ${asked.table}`;
    const text = store
      ? `${this.did(store)} only after ${missed}`
      : `had not yet run when ${missed}`;
    const hint = `a node must be in ${asked.table} before any of its neighbours can lead back to it: put it there when you first meet it.`;
    return store
      ? note(storer, [asked, store], text, hint, { is: 'not-stored' })
      : note(storer, [asked], text, hint, { is: 'not-run', line: storer.line });
  }

  notStored(step: Event, asked: LookUp): Note {
    const text = `${this.did(step)}, and ${asked.table} had no entry for ${this.name(asked.key)} when line ${asked.line} asked`;
    const hint = `${asked.table} needs an entry for each node from when it is first met, the first node too.`;
    return note(this.placeOf(step), [asked, step], text, hint, { is: 'not-stored' });
  }

  /** A test had an answer, and the step was taken all the same. */
  wentOn(asked: LookUp, step: Event, at: Place = asked): Note {
    const { line } = this.placeOf(step);
    const text =
      at.line === line && asked.line !== line
        ? `${this.did(step)}, after line ${asked.line} ${this.did(asked)}`
        : `${this.did(asked)}, and ${line === asked.line ? '' : `line ${line} `}then ${this.did(step)}`;
    return note(at, [asked, step], text);
  }

  // What did not happen.

  /** The line at which a round turned away from another line. */
  skipped(step: Event, target: Place, round: Event[], hint?: string): Note {
    const text = `${this.did(step)}, and line ${target.line} did not run`;
    const claim = { is: 'skipped', line: target.line } as const;
    return note(step, [step, round.at(-1)!], text, hint, claim);
  }

  skippedLink(linker: Span, read: Event, round: Event[], { from, to }: Gap): Note {
    const text = `did not run for ${this.name(to)}, in the list of ${this.name(from)}`;
    const claim = { is: 'skipped', line: linker.line } as const;
    return note(linker, [round[0], read, round.at(-1)!], text, EVERY_NEIGHBOUR, claim);
  }

  notLinked(step: Event, gap: Gap, hint?: string): Note {
    const did = step.type === 'line' && !this.spanOf(step) ? 'ran' : this.received(step);
    const text = `${did}, but ${did.endsWith(`the copy of ${this.name(gap.from)}`) ? `it got no link to that of ${this.name(gap.to)}` : this.lacks(gap)}`;
    return note(this.receiverOf(step), [step], text, hint, { is: 'not-linked', ...gap });
  }

  afterLoop(link: Event, loop: Span, gap: Gap): Note {
    const { length } = this.story.graph[gap.from];
    const text = `ran once, outside the loop of line ${loop.line}, for a list of ${length}: ${this.lacks(gap)}`;
    const hint = 'each neighbour needs a link, so this belongs inside that loop.';
    return note(link, [link], text, hint, { is: 'not-linked', ...gap });
  }

  replaced(made: Event, list: Event<'list'>, to: number): Note {
    const text = `replaced the list of ${this.name(list.node)}, which lost its link to the copy of ${this.name(to)}`;
    return note(list, [made, list], text, 'add each neighbour to the list that the copy has.');
  }

  notRead(step: Event, node: number, reader: Span, hint?: string): Note {
    const text = `${this.did(step)}, but line ${reader.line} never read the list of ${this.name(node)}`;
    const within: [number, number] = [reader.line, reader.line];
    return note(this.placeOf(step), [step], text, hint, { is: 'not-read', node, within });
  }

  neverCame(round: Event, loop: Span, node: number): Note {
    const text = `is a loop that ended without reading the list of ${this.name(node)}`;
    const within: [number, number] = [loop.line, loop.last];
    const hint = 'the loop must come to every node, the first and the last too.';
    return note(loop, [round], text, hint, { is: 'not-read', node, within });
  }

  leftWaiting(end: Event, store: Store, taker: Place): Note {
    const table = this.table(store, taker);
    const did = this.spanOf(end)?.jump ? this.did(end) : 'ended';
    const text = `${did} with ${this.name(store.key)} still in ${table}`;
    const hint = `the walk is done only when every node in ${table} has had its turn.`;
    return note(end, [store, end], text, hint, { is: 'not-taken' });
  }

  neverTaken(got: Event, store: Store): Note {
    const text = `${this.did(got)} again, and it was never taken out of ${store.table}`;
    const hint = `a node that has had its turn must no longer be in ${store.table}.`;
    return note(got, [store, got], text, hint, { is: 'not-taken' });
  }

  private lacks({ from, to }: Gap): string {
    return `the copy of ${this.name(from)} got no link to that of ${this.name(to)}`;
  }

  private did(step: Event): string {
    const { neighbors } = this.story.terms;
    switch (step.type) {
      case 'line':
        return this.ran(step);
      case 'call':
        return `called ${step.name}${step.argument === undefined ? '' : ` with ${this.given(step)}`}`;
      case 'return':
        return step.implicit
          ? `came to the end of ${this.story.callOf(step)?.name} with no return`
          : `returned ${this.name(step.value, true)}`;
      case 'throw':
        return `${this.story.terms.threw} an error`;
      case 'assign':
        return `set ${step.name} to ${this.name(step.value)}`;
      case 'absent':
        return `read ${step.name} from ${this.name(step.from)}, which has no such field`;
      case 'make':
        return `${step.old ? 'met' : 'made'} ${this.name(step.node)}`;
      case 'read':
        return `read the list of ${this.name(step.node)}`;
      case 'link':
        return `added ${this.name(step.to, true)} to the list of ${this.name(step.node, true)}`;
      case 'list':
        return step.sharedWith === undefined
          ? `set the ${neighbors} of ${this.name(step.node, true)} to ${this.items(step.items)}`
          : `gave ${this.name(step.node, true)} the very list that ${this.name(step.sharedWith, true)} has`;
      case 'value':
        return `set the value of ${this.story.isInput(step.node) ? this.name(step.node, true) : 'a new node'} to ${step.value}`;
      case 'property':
        return `gave ${this.name(step.node, true)} a field called ${step.name}`;
      case 'table':
        return this.story.inTable(step)[0] === step
          ? `made a new ${step.table}`
          : `emptied or rearranged ${step.table}`;
      case 'look-up':
        if (step.found !== undefined && typeof step.found === 'number')
          return `got ${this.name(step.found, true)} from ${this.table(step)}, under ${this.name(step.key)}`;
        if (
          !step.hit &&
          this.story.inTable(step).some((each) => each.type === 'table' && each.size)
        )
          return `did not find anything at ${this.name(step.key)} in ${this.table(step)}`;
        return `${step.hit ? 'found' : 'did not find'} ${this.name(step.key)} in ${this.table(step)}`;
      case 'store':
        return step.value === undefined
          ? `put ${this.name(step.key)} in ${this.table(step)}`
          : `stored ${this.name(step.value, true)} in ${this.table(step)}, under ${this.name(step.key)}`;
      case 'remove':
        return `took ${this.name(step.key)} out of ${this.table(step)}`;
    }
  }

  /** A new node with the value that the judge found wrong, which its name would otherwise go by. */
  wrongValue(step: Event<'make' | 'value'>): Note {
    const text = step.type === 'make' ? `made a node with ${step.value} as its value` : undefined;
    return note(step, [step], text ?? this.did(step));
  }

  private ran(line: Event): string {
    const span = this.spanOf(line);
    if (span?.jump) return 'left from here';
    return span ? (span.type === 'loop' ? 'ran its loop' : 'made its test') : 'ran';
  }

  /** What makes a line more than a plain statement. A jump counts only if it was taken. */
  private spanOf(line: Event): Span | undefined {
    const spans = this.story.statementsAt(line);
    return spans.find(({ type }) => type !== 'statement') ?? spans.find(({ jump }) => jump);
  }

  private received(step: Event): string {
    if (step.type !== 'return') return this.did(step);
    return `got ${this.name(step.value, true)} back from ${this.story.callOf(step)!.name}`;
  }

  private receiverOf(step: Event): Place {
    return step.type === 'return' ? this.story.callerOf(step)! : this.placeOf(step);
  }

  /** A call is shown where it was made, and a function that ran off its end at that end. */
  private placeOf(step: Event): Place {
    if (step.type === 'call') return this.story.callerOf(step) ?? step;
    const [own] = this.story.around(this.story.callOf(step) ?? step, 'function');
    return step.type === 'return' && step.implicit && own ? { ...own, line: own.last } : step;
  }

  private given({ argument, parameters = {} }: Event<'call'>): string {
    const nodes = Object.values(parameters).filter((each) => typeof each === 'number');
    return (nodes.length > 0 ? nodes : [argument!]).map((each) => this.name(each)).join(' and ');
  }

  private items(items: Ref[] | string): string {
    if (typeof items === 'string') return items;
    const shown = items.slice(0, 3).map((item) => this.name(item, true));
    return `[${shown.join(', ')}${items.length > shown.length ? ', …' : ''}]`;
  }

  /** It goes without saying that a node is the input's, except where a copy belongs. */
  private name(ref: Ref, inFull = false): string {
    return this.story.isInput(ref) && !inFull ? `node ${ref + 1}` : this.story.names.of(ref);
  }

  /** A table goes by its first name in the steps, and here by the one that the line has for it. */
  private table({ table, ...step }: TableEvent, at: Place = step): string {
    const names = this.story.namesAt(at);
    return this.story.aliasesOf(table).find((name) => names.includes(name)) ?? table;
  }
}

export const EVERY_NEIGHBOUR = 'every neighbour needs a link, whether or not it was met before.';
