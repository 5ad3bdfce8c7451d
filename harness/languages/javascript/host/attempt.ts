import type { Candidate } from '../../../runner/findings';
import type { Code } from '../code';
import { adoptNodeClass, type Entry, findEntries } from './candidates';
import { instantiate } from './modules';
import { watchNewerMethods } from './newer-node';
import { giveNodeClass, type Realm } from './realm';

/** A program that has been run in a realm. */
export class LoadedAttempt {
  private readonly instance;
  private found?: Entry[];

  constructor(
    private readonly code: Code,
    readonly realm: Realm,
  ) {
    if (code.fields) giveNodeClass(realm, code.fields);
    watchNewerMethods(code, realm);
    this.instance = instantiate(code, realm);
  }

  /** Must be awaited if it is there, and only then: awaiting lets left-over promises run. */
  get pending(): Promise<void> | undefined {
    return this.instance.pending;
  }

  /** The source knows more of a function than its value does, where it shows the function. */
  get candidates(): Candidate[] {
    const facts = new Map(Object.entries(this.code.functions));
    return this.entries.map(({ name, exported, length }) => ({
      name,
      exported,
      parameters: facts.get(name)?.parameters ?? { all: 1, required: length },
      mentions: facts.get(name)?.reaches ?? [],
    }));
  }

  private get entries(): Entry[] {
    if (!this.found) adoptNodeClass(this.instance, this.realm);
    return (this.found ??= findEntries(this.instance));
  }

  entry(name: string): Entry {
    return this.entries.find((each) => each.name === name)!;
  }
}
