import { Console } from 'node:console';
import type { Writable } from 'node:stream';

const CUT_MARK = '\n… (the rest is cut)';

/** Collects what an attempt prints, up to a cap. Past the cap, printing costs next to nothing. */
export class Output {
  private room = 0;

  /** Stands in for `process.stdout` and `process.stderr`. */
  readonly stream = {
    write: (text: unknown): boolean => {
      if (this.room > 0) this.print(String(text));
      return true;
    },
  };

  constructor(private readonly deliver: (text: string) => void) {}

  allow(characters: number): void {
    this.room = characters;
  }

  /** A new one for each load, since an attempt may patch it. */
  newConsole(): Console {
    const stdout = this.stream as Writable;
    const console = new Console({ stdout, ignoreErrors: false, colorMode: false });
    const methods = Object.entries(console).filter(([, method]) => typeof method === 'function');
    const muffled = methods.map(([name, method]) => {
      return [name, (...values: unknown[]): void => void (this.room > 0 && method(...values))];
    });
    return Object.fromEntries(muffled) as Console;
  }

  private print(text: string): void {
    const fits = text.length < this.room;
    this.deliver(fits ? text : text.slice(0, this.room) + CUT_MARK);
    this.room -= text.length;
  }
}
