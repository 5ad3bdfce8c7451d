/** Answers a toolchain's errors, by leaving out what no entry needs. Each answer leaves a note. */
import path from 'node:path';
import type { Note } from './notes';
import type { Place } from '../../runner/observation';
import type { Mishap } from '../../runner/protocol';
import { sentence } from '../../text/words';
import { LoadError, Unavailable } from '../language';
import { mask, unclosedBracket } from './brackets';
import type { Complaint, Draft } from './draft';
import { NODE_CLASS_NAMES } from './names';
import { closure, coversPlace, type Declaration, pathOf, placeOf } from './outline';
import type { Reading } from './reading';

export class Repair {
  readonly notes: Note[] = [];
  /** The error for which each declaration was left out. */
  private readonly causes = new Map<Declaration, Complaint>();
  private readonly reading: Reading;

  constructor(public draft: Draft) {
    this.reading = draft.reading;
  }

  /** Answers a build's errors, or throws the first if nothing can. */
  answerRefusal(complaints: Complaint[]): void {
    const [first] = complaints;
    const unclosed =
      complaints.some(({ cause }) => cause === 'syntax') && this.unclosedBracket(first);
    if (unclosed) throw first.message ? errorOf(first) : unclosed;
    // A name that is declared twice or not found brings on other errors, so those wait their turn.
    if (complaints.filter((each) => this.keepLast(each)).length > 0) return;
    if (complaints.filter((each) => this.leaveOutImport(each)).length > 0) return;
    const before = this.draft;
    for (const each of complaints) if (!this.leaveOutDemo(each, this.at(each.place, before))) break;
    if (this.draft === before) throw errorOf(this.origin(first));
  }

  /** Answers a mishap in loading, if it is demo code's. */
  answerMishap(mishap: Mishap, known: Partial<Complaint> = {}): boolean {
    const { places = [] } = mishap;
    const { links } = this.reading;
    const unavailable = mishap.type === 'threw' ? mishap.unavailable : undefined;
    const complaint: Complaint = { text: wordsFor(mishap), unavailable, ...known };
    // Of each file, the outermost frame is the statement that was running.
    const statements = [...new Map(places.map((place) => [place.file, place])).values()];
    for (const place of statements) {
      const running = this.at(place).filter(({ runs }) => runs);
      if (this.leaveOutImport({ ...complaint, place })) return true;
      if (this.leaveOutDemo({ ...complaint, place }, running)) return true;
    }
    const isLocated = statements.some((place) => this.at(place).some(({ runs }) => runs));
    if (!isLocated && this.leaveOutSuspects(complaint)) return true;
    const [declared] = known.name ? links.named(known.name).map(placeOf) : [];
    if (known.message ?? unavailable)
      throw errorOf({ ...complaint, place: statements[0] ?? declared });
    return false;
  }

  /** Demo code runs once, for what it prints. No call is judged in the state that it leaves. */
  leaveOutTrials(): void {
    const trials = this.reading.needs.trials().filter((each) => !this.draft.leftOut.has(each));
    if (trials.length > 0) this.leaveOut(trials);
  }

  /** Of two declarations of one name, the attempt's own last one wins, as if pasted over the other. */
  private keepLast(complaint: Complaint): boolean {
    const { outlines, reader, superseded, needs } = this.reading;
    if (complaint.cause !== 'redeclared') return false;
    const all = outlines
      .toReversed()
      .flatMap((each) => this.draft.kept(each))
      .filter(({ bodiless, name }) => name && !bodiless);
    const rivalsOf = (one: Declaration): Declaration[] => {
      const named = all.filter(
        (each) => pathOf(each) === pathOf(one) && each.parent === one.parent,
      );
      const alike = named.filter(
        (each) => !reader.overloads || each.parameters?.length === one.parameters?.length,
      );
      const inFile = alike.filter(
        (each) => each.file === one.file && (each === one || superseded.includes(each)),
      );
      const inFolder = alike.filter((each) => path.dirname(each.file) === path.dirname(one.file));
      return [inFile, inFolder, alike].find((group) => group.length > 1) ?? [];
    };
    const here = all.filter((each) => complaint.place && coversPlace(each, complaint.place));
    const rivals = here.map(rivalsOf).find((group) => group.length > 1);
    const isDemo = ({ kind }: Declaration): boolean => kind === 'variable';
    if (!rivals || rivals.every((each) => isDemo(each) && !needs.needed.has(each))) return false;
    // Of two that are the same the first stays, since the code between them may need it.
    const texts = new Set(rivals.map((each) => this.reading.textOf(each).replace(/\s/g, '')));
    this.draft = this.draft.without(texts.size === 1 ? rivals.slice(1) : rivals.slice(0, -1));
    if (rivals.at(-2)!.file === this.reading.source.file)
      this.notes.push({ type: 'redeclared', name: rivals[0].name });
    return true;
  }

