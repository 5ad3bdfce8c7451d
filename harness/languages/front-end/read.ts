/** Gathers an attempt's files: its own, those that it imports, and those that declare what it lacks. */
import { count } from '../../text/words';
import { type Job, LoadError, type Source } from '../language';
import { readSources } from '../source';
import { refuseDeepNesting } from './brackets';
import { isFile } from './files';
import { namesTheKata, NODE_CLASS_NAMES } from './names';
import { type Declaration, groupBy, type Outline, type Reference } from './outline';
import { type Reader, Reading } from './reading';
import { isContainer } from './types';

const MOST_FILES = 100;

export async function read(source: Source, reader: Reader, job?: Job): Promise<Reading> {
  const outlines = new Map<string, Outline>();
  let added: Outline | undefined = await outlineOf(source, reader, job);
  for (;;) {
    outlines.set(added.source.file, added);
    // A map's iterator also comes to the entries that are added on the way.
    for (const { imports } of outlines.values()) {
      for (const file of Object.values(imports).flat()) {
        if (outlines.has(file)) continue;
        const [imported] = readSources({ file, language: source.language });
        outlines.set(file, await outlineOf(imported, reader, job));
      }
    }
    const reading = new Reading([...outlines.values()], reader);
    added = await neededSibling(reading);
    if (!added) return reading;
    if (outlines.size >= MOST_FILES)
      throw new LoadError(`It needs more than ${count(MOST_FILES, 'file')} beside it.`);
  }
}

function outlineOf(source: Source, reader: Reader, job?: Job): Promise<Outline> {
  refuseDeepNesting(source, reader.literals, !!reader.angleBrackets);
  return reader.outline(source, job);
}

/** A file that has not been read yet, and declares a name which the entries need. */
async function neededSibling(reading: Reading): Promise<Outline | undefined> {
  const { outlines, reader, entries } = reading;
  if (!reader.siblings || entries.length === 0) return undefined;
  for (const user of outlines) {
    for (const reference of undeclaredIn(user, reading)) {
      for (const file of reader.siblings(reference, user)) {
        if (outlines.some(({ source }) => source.file === file)) continue;
        const sibling = await outlineIfHolding(reference.name, { ...user.source, file }, reader);
        if (sibling && supplies(sibling, reference, user)) return sibling;
      }
    }
  }
  return undefined;
}

/** The first use of each name that a file's needed code has, and no file declares. */
function undeclaredIn({ declarations }: Outline, { links, needs }: Reading): Reference[] {
  const uses = declarations
    .filter((each) => needs.needed.has(each))
    .flatMap(({ references }) => references)
    .filter(
      ({ name, local }) => !local && links.named(name).every(({ kind }) => kind === 'import'),
    );
  return [...groupBy(uses, ({ name }) => name).values()].map(([first]) => first);
}

/** A sibling that cannot be read is passed over. */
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

/** Another attempt supplies nothing, or it could change this one's verdict. Nor does another problem's node. */
function supplies(sibling: Outline, { name, receiver }: Reference, user: Outline): boolean {
  const { declarations } = sibling;
  const isRival = declarations.some(
    (each) => each.kind === 'function' && !each.parent && namesTheKata(each.name),
  );
  const isVisible =
    sibling.package === user.package || user.source.text.includes(`${sibling.package}.`);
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
