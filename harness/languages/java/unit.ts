import type { Note } from '../../runner/findings';
import type { Place } from '../../runner/observation';
import { blank, lineAt } from '../compiled/outline';
import { type Declaration, declarationsIn, type Span } from './declarations';

/** One of the user's files on its way to the compiler. Edits keep the number of every line. */
export class Unit {
  readonly declarations: Declaration[];

  constructor(
    readonly file: string,
    readonly text: string,
    readonly notes: Note[] = [],
  ) {
    this.declarations = declarationsIn(text);
  }

  ofKind(...kinds: Declaration['kind'][]): Declaration[] {
    return this.declarations.filter(({ kind }) => kinds.includes(kind));
  }

  placeAt(position: number): Place {
    const last = this.text.trimEnd().length;
    return { file: this.file, line: lineAt(this.text, Math.min(Math.max(position, 0), last)) };
  }

  without(spans: Span[], ...notes: Note[]): Unit {
    const text = spans.reduce(
      (rest, { start, end }) =>
        rest.slice(0, start) + blank(rest.slice(start, end)) + rest.slice(end),
      this.text,
    );
    return new Unit(this.file, text, [...this.notes, ...notes]);
  }

  /** The code must have no line break, unless it goes at the very end. */
  inserting(position: number, code: string): Unit {
    const text = this.text.slice(0, position) + code + this.text.slice(position);
    return new Unit(this.file, text, this.notes);
  }
}
