/** Writes every file that the program makes: whole or not at all, and never over the user's own. */
import fs from 'node:fs';
import path from 'node:path';
import { InputError, onFile, refusal } from '../../cases/input-error';
import { allOrNone } from './output/all-or-none';
import { writeStream } from './output/stream';
import { type OutputFile, prepareFolder, type Target, targetOf } from './output/target';

export { type OutputFile, prepareFolder };

/** Finds out before long work, not after it, that its results could not be written. */
export function checkOutputs(outputs: OutputFile[]): Target[] {
  const taken = new Set<string>();
  return outputs.map((output) => {
    const target = targetOf(output);
    if (target.kind === 'stream') return target;
    if (taken.has(target.path)) {
      throw new InputError(`${output.file} is named for two reports. Give each its own file.`);
    }
    taken.add(target.path);
    return target;
  });
}

/** Writes or replaces a set of files. No plain file changes until all else has been written. */
export async function writeOutputs(outputs: (OutputFile & { text: string })[]): Promise<void> {
  const jobs = checkOutputs(outputs).map((target, index) => ({ ...outputs[index], ...target }));
  for (const { file, text, descriptor } of jobs.filter((job) => job.kind === 'stream')) {
    await writeStream(descriptor ?? file, text).catch((error: unknown) => {
      throw refusal('write', file, error);
    });
  }
  const files = jobs.filter((job) => job.kind === 'file');
  const drafts = files.map((job) => path.join(path.dirname(job.path), draftName()));
  allOrNone((create) => {
    files.forEach(({ file, text, replaced }, index) =>
      onFile('write', file, () => create(drafts[index], text, replaced)),
    );
    files.forEach((job, index) =>
      onFile('write', job.file, () => fs.renameSync(drafts[index], job.path)),
    );
  });
}

/** Creates files, given as texts by path. Fails, leaving none, if any of the names is taken. */
export function createFiles(texts: Record<string, string>): void {
  for (const file of Object.keys(texts)) prepareFolder(path.dirname(file));
  allOrNone((create) => {
    for (const [file, text] of Object.entries(texts)) {
      onFile('write', file, () => create(file, text));
    }
  });
}

function draftName(): string {
  return `.kata-${Math.random().toString(36).slice(2)}~`;
}
