import fs from 'node:fs';
import path from 'node:path';
import type { Graph } from '../graph';
import { SIZE_LIMITS } from '../size-limits';
import { readTextFile } from '../text-file';
import { parseGraphs } from './parse-graphs';

export const CUSTOM_FOLDER = path.join('cases', 'custom');

/** Reads the graphs in each file. `-` is standard input. */
export function readCaseFiles(files: string[], anyGraph = false): Graph[] {
  return files.flatMap((file) => {
    const source = file === '-' ? 'standard input' : file;
    return parseGraphs(readTextFile(file, SIZE_LIMITS.caseFileBytes), { source, anyGraph });
  });
}

/** The files under `cases/custom/` in the working folder, but for its README and hidden files. */
export function customCaseFiles(folder = CUSTOM_FOLDER): string[] {
  if (!fs.existsSync(folder)) return [];
  return fs
    .readdirSync(folder)
    .filter((name) => !/^\.|^readme\.md$|~$/i.test(name))
    .sort()
    .map((name) => path.join(folder, name))
    .flatMap((file) => (fs.statSync(file).isDirectory() ? customCaseFiles(file) : [file]));
}
