import { Console } from 'node:console';
import type { Writable } from 'node:stream';

/** Collects what an attempt prints, up to a cap. Past the cap, printing costs next to nothing. */
export class Output {
  private cap = 0;
  private room = 0;

  /** Stands in for `process.stdout` and `process.stderr`. */
  readonly stream = {
    write: (text: unknown): boolean => {
      if (this.room > 0) this.print(String(text));
      return true;
    },
  };

  constructor(private readonly deliver: (text: string) => void) {}

  /** Makes room for another call's output, and one character more to show that some was cut. */
  renew(cap = this.cap): void {
    this.cap = cap;
    this.room = cap && cap + 1;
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
    this.deliver(text.slice(0, this.room));
    this.room -= text.length;
  }
}
