import type { Program } from '../program';
import { adoptNodeClass, type Entry, findEntries } from './candidates';
import { instantiate } from './modules';
import type { Realm } from './realm';

/** A program that has been run in a realm. */
export class LoadedAttempt {
  private readonly instance;
  private found?: Entry[];

  constructor(
    program: Program,
    readonly realm: Realm,
  ) {
    this.instance = instantiate(program, realm);
  }

  /** Must be awaited if it is there, and only then: awaiting lets left-over promises run. */
  get pending(): Promise<void> | undefined {
    return this.instance.pending;
  }

  get entries(): Entry[] {
    if (!this.found) adoptNodeClass(this.instance, this.realm.Node);
    return (this.found ??= findEntries(this.instance));
  }

  entry(name: string): Entry {
    return this.entries.find((each) => each.name === name)!;
  }
}
