/** What the builds of Go, Java and C++ share. */
import fs from 'node:fs';
import path from 'node:path';
import type { Place } from '../../runner/observation';
import type { ProbeReader } from '../../runner/probes';
import type { Draft } from '../front-end/draft';
import type { Job, Source } from '../language';
import { cached } from './cache';
import type { Dialect } from './trace/dialect';
import { type FileText, insertProbes } from './trace/insert';

const SAID_FILE = 'said.json';

/**
 * Writes files into a folder of the cache, and compiles them there, unless some run has. What the
 * compiler said is kept too, so that a file which needs repair is as quick the second time.
 */
export async function compileOnce<Said>(
  key: unknown[],
  files: Map<string, string>,
  compile: (folder: string) => Promise<Said[]>,
): Promise<{ folder: string; said: Said[] }> {
  const folder = await cached([...key, [...files]], async (draft) => {
    for (const [name, text] of files) {
      fs.mkdirSync(path.dirname(path.join(draft, name)), { recursive: true });
      fs.writeFileSync(path.join(draft, name), text);
    }
    fs.writeFileSync(path.join(draft, SAID_FILE), JSON.stringify(await compile(draft)));
  });
  return { folder, said: JSON.parse(fs.readFileSync(path.join(folder, SAID_FILE), 'utf8')) };
}

/** The sources with probes in them, if the job is to trace. */
export async function withProbes(
  sources: Source[],
  dialect: Dialect,
  { nodes }: Draft,
  job: Job,
): Promise<{ texts: FileText[]; probes?: ProbeReader }> {
  if (job.purpose !== 'trace') return { texts: sources };
  return insertProbes(dialect, sources, { neighbors: nodes.map(({ neighbors }) => neighbors) });
}

export function compiling({ file }: Source): string {
  return `Compiling ${path.basename(file)}`;
}

/** A line that a tool names. One past the file's end becomes its last. */
export function placeIn({ file, text }: FileText, line: number): Place {
  return { file, line: Math.max(1, Math.min(line, text.trimEnd().split('\n').length)) };
}
