import fs from 'node:fs';
import path from 'node:path';
import type { Note } from '../../runner/findings';
import { StartError } from '../../runner/launch';
import type { Program } from '../../runner/program';
import { cached } from '../compiled/cache';
import { insertProbes } from '../compiled/trace/insert';
import { FIELD_NAMES } from '../entries';
import { type Job, LoadError, type Source } from '../language';
import { readAttempt } from './attempt';
import { autopsy } from './autopsy';
import { complaintsIn } from './complaints';
import { GO_DIALECT } from './dialect';
import { Draft } from './draft';
import { ownText, render } from './render';
import { findGo, type Go } from './toolchain';
import { BuildFolder } from './build-folder';

const EXECUTABLE = process.platform === 'win32' ? 'attempt.exe' : 'attempt';

/** Every error, not the first ten; and no debugging data, which would take a third of the time. */
const FLAGS = ['-gcflags=-e', '-ldflags=-s -w'];

/** The packages that can wake a goroutine when no other goroutine does. */
const WAKERS = /^(time|context|os\/|net)/;

class Refusal extends Error {}

export async function prepare(source: Source, job: Job): Promise<Program> {
  const buildFolder = await BuildFolder.open(findGo() as Go, job);
  const standard = buildFolder.standardPackages();
  const attempt = readAttempt(source, standard);
  const draft = new Draft(attempt, standard, buildFolder.go);
  let command = await build(draft, buildFolder, job);
  const traced =
    job.purpose === 'trace' &&
    (await insertProbes(
      { ...GO_DIALECT, imports: undefined },
      [{ file: source.file, text: ownText(attempt, draft.kept()) }],
      { neighbors: ['Neighbors', 'Neighbours', ...FIELD_NAMES.neighbors] },
    ));
  if (traced) command = await build(draft, buildFolder, job, traced.texts[0].text);
  const { sources, callables, judged, nodeTypes } = attempt;
  const notes: Note[] = [...attempt.notes, ...draft.notes()];
  return {
    launch: { command, args: [], scratch: true },
    code: {
      files: sources.map(({ file }) => file),
      judged: judged.map(({ name, declaration: { line } }) => ({
        name,
        place: { file: source.file, line },
      })),
      fields: FIELD_NAMES,
      ownNode: nodeTypes.length === 0,
      timers: draft.imports().some((each) => WAKERS.test(each.path)),
      timing: job.purpose === 'time',
    },
    candidates: callables.map(({ name, exported, parameters, mentions }) => ({
      name,
      exported,
      parameters,
      mentions,
    })),
    notes,
    autopsy: (errors, ended) => autopsy(errors, ended, sources),
    ...(traced && { probes: traced.probes }),
  };
}

/** Revises the draft until it compiles, and gives the path of the program. */
async function build(
  draft: Draft,
  buildFolder: BuildFolder,
  job: Job,
  own?: string,
): Promise<string> {
  const { sources } = draft.attempt;
  const progress = `Compiling ${path.basename(sources[0].file)}`;
  for (;;) {
    const text = render(draft, own);
    try {
      const folder = await cached([buildFolder.folder, FLAGS, text], async (cwd) => {
        fs.writeFileSync(path.join(cwd, 'main.go'), text);
        const { ok, output } = await buildFolder.run(
          ['build', ...FLAGS, '-o', EXECUTABLE],
          cwd,
          progress,
          job,
        );
        if (!ok) throw new Refusal(output);
      });
      return path.join(folder, EXECUTABLE);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      const complaints = complaintsIn(error.message, sources);
      if (complaints.length === 0)
        throw new StartError(buildFolder.go.command, 'go build failed', error.message);
      if (own) throw new LoadError(complaints[0].message, complaints[0].place);
      draft.revise(complaints);
    }
  }
}
