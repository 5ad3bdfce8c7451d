/** The files of a Go package share their declarations without importing one another. */
import fs from 'node:fs';
import path from 'node:path';
import { namesTheKata } from '../entries';
import { LoadError, type Source, type Survey } from '../language';
import { readSources } from '../source';
import { callablesIn, UNCALLABLE, uses } from './candidates';
import { type Declaration, declarationsIn } from './declarations';
import { isOtherProblemsNode } from './node-type';

const NEIGHBORS = /neighbou?rs/i;

const remembered = new Map<string, { stamp: number; declarations: Declaration[] }>();

export function survey(source: Source): Survey {
  const own = declarationsIn(source);
  const mayBeAttempt = own.some(({ code }) => NEIGHBORS.test(code)) || solves(own);
  const borrowed = mayBeAttempt ? borrowedBy(own, source.file) : [];
  return { imports: [...new Set(borrowed.map((each) => each.source.file))], solves: solves(own) };
}

function solves(declarations: Declaration[]): boolean {
  return callablesIn(declarations).some(
    ({ name, parameters }) =>
      namesTheKata(name) && !/helper|util/i.test(name) && parameters.required === 1,
  );
}

/** What a file uses of its package and lacks itself, with the imports of the files that have it. */
export function borrowedBy(own: Declaration[], file: string): Declaration[] {
  const home = packageOf(own);
  const onOffer = home
    ? siblingsOf(file)
        .filter((each) => packageOf(each) === home)
        .flat()
    : [];
  const all = [...own];
  const declared = new Set([...UNCALLABLE, ...own.flatMap(({ names }) => names)]);
  const lacks = (name: string): boolean => !declared.has(name);
  const isWanted = (other: Declaration, user: Declaration): boolean =>
    other.names.some((name) => {
      const [owner, method] = name.split('.');
      if (!method) return uses(user, name);
      // An interface may need a type's methods without naming them.
      return (
        !lacks(owner) &&
        (uses(user, name) || (user.source === other.source && user.names[0] === owner))
      );
    });
  const usable = onOffer.filter(
    (each) => each.kind !== 'package' && each.kind !== 'import' && !isOtherProblemsNode(each),
  );
  for (const user of all) {
    for (const other of usable) {
      if (!other.names.every(lacks) || !isWanted(other, user)) continue;
      all.push(other);
      other.names.forEach((name) => declared.add(name));
    }
  }
  const borrowed = all.slice(own.length);
  const lenders = new Set(borrowed.map(({ source }) => source));
  return [
    ...borrowed,
    ...onOffer.filter(({ kind, source }) => kind === 'import' && lenders.has(source)),
  ];
}

function packageOf(declarations: Declaration[]): string | undefined {
  return declarations.find(({ kind }) => kind === 'package')?.names[0];
}

function siblingsOf(file: string): Declaration[][] {
  const folder = path.dirname(file);
  return orNothing(() => fs.readdirSync(folder))
    .filter((name) => /(?<!_test)\.go$/.test(name) && name !== path.basename(file))
    .sort()
    .map((name) => orNothing(() => read(path.join(folder, name))));
}

/** An attempt lends nothing, or it could change another's verdict. */
function isAttempt(declarations: Declaration[]): boolean {
  return callablesIn(declarations).some(
    ({ name, exported }) =>
      namesTheKata(name) || (exported && /^[^.]*(clon|copy)[^.]*$/i.test(name)),
  );
}

function read(file: string): Declaration[] {
  const stamp = fs.statSync(file).ctimeMs;
  if (remembered.get(file)?.stamp !== stamp) {
    const [source] = readSources({ file, language: 'go' });
    const declarations = declarationsIn(source);
    remembered.set(file, { stamp, declarations: isAttempt(declarations) ? [] : declarations });
  }
  return remembered.get(file)!.declarations;
}

/** What cannot be read has nothing to lend. */
function orNothing<Item>(work: () => Item[]): Item[] {
  try {
    return work();
  } catch (error) {
    if (error instanceof LoadError || (error as NodeJS.ErrnoException).syscall) return [];
    throw error;
  }
}
