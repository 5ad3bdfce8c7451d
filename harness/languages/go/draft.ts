import type { Note } from '../../runner/findings';
import type { Attempt } from './attempt';
import { type Complaint, loadErrorOf, wordComplaint } from './complaints';
import type { Declaration } from './declarations';
import type { Import } from './imports';
import { dependsOn, neededBy, runsAtStart } from './needs';
import { Packages } from './packages';
import type { Go } from './toolchain';

const MISSING_NAME = /^undefined: (\S+)$|\(missing (?:method (\S+)|(\S+) method)\)/;

/**
 * Decides what of an attempt goes to the compiler. Reading gives the first guess, and the compiler's
 * complaints correct it: an import is added or dropped, and a demo that is at fault is left out.
 */
export class Draft {
  private needed: Set<Declaration>;
  private readonly roots: Declaration[];
  private readonly faulty = new Map<Declaration, Note>();
  private readonly packages: Packages;

  constructor(
    readonly attempt: Attempt,
    standard: string[],
    private readonly go: Go,
  ) {
    const { judged, declarations } = attempt;
    this.roots = judged.length > 0 ? judged.map((each) => each.declaration) : [...declarations];
    this.needed = neededBy(this.roots, declarations);
    this.packages = new Packages(attempt, standard);
  }

  kept(): Declaration[] {
    const spare = this.spare();
    const left = new Set(spare.filter((each) => this.faulty.has(each) || runsAtStart(each)));
    for (const gone of left) {
      for (const each of spare) if (dependsOn(each, gone)) left.add(each);
    }
    return this.attempt.declarations.filter((each) => !left.has(each));
  }

  imports(): Import[] {
    return this.packages.importsFor(this.kept());
  }

  notes(): Note[] {
    const skipped = this.spare().find(runsAtStart);
    const notes = [...this.faulty.values()];
    if (!skipped) return notes;
    const text = `Line ${skipped.line} would run code at start-up that the function does without; no such code was run.`;
    return [...notes, { type: 'other', text }];
  }

  /** Acts on what the compiler has said. Throws a `LoadError` if there is nothing left to try. */
  revise(complaints: Complaint[]): void {
    const kept = this.kept();
    // One fault can bring on others, so what is the reading's own doing is mended first.
    const mended = complaints.filter(
      (each) => this.packages.heed(each.message) || this.restore(each, kept),
    );
    if (mended.length > 0) return;
    for (const [index, complaint] of complaints.entries()) {
      const culprit = kept.findLast((each) => holds(each, complaint));
      if (!culprit || this.needed.has(culprit)) {
        if (index > 0) return;
        throw loadErrorOf(complaint, this.attempt, this.go);
      }
      const { message: text, place } = wordComplaint(complaint, this.attempt, this.go);
      if (!this.faulty.has(culprit)) this.faulty.set(culprit, { type: 'demo', text, place });
    }
  }

  private spare(): Declaration[] {
    return this.attempt.declarations.filter((each) => !this.needed.has(each));
  }

  /** A local variable can hide from the reading that a name is needed, and so can an interface. */
  private restore(complaint: Complaint, kept: Declaration[]): boolean {
    const [, name] = MISSING_NAME.exec(complaint.message)?.filter(Boolean) ?? [];
    if (!name || ![...this.needed].some((each) => holds(each, complaint))) return false;
    const missed = this.spare().filter(
      (each) => !kept.includes(each) && each.names.some((own) => own.split('.').at(-1) === name),
    );
    this.roots.push(...missed);
    this.needed = neededBy(this.roots, this.attempt.declarations);
    return missed.length > 0;
  }
}

function holds({ source, line, code }: Declaration, { place }: Complaint): boolean {
  const last = line + code.split('\n').length - 1;
  return source.file === place?.file && place.line >= line && place.line <= last;
}
