import path from 'node:path';
import { solvesTheKata, takesNode } from './front-end/entries';
import { read } from './front-end/read';
import { LoadError, type Survey } from './language';
import { LANGUAGES } from './languages';
import { type Origin, readSources } from './source';

/** How a file stands to those beside it. One that cannot be read gets its error when it is judged. */
export async function survey(origin: Origin): Promise<Survey> {
  for (const source of (await unlessUnreadable(async () => readSources(origin))) ?? []) {
    const reading = await unlessUnreadable(() => read(source, LANGUAGES[origin.language]));
    if (!reading) continue;
    return {
      imports: reading.outlines.slice(1).map((each) => each.source.file),
      entries: reading.rows
        .filter((each) => solvesTheKata(each) || takesNode(each))
        .map((each) => ({ file: each.declaration.file, solves: solvesTheKata(each) })),
    };
  }
  return { imports: [], entries: [] };
}

/** The absolute paths of a file and of all the user's files that it leads to. */
export async function filesOf(origin: Origin): Promise<string[]> {
  return [path.resolve(origin.file), ...(await survey(origin)).imports];
}

async function unlessUnreadable<T>(work: () => Promise<T>): Promise<T | undefined> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof LoadError) return undefined;
    throw error;
  }
}
