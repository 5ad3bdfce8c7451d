import fs from 'node:fs';
import path from 'node:path';
import { InputError, onFile } from '../../../cases/input-error';

/** A file that the user asked for. */
export interface OutputFile {
  file: string;
  /** What a message calls it, such as "page". */
  noun: string;
  /** Whether a file that starts with this text is an earlier one of its kind. */
  isOurs(start: string): boolean;
}

/** What a name leads to: a plain file, which may be new, or else a pipe or a device. */
export type Target =
  { kind: 'file'; path: string; replaced?: fs.Stats } | { kind: 'stream'; descriptor?: number };

const START_BYTES = 1024;
const STANDARD_STREAMS = [1, 2];

/** Says how an output is to be written, or throws why it may not be. Opens no pipe or device. */
export function targetOf({ file, noun, isOurs }: OutputFile): Target {
  const refuse = (cause: string): never => {
    throw new InputError(`${file} ${cause}, so it is left as it is. Choose another name.`);
  };
  if (file === '') throw new InputError(`The name of the ${noun} is empty. Give a file name.`);
  return onFile('write', file, () => {
    const found = fs.statSync(file, { throwIfNoEntry: false });
    if (found?.isDirectory() || file.endsWith('/') || file.endsWith(path.sep)) {
      throw new InputError(`Cannot write ${file}: it names a folder. Add a file name to the path.`);
    }
    if (found) {
      const descriptor = STANDARD_STREAMS.find((each) => isOpenAs(each, file));
      if (descriptor) return { kind: 'stream', descriptor };
      fs.accessSync(file, fs.constants.W_OK);
      if (found.isFIFO() || found.isCharacterDevice()) return { kind: 'stream' };
      if (!found.isFile()) refuse(found.isSocket() ? 'is a socket' : 'is a disk');
      if (found.size > 0 && !isOurs(startOf(file))) refuse(`exists and is no ${noun} of ours`);
    }
    return { kind: 'file', path: followLinks(file), replaced: found };
  });
}

/** Makes a folder if it is missing, and checks that files can be made in it. */
export function prepareFolder(folder: string): void {
  onFile('write to', folder, () => {
    makeFolder(folder);
    fs.accessSync(folder, fs.constants.W_OK);
  });
}

/** Node's own recursive `mkdir` never returns where a folder exists but takes no new entries. */
function makeFolder(folder: string): void {
  const isThere = (): boolean => !!fs.statSync(folder, { throwIfNoEntry: false })?.isDirectory();
  if (isThere()) return;
  if (path.dirname(folder) !== folder) makeFolder(path.dirname(folder));
  try {
    fs.mkdirSync(folder);
  } catch (error) {
    if (!isThere()) throw error;
  }
}

/** The real path of a file, in a folder that is ready for it. The last link may dangle. */
function followLinks(file: string): string {
  const isLink = fs.lstatSync(file, { throwIfNoEntry: false })?.isSymbolicLink();
  if (!isLink) prepareFolder(path.dirname(file));
  const folder = fs.realpathSync.native(path.dirname(file));
  if (!isLink) return path.join(folder, path.basename(file));
  const next = fs.readlinkSync(file);
  // Not joined, which would cancel a ".." against a name that may itself be a link.
  return followLinks(path.isAbsolute(next) ? next : folder + path.sep + next);
}

function isOpenAs(descriptor: number, file: string): boolean {
  const open = fs.fstatSync(descriptor, { bigint: true });
  const named = fs.statSync(file, { bigint: true });
  return open.ino !== 0n && open.ino === named.ino && open.dev === named.dev;
}

function startOf(file: string): string {
  const bytes = Buffer.alloc(START_BYTES);
  const descriptor = fs.openSync(file, 'r');
  try {
    return bytes.toString('utf8', 0, fs.readSync(descriptor, bytes));
  } finally {
    fs.closeSync(descriptor);
  }
}
