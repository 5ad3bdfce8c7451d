import { InputError } from '../input-error';

const BLANK = /(?:\s+|\/\/.*|\/\*[^]*?\*\/|#.*)/y;

/** A place in a text, which moves forward as the text is read and can say where it went wrong. */
export class Cursor {
  at = 0;
  /** The last place whose line was counted, so that many messages do not each count from the top. */
  private counted = { at: 0, breaks: 0 };

  constructor(
    readonly text: string,
    private readonly source: string,
    /** Where this text stands in another, if it was taken out of one. */
    private readonly origin?: { cursor: Cursor; at: number },
  ) {}

  /** A cursor for a text that stands at `at` in this one, in a string or in comments. */
  within(text: string, at: number): Cursor {
    return new Cursor(text, this.source, { cursor: this, at });
  }

  get done(): boolean {
    return this.at >= this.text.length;
  }

  get next(): string {
    return this.text.charAt(this.at);
  }

  /** What a sticky pattern matches here, if it does. */
  peek(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.at;
    return pattern.exec(this.text)?.[0];
  }

  /** Like `peek`, and moves past the match. */
  take(pattern: RegExp): string | undefined {
    const match = this.peek(pattern);
    this.at += match?.length ?? 0;
    return match;
  }

  /** Moves past `character` if it is next. */
  skip(character: string): boolean {
    const found = this.next === character;
    if (found) this.at++;
    return found;
  }

  /** Moves past white space and comments. */
  skipBlanks(): void {
    while (this.take(BLANK));
  }

  expected(what: string): never {
    const word = this.peek(/\S{1,12}/uy);
    const found = word ? `"${word}"` : 'the end of the text';
    // Past the end there is no line to look at, so point at the last one that holds anything.
    const at = Math.min(this.at, this.text.trimEnd().length);
    return this.fail(`expected ${what}, but found ${found}. Check the brackets and commas`, at);
  }

  fail(cause: string, at = this.at): never {
    throw new InputError(this.located(cause, at));
  }

  /** A sentence that starts with the text's name and a line's number. */
  located(words: string, at: number): string {
    return `${this.source}:${this.lineOf(at)}: ${words}.`;
  }

  private lineOf(at: number): number {
    const from = at < this.counted.at ? { at: 0, breaks: 0 } : this.counted;
    const breaks = from.breaks + this.text.slice(from.at, at).split('\n').length - 1;
    this.counted = { at, breaks };
    return (this.origin?.cursor.lineOf(this.origin.at) ?? 1) + breaks;
  }
}
