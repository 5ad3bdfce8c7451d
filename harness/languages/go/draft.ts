import type { Note } from '../../runner/findings';
import type { Attempt } from './attempt';
import { type Complaint, loadErrorOf, wordComplaint } from './complaints';
import type { Declaration } from './declarations';
import { impliedImports, type Import } from './imports';
import { dependsOn, neededBy, runsAtStart } from './needs';
import type { Go } from './toolchain';

const UNUSED_IMPORT = /"(.+)" imported (?:as \S+ )?and not used|imported and not used: "(.+)"/;

/**
 * Decides what of an attempt goes to the compiler. Reading gives the first guess, and the compiler's
 * complaints correct it: an import is added or dropped, and a demo that is at fault is left out.
 */
export class Draft {
  private readonly roots: Declaration[];
  private readonly faulty = new Map<Declaration, Note>();
  private readonly packages = new Map<string, Import>();
  private readonly wanted = new Set<string>();
  private readonly unused = new Set<string>();

  constructor(
    readonly attempt: Attempt,
    private readonly standard: string[],
    private readonly go: Go,
  ) {
    const { judged, declarations, imports } = attempt;
    this.roots =
      judged.length > 0 ? judged.map(({ declaration }) => declaration) : [...declarations];
    for (const each of [...imports, ...impliedImports(standard)]) {
      const key = each.name === '.' ? `.${each.path}` : each.name;
      if (!this.packages.has(key)) this.packages.set(key, each);
    }
    for (const name of ['_', ...declarations.flatMap(({ names }) => names)])
      this.packages.delete(name);
  }

  /** The declarations to compile. */
  kept(): Declaration[] {
    const { declarations } = this.attempt;
    const needed = this.needed();
    const spare = declarations.filter((each) => !needed.has(each));
    const left = new Set(spare.filter((each) => this.faulty.has(each) || runsAtStart(each)));
    for (const gone of left) {
      for (const each of spare) if (dependsOn(each, gone)) left.add(each);
    }
    return declarations.filter((each) => !left.has(each));
  }

  imports(): Import[] {
    const names = new Set(this.kept().flatMap(({ free }) => free));
    const isUsed = ({ name, path }: Import): boolean =>
      (name === '.' || names.has(name) || this.wanted.has(name)) &&
      !this.unused.has(`${name} ${path}`);
    return [...this.packages.values()].filter(
      (each) => isUsed(each) && this.standard.includes(each.path),
    );
  }

  notes(): Note[] {
    const needed = this.needed();
    const skipped = this.attempt.declarations.filter(
      (each) => !needed.has(each) && runsAtStart(each),
    );
    const [first] = skipped;
    const text = `Start-up code that the function does without was not run, from line ${first?.line}.`;
    return [...this.faulty.values(), ...(first ? [{ type: 'other', text } as const] : [])];
  }

  /** Acts on what the compiler has said. Throws a `LoadError` if there is nothing left to try. */
  revise(complaints: Complaint[]): void {
    // One fault can bring on others, so all that is the harness's own doing is mended first.
    if (complaints.filter((each) => this.correctGuess(each)).length > 0) return;
    const needed = this.needed();
    const [kept, known] = [this.kept(), this.faulty.size];
    for (const complaint of complaints) {
      const culprit = kept.findLast((each) => holds(each, complaint));
      if (!culprit || needed.has(culprit)) {
        if (this.faulty.size > known) return;
        throw loadErrorOf(complaint, this.attempt, this.go);
      }
      const { message: text, place } = wordComplaint(complaint, this.attempt, this.go);
      if (!this.faulty.has(culprit)) this.faulty.set(culprit, { type: 'demo', text, place });
    }
  }

  private needed(): Set<Declaration> {
    return neededBy(this.roots, this.attempt.declarations);
  }

  /** A local variable may have hidden a name from the reading, or passed for a package. */
  private correctGuess(complaint: Complaint): boolean {
    const [, path] = UNUSED_IMPORT.exec(complaint.message)?.filter(Boolean) ?? [];
    const idle = this.imports().find((each) => each.path === path);
    if (idle) return Boolean(this.unused.add(`${idle.name} ${path}`));
    const name = /^undefined: (\S+)$/.exec(complaint.message)?.[1] ?? '';
    if (this.standard.includes(this.packages.get(name)?.path ?? '') && !this.wanted.has(name)) {
      return Boolean(this.wanted.add(name));
    }
    const needed = this.needed();
    const missed = this.attempt.declarations.find((each) => each.names.includes(name));
    if (!missed || needed.has(missed) || ![...needed].some((each) => holds(each, complaint)))
      return false;
    return Boolean(this.roots.push(missed));
  }
}

function holds({ source, line, code }: Declaration, { place }: Complaint): boolean {
  return (
    source.file === place?.file && place.line >= line && place.line < line + code.split('\n').length
  );
}
