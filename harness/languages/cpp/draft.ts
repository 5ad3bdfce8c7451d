import type { Note } from '../../runner/findings';
import type { Place } from '../../runner/observation';
import type { Mishap } from '../../runner/protocol';
import { LoadError } from '../language';
import type { Built } from './build';
import { undefinedSymbol } from './crashes';
import type { Declaration } from './declarations';
import { Demos } from './demos';
import { type Diagnostic, missingHeader, refusal, unclosedIn } from './diagnostics';
import type { Naming } from './glue';
import { fieldsFor, JUDGES_FIELDS } from './node-class';
import { holds, placeAt, read, type Reading } from './reading';
import { keepLastDefinitions } from './redeclarations';
import type { Compiler } from './toolchain';
import { type Unit, without } from './unit';

/** A global of the user's with the name of a C function, such as `clone` or `index`. */
const CLASH =
  /(\w+)(?: \[\d*\])*' redeclared as different kind|redefinition of '(\w+)' as different/;

/** A unit on its way to compiling, and the liberties that have been taken with it. */
export class Draft {
  reading: Reading;
  readonly naming: Naming = { usesStd: true, renamed: [] };
  private readonly notes: Note[];

  constructor(
    given: Unit,
    private readonly compiler: Compiler,
  ) {
    const { unit, notes } = keepLastDefinitions(given);
    this.notes = notes;
    this.reading = read(unit);
    // The sanitizer must see each allocation, and a fixed pool would not last through the suite.
    this.drop(this.reading.declarations.filter(isGlobalAllocator));
    const unfit = this.reading.entries.find(
      ({ parameters }) => parameters.required > 1 || !parameters.all,
    );
    if (unfit) {
      throw new LoadError(
        `${unfit.name} takes ${unfit.parameters.required} arguments, but the online judge calls it with one node.`,
        placeAt(unit, unfit.declaration.start),
        'have it take the node alone, and call a helper that takes the rest.',
      );
    }
  }

  /** Gets the first error out of the way, or throws it. */
  mendErrors(errors: Diagnostic[]): void {
    const [first] = errors;
    if (this.dropHeader(first) || this.avoidClash(first) || this.dropDemos(errors)) return;
    throw refusal(first, this.reading.unit, this.compiler);
  }

  /** Takes out the demo code that keeps the library from loading, if there is any. */
  mendStart(mishap: Mishap): boolean {
    const { unit, declarations } = this.reading;
    const demos = new Demos(this.reading);
    const symbol = undefinedSymbol(mishap);
    if (symbol !== undefined) {
      const name = /(\w+)(\[.*?\])?(\(|$)/.exec(symbol)?.[1] ?? '';
      const declared = declarations.find((each) => each.name === name);
      const place = declared && placeAt(unit, declared.start);
      const text = `${symbol} is declared, but never defined`;
      if (this.passOver(demos, demos.mentioning(name), text, place)) return true;
      throw new LoadError(`The file does not link: ${text}.`, place, 'define it in the file.');
    }
    const { places = [] } = mishap;
    const globals = declarations.filter(({ kind, parent }) => kind === 'variable' && !parent);
    const named = globals.filter((each) => places.some((place) => holds(unit, each, place)));
    const failed = (named.length > 0 ? named : globals).filter((each) =>
      demos.spare.includes(each),
    );
    return this.passOver(demos, failed, describe(mishap), places[0]);
  }

  finish(): Built {
    const { candidates, entries, declarations, missing } = this.reading;
    const fields = entries
      .map(({ declaration }) => fieldsFor(declaration, declarations, missing))
      .filter(
        ({ value, neighbors }) =>
          !['val', 'label'].includes(value) || neighbors !== JUDGES_FIELDS.neighbors,
      );
    return {
      final: { unit: this.reading.unit, naming: this.naming },
      candidates: candidates.map(({ name, exported, parameters, mentions }) => ({
        name,
        exported,
        parameters,
        mentions,
      })),
      notes: [...this.notes, ...fields.map((each): Note => ({ type: 'fields', ...each }))],
    };
  }

  private dropHeader(error: Diagnostic): boolean {
    const name = missingHeader(error);
    const { unit, missing } = this.reading;
    const { place } = error;
    const lines = unit.text.split('\n');
    const index = unit.places.findIndex((at) => at.file === place?.file && at.line === place.line);
    if (name === undefined || !lines[index]?.trim()) return false;
    const isLocal = lines[index].includes(`"${name}"`) && !/test|catch/i.test(name);
    this.notes.push(
      isLocal && missing.length > 0
        ? { type: 'stand-in', name }
        : { type: 'other', text: `"${name}" was not found, and was left out.` },
    );
    this.reading = read({ ...unit, text: lines.with(index, '').join('\n') });
    return true;
  }

  /** A file that stands alone may use a name that the online judge's prelude has taken. */
  private avoidClash({ message }: Diagnostic): boolean {
    const { naming } = this;
    const name = CLASH.exec(message)?.slice(1).join('');
    if (name && !name.endsWith('_')) return naming.renamed.push(name) > 0;
    if (!naming.usesStd || !/reference to '\w+' is ambiguous/.test(message)) return false;
    if (!/\bstd::/.test(this.reading.code)) return false;
    naming.usesStd = false;
    return true;
  }

  private dropDemos(errors: Diagnostic[]): boolean {
    const demos = new Demos(this.reading);
    if (!demos.at(errors[0].place) || unclosedIn(this.reading.unit)) return false;
    const failed = new Map(errors.toReversed().map((error) => [demos.at(error.place), error]));
    for (const error of errors.filter(
      (each) => demos.at(each.place) && failed.get(demos.at(each.place)) === each,
    )) {
      this.notes.push({ type: 'demo', text: error.message, place: error.place });
    }
    this.drop(demos.withDependants([...failed.keys()].filter((each) => each !== undefined)));
    return true;
  }

  private passOver(demos: Demos, failed: Declaration[], text: string, place?: Place): boolean {
    if (failed.length === 0) return false;
    this.notes.push({ type: 'demo', text, place });
    this.drop(demos.withDependants(failed));
    return true;
  }

  private drop(declarations: Declaration[]): void {
    this.reading = read(without(this.reading.unit, declarations));
  }
}

function isGlobalAllocator({ name, scope }: Declaration): boolean {
  return scope.length === 0 && /^operator\s+(new|delete)/.test(name);
}

function describe(mishap: Mishap): string {
  if (mishap.type === 'threw') return mishap.text;
  if (mishap.type === 'ended') return mishap.cause ?? `it ended the program, with ${mishap.how}`;
  return mishap.limit === 'memory' ? 'it ran out of memory' : 'it ran out of time';
}
