/** Compiles an attempt and the files that it imports, for the host to run as CommonJS. */
import type { Program } from '../../runner/program';
import { type Draft, Refusal } from '../front-end/draft';
import { placeOf } from '../front-end/outline';
import type { Job } from '../language';
import type { Code } from './code';
import { compile } from './compile';
import { resolveImports } from './imports';
import { autopsy, launchFor } from './launch';
import { parseSource } from './parse';
import { instrument } from './trace/instrument';

export async function build(draft: Draft, job: Job): Promise<Program> {
  const { reading, entries, standIns } = draft;
  refuseDuplicates(draft);
  const modules: Code['modules'] = {};
  for (const source of draft.sources()) {
    const parsed = parseSource(source);
    const toRun =
      job.purpose === 'trace' ? parseSource({ ...source, text: instrument(parsed) }) : parsed;
    const names = draft
      .kept(reading.outlineOf(source))
      .filter(({ kind, owner }) => kind !== 'import' && owner.length === 0);
    const wanted = [
      ...entries.map(({ owner, name }) => owner[0] ?? name),
      draft.nodes[0].declaration?.name,
    ];
    modules[source.file] = {
      ...(await compile(
        toRun,
        names.map(({ name }) => name).filter((name) => wanted.includes(name)),
      )),
      imports: resolveImports(parsed),
    };
  }
  const [{ declaration, value, neighbors }] = draft.nodes;
  const code: Code = {
    main: reading.source.file,
    modules,
    entries: Object.fromEntries(
      entries.map((each) => [
        each.path,
        (reading.links.classAt(each.owner) ?? each.declaration).file,
      ]),
    ),
    fields: { value, neighbors },
    ownNode: declaration && { file: declaration.file, name: declaration.name },
    standIns: standIns.map(({ name }) => name),
  };
  return { launch: launchFor(job), code, autopsy };
}

/** TypeScript's compiler refuses what JavaScript allows, and esbuild does not check. */
function refuseDuplicates({ reading: { source, superseded, links }, leftOut }: Draft): void {
  if (source.language !== 'typescript') return;
  const duplicates = superseded.filter(
    (each) =>
      !leftOut.has(each) && !each.parent && links.named(each.name).some(({ parent }) => !parent),
  );
  const winners = duplicates.map(
    (each) => links.named(each.name).findLast(({ file }) => file === each.file) ?? each,
  );
  if (winners.length > 0)
    throw new Refusal(
      winners.map((each) => ({
        text: `Duplicate identifier '${each.name}'`,
        place: placeOf(each),
        cause: 'redeclared',
      })),
    );
}
