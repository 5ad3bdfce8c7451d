/** All that reading tells of an attempt: its files, its entries, and what those need. */
import type { Place } from '../../runner/observation';
import type { Job, Source } from '../language';
import {
  type Callable,
  callablesAmong,
  chooseEntries,
  couldClone,
  entriesCalled,
  solvesTheKata,
} from './entries';
import { Links } from './links';
import { namesTheKata } from './names';
import { Needs } from './needs';
import { type Declaration, groupBy, type Outline, pathOf, type Reference } from './outline';

/** What a language gives, for its files to be read. */
export interface Reader {
  /** Matches a comment or a literal, in which brackets do not count. */
  literals: RegExp;
  /** Whether `<` and `>` nest, for its parser, as the other brackets do. */
  angleBrackets?: boolean;
  /** Whether a compiler checks its names and types. */
  typed: boolean;
  /** Whether a method may be named without its instance, and is chosen by its arguments. */
  overloads: boolean;
  /** Without a job, it must do without the toolchain. Throws a `LoadError` if it cannot read. */
  outline(source: Source, job?: Job): Promise<Outline>;
  /** The files in which a name may be declared, in a language that needs no import for that. */
  siblings?(reference: Reference, user: Outline): string[];
}

export class Reading {
  readonly declarations: Declaration[];
  /** Those that another of the same name takes the place of. */
  readonly superseded: Declaration[];
  readonly links: Links;
  /** The attempt's own functions; or, if it only imports its solution, those of all its files. */
  readonly callables: Callable[];
  /** Those that get a row. */
  readonly rows: Callable[];
  /** Those to judge: the rows, unless one function was asked for. */
  readonly entries: Callable[];
  readonly needs: Needs;

  /** The attempt's own outline comes first. */
  constructor(
    readonly outlines: Outline[],
    readonly reader: Reader,
  ) {
    const [{ source }] = outlines;
    this.declarations = outlines.flatMap(({ declarations }) => declarations);
    this.superseded = outlines.flatMap(({ declarations }) => supersededIn(declarations, reader));
    const gone = new Set(this.superseded);
    for (const each of this.declarations) if (gone.has(each.parent!)) gone.add(each);
    const standing = this.declarations.filter((each) => !gone.has(each));
    const links = (this.links = new Links(standing, reader.overloads));
    const own = standing.filter(({ file }) => file === source.file);

    [this.callables, this.rows] = chooseAmong(own, links);
    if (outlines.length > 1 && !this.rows.some(solvesTheKata)) {
      const [all, rows] = chooseAmong(standing, links);
      const imported = rows.filter(solvesTheKata);
      const wrapped = links.reachedFrom(
        this.rows.filter(couldClone).map(({ declaration }) => declaration),
      );
      if (imported.length > 0 && !imported.some(({ declaration }) => wrapped.has(declaration)))
        [this.callables, this.rows] = [all, imported];
    }
    const asked = source.entry ? entriesCalled(source.entry, this.callables) : [];
    this.entries = asked.length > 0 ? asked : this.rows;

    const roots = this.entries.length > 0 ? this.entries.map((each) => each.declaration) : own;
    const offered = standing.filter(({ exported, file }) => exported && file !== source.file);
    const owners = this.entries.flatMap(({ owner }) => links.classAt(owner) ?? []);
    this.needs = new Needs(roots, owners, offered, links);
  }

  get source(): Source {
    return this.outlines[0].source;
  }

  outlineOf({ file }: Pick<Place, 'file'>): Outline {
    return this.outlines.find(({ source }) => source.file === file)!;
  }

  textOf(declaration: Declaration): string {
    return this.outlineOf(declaration).source.text.slice(declaration.start, declaration.end);
  }
}

function chooseAmong(
  declarations: Declaration[],
  links: Links,
): [all: Callable[], rows: Callable[]] {
  const all = callablesAmong(declarations, links);
  return [all, [...new Map(chooseEntries(all, links).map((each) => [each.path, each])).values()]];
}

function supersededIn(declarations: Declaration[], { overloads }: Reader): Declaration[] {
  const definitions = declarations.filter(
    ({ kind, bodiless, name }) => name && !bodiless && (kind === 'class' || kind === 'function'),
  );
  const keyOf = (each: Declaration): string => {
    const types = overloads
      ? each.parameters?.map(({ type }) => type?.replace(/\s|std::/g, ''))
      : '';
    // A host finds an entry by its name alone, in whichever block it stands.
    const isLoose = namesTheKata(each.name) && each.parent?.kind !== 'class';
    return `${isLoose ? undefined : each.parent?.start} ${pathOf(each)} ${types}`;
  };
  const inTurn = definitions.toSorted((a, b) => Number(!a.hoisted) - Number(!b.hoisted));
  return [...groupBy(inTurn, keyOf).values()].flatMap((group) => group.slice(0, -1));
}
