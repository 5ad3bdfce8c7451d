import { constants } from 'node:os';
import { getSystemErrorMap } from 'node:util';

/** The call or its input was wrong. The message names the cause and is fit to show as it is. */
export class InputError extends Error {
  override name = 'InputError';
}

const SYSTEM_CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file or folder. Check the path',
  ENOTDIR: 'part of that path is a file, not a folder. Check the path',
  EEXIST: 'a file of that name is in the way. Check the path',
  EISDIR: 'it is a folder. Check the path',
  ENAMETOOLONG: 'the name is too long. Check the path',
  ELOOP: 'its symbolic links form a loop. Mend the links',
  EACCES: 'permission is denied. Check the permissions of the file and its folder',
  EPERM: 'the system does not permit it. Check who owns the file, and whether it is locked',
  ENOSPC: 'the disk is full. Free some space, or write to another disk',
  EDQUOT: 'your disk quota is used up. Free some space, or write to another disk',
  EROFS: 'the file system is read-only. Write to another place',
  EFBIG: 'the file would be too large. Raise the limit on file size, or write to another disk',
  EBUSY: 'it is in use, or is a mount point. Close it, or choose another file',
  ENXIO: 'nothing is at its other end. Start the program that uses it, or choose a plain file',
  EMFILE: 'too many files are open. Raise the limit on open files',
  EIO: 'the device reports an input/output error. Check the device',
};

/** Words a refusal by the system as the user's to mend. Any other error is given back as it is. */
export function refusal(verb: string, file: string, error: unknown): Error {
  const { code, errno = 0, message } = error as NodeJS.ErrnoException;
  if (code === undefined) return error as Error;
  // Node 20 has no name for some numbers, a used-up quota among them.
  const name = Object.entries(constants.errno).find(([, number]) => number === -errno)?.[0];
  const known = SYSTEM_CAUSES[code] ?? SYSTEM_CAUSES[name ?? code];
  const cause = known ?? getSystemErrorMap().get(errno)?.[1] ?? message;
  return new InputError(`Cannot ${verb} ${file}: ${cause}.`);
}

/** Runs a file operation, and throws its `refusal` if it fails. */
export function onFile<T>(verb: string, file: string, operation: () => T): T {
  try {
    return operation();
  } catch (error) {
    throw refusal(verb, file, error);
  }
}
