/** Code that the entries do without, and that may therefore go if it fails. */
import type { Place } from '../../runner/observation';
import { type Declaration, wordsIn } from './declarations';
import { holds, type Reading } from './reading';
import { DIRECTIVE, masked, without } from './unit';

export class Demos {
  readonly spare: Declaration[];

  constructor(private readonly reading: Reading) {
    const { unit, declarations, entries } = reading;
    const macros = masked(unit.text).match(DIRECTIVE) ?? [];
    const names = entries.flatMap(({ name }) => name.split('.'));
    const reached = new Set([...names, ...wordsIn(macros.join())]);
    const separate = declarations.filter((each) => !each.parent || isMethod(each));
    for (const name of reached) {
      for (const each of separate.filter((one) => this.namesOf(one).includes(name))) {
        for (const word of this.wordsOf(each)) reached.add(word);
      }
    }
    this.spare = separate.filter((each) => !this.namesOf(each).some((name) => reached.has(name)));
  }

  /** The outermost spare declaration at a place. */
  at(place: Place | undefined): Declaration | undefined {
    return place && this.spare.find((each) => holds(this.reading.unit, each, place));
  }

  mentioning(name: string): Declaration[] {
    return this.spare.filter((each) => this.wordsOf(each).has(name));
  }

  /** These, and the spare code that cannot do without them. */
  withDependants(failed: Declaration[]): Declaration[] {
    const going = new Set(failed);
    for (const { name } of going) for (const each of this.mentioning(name)) going.add(each);
    return [...going];
  }

  /** An enumeration is needed by its members' names, and a class by those that follow it. */
  private namesOf({ kind, type, name, body, end }: Declaration): string[] {
    if (kind !== 'class') return [name];
    const from = type.startsWith('enum') ? body!.start : body!.end;
    return [name, ...wordsIn(this.reading.code.slice(from, end))];
  }

  /** To use a class is not to use all its methods. */
  private wordsOf(owner: Declaration): Set<string> {
    const { unit, code, declarations } = this.reading;
    const methods = declarations.filter((each) => each.parent === owner && isMethod(each));
    return wordsIn(without({ ...unit, text: code }, methods).text.slice(owner.start, owner.end));
  }
}

/** One that is called by its name, as a constructor or an operator is not. */
function isMethod({ kind, name, parent }: Declaration): boolean {
  return kind === 'function' && name !== parent?.name && !/^~|^operator\b/.test(name);
}