  /** An import may go if it gives an entry only its node class. A compiler will say if it gave more. */
  private leaveOutImport(complaint: Complaint): boolean {
    const { needs, reader } = this.reading;
    const imports = this.at(complaint.place).filter(({ kind }) => kind === 'import');
    const named = imports.filter(({ references }) => references[0]?.name === complaint.name);
    const failed = complaint.name && named.length > 0 ? named : imports;
    if (failed.length === 0) return false;
    const givers = this.draft.without(failed).standIns.map((each) => each.import);
    const givesNode = (each: Declaration): boolean =>
      givers.includes(each) || NODE_CLASS_NAMES.includes(each.name);
    if (!reader.typed && failed.some((each) => needs.needed.has(each) && !givesNode(each)))
      return false;
    const giver = this.notes.some(({ type }) => type === 'stand-in')
      ? undefined
      : failed.find(givesNode);
    this.leaveOut(
      failed.filter((each) => !givesNode(each)),
      complaint,
    );
    this.draft = this.draft.without(failed);
    if (giver) this.notes.push({ type: 'stand-in', name: giver.module! });
    else this.note(complaint, 'import');
    return true;
  }

  private leaveOutDemo(complaint: Complaint, suspects: Declaration[]): boolean {
    const spare = suspects.flatMap((each) => this.spareAround(each) ?? []);
    // Only a function's or a class's ends are sure, where the parser has been misled.
    const culprits = spare.filter(
      ({ kind, parent }) =>
        complaint.cause !== 'syntax' ||
        /function|class/.test(kind) ||
        (kind === 'statement' && !parent && this.reading.reader.typed),
    );
    const fresh = culprits.filter((each) => !this.draft.leftOut.has(each));
    if (fresh.length > 0) {
      this.note(complaint, 'demo');
      this.leaveOut(fresh, complaint);
    }
    return culprits.length > 0;
  }

  /** For an error without a place: the demo code that uses the name it lacks, or else all that runs. */
  private leaveOutSuspects(complaint: Complaint): boolean {
    const { links, needs } = this.reading;
    const isSuspect = ({ references, runs, kind }: Declaration): boolean | undefined =>
      complaint.name
        ? references.some(({ name }) => name === complaint.name)
        : runs && kind !== 'class' && kind !== 'import';
    const spare = links.all.filter(
      (each) => isSuspect(each) && !needs.needed.has(each) && !this.draft.leftOut.has(each),
    );
    const place = spare.length === 1 ? placeOf(spare[0]) : undefined;
    return this.leaveOutDemo({ ...complaint, place }, spare);
  }

  /** An error in an entry's own class is no demo's, unless it may come of an import that has gone. */
  private spareAround(declaration: Declaration): Declaration | undefined {
    const { needs, declarations } = this.reading;
    const spare = needs.spareAround(declaration);
    if (!spare) return undefined;
    const isImportGone = [...this.draft.leftOut].some(({ kind }) => kind === 'import');
    const isShared = declarations.some(
      (each) =>
        each.file === spare.file &&
        each.start === spare.start &&
        each.end === spare.end &&
        needs.needed.has(each),
    );
    return isShared || (needs.isOfEntrysClass(spare) && !isImportGone) ? undefined : spare;
  }

  /** What uses something that has gone would only fail in its turn, so it goes too. */
  private leaveOut(declarations: Declaration[], cause?: Complaint): void {
    const { links, needs, reader } = this.reading;
    const inside = (outer: Declaration): Declaration[] =>
      links.all.filter(({ parent }) => parent === outer);
    const users = closure(declarations, (each) =>
      [...inside(each), ...links.usersOf(each)].filter((one) => !needs.needed.has(one)),
    );
    const going = [...users]
      .filter(({ runs }) => runs || reader.typed)
      .flatMap((each) => this.spareAround(each) ?? []);
    for (const each of cause ? [...declarations, ...going] : []) this.causes.set(each, cause!);
    this.draft = this.draft.without([...declarations, ...going]);
  }

  private note({ text, place, unavailable }: Complaint, type: 'demo' | 'import'): void {
    if (place && place.file !== this.reading.source.file) return;
    this.notes.push({ type, text, place, refused: !unavailable });
  }

  /** The innermost declarations on a line. */
  private at(place: Place | undefined, draft = this.draft): Declaration[] {
    const around = this.reading.declarations.filter(
      (each) => place && coversPlace(each, place) && !draft.leftOut.has(each),
    );
    return around.filter(
      (each) => !around.some(({ parent }) => parent === each) || each.line === place!.line,
    );
  }

  /** The earlier error that this one comes of, if it misses what was left out for that. */
  private origin(complaint: Complaint): Complaint {
    const words: string[] = complaint.text.match(/[\p{L}\d_$]+/gu) ?? [];
    const [, cause] =
      [...this.causes].find(
        ([{ name, kind }, { unavailable }]) =>
          words.includes(name) || (kind === 'import' && !name && unavailable),
      ) ?? [];
    return cause ?? complaint;
  }

  private unclosedBracket({ text }: Complaint): LoadError | undefined {
    if (/terminat|unclosed|newline in/.test(text)) return undefined;
    const { literals } = this.reading.reader;
    return this.draft
      .sources()
      .map((each) => unclosedBracket(each.file, mask(each.text, literals)))
      .find(Boolean);
  }
}

function errorOf({ text, place, unavailable, message, hint }: Complaint): Error {
  if (unavailable) return new Unavailable(unavailable);
  return new LoadError(message ?? `The file does not compile: ${sentence(text)}`, place, hint);
}

function wordsFor(mishap: Mishap): string {
  if (mishap.type === 'threw') return mishap.text;
  if (mishap.type === 'ended') return mishap.cause ?? `it ended the process, with ${mishap.how}`;
  return mishap.limit === 'memory' ? 'it ran out of memory' : 'it ran out of time';
}
