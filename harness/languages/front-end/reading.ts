/** All that reading tells of an attempt: its files, its entries, and what those need. */
import fs from 'node:fs';
import path from 'node:path';
import type { Place } from '../../runner/observation';
import { count } from '../../text/words';
import { type Job, LoadError, type Source } from '../language';
import { readSources } from '../source';
import { refuseDeepNesting } from './brackets';
import {
  type Callable,
  callablesAmong,
  chooseEntries,
  couldClone,
  entriesCalled,
  solvesTheKata,
} from './entries';
import { Links } from './links';
import { namesTheKata, NODE_CLASS_NAMES } from './names';
import { Needs } from './needs';
import { isContainer } from './types';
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
  /** Where else a name may be declared, in a language that needs no import for that. */
  lenders?(reference: Reference, user: Outline): string[];
}

const MOST_FILES = 100;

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

/** Reads a source, the files that it imports, and those that declare what its entries lack. */
export async function read(source: Source, reader: Reader, job?: Job): Promise<Reading> {
  const outlines = [await outlineOf(source, reader, job)];
  const files = new Set([source.file]);
  for (let next = 0; ;) {
    for (; next < outlines.length; next++) {
      for (const file of Object.values(outlines[next].imports).flat()) {
        if (files.has(file)) continue;
        files.add(file);
        outlines.push(
          await outlineOf(readSources({ file, language: source.language })[0], reader, job),
        );
      }
    }
    const reading = new Reading([...outlines], reader);
    const lender = reading.entries.length > 0 && (await findLender(reading, files));
    if (!lender) return reading;
    if (outlines.push(lender) > MOST_FILES)
      throw new LoadError(`It needs more than ${count(MOST_FILES, 'file')} beside it.`);
    files.add(lender.source.file);
  }
}

function outlineOf(source: Source, reader: Reader, job?: Job): Promise<Outline> {
  refuseDeepNesting(source, reader.literals, !!reader.angleBrackets);
  return reader.outline(source, job);
}

async function findLender(reading: Reading, taken: Set<string>): Promise<Outline | undefined> {
  const { outlines, reader, links, needs } = reading;
  for (const user of reader.lenders ? outlines : []) {
    const lacking = user.declarations
      .filter((each) => needs.needed.has(each))
      .flatMap(({ references }) => references)
      .filter(
        ({ name, local }) => !local && links.named(name).every(({ kind }) => kind === 'import'),
      );
    for (const [reference] of groupBy(lacking, ({ name }) => name).values()) {
      for (const file of reader.lenders!(reference, user).filter((each) => !taken.has(each))) {
        const outline = await outlineIfHolding(reference.name, { ...user.source, file }, reader);
        if (outline && lends(outline, reference, user)) return outline;
      }
    }
  }
  return undefined;
}

/** What cannot be read has nothing to lend. */
async function outlineIfHolding(
  name: string,
  { file, language }: Source,
  reader: Reader,
): Promise<Outline | undefined> {
  try {
    const [source] = isFile(file) ? readSources({ file, language }) : [];
    return source?.text.includes(name) ? await outlineOf(source, reader) : undefined;
  } catch (error) {
    if (error instanceof LoadError) return undefined;
    throw error;
  }
}

/** Another attempt lends nothing, or it could change this one's verdict. Nor does another problem's node. */
function lends(lender: Outline, { name, receiver }: Reference, user: Outline): boolean {
  const { declarations } = lender;
  const isRival = declarations.some(
    (each) => each.kind === 'function' && !each.parent && namesTheKata(each.name),
  );
  const isVisible =
    lender.package === user.package || user.source.text.includes(`${lender.package}.`);
  const listsItsOwnKind = (owner: Declaration): boolean =>
    declarations.some(
      ({ parent, kind, type }) =>
        parent === owner && kind === 'variable' && isContainer(type) && type!.includes(name),
    );
  const isMeant = (each: Declaration): boolean =>
    each.kind === 'class'
      ? !NODE_CLASS_NAMES.includes(name) || !!each.type || listsItsOwnKind(each)
      : each.kind !== 'import' &&
        !each.parent &&
        each.owner.length > 0 === (receiver !== undefined);
  return !isRival && isVisible && declarations.some((each) => each.name === name && isMeant(each));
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

export function isFile(file: string): boolean {
  try {
    return fs.statSync(file).isFile();
  } catch {
    return false;
  }
}

/** A file's folder, then each that is above it. */
export function foldersAbove(file: string): string[] {
  const folder = path.dirname(file);
  return folder === file ? [] : [folder, ...foldersAbove(folder)];
}
