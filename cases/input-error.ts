/** The call or its input was wrong. The message names the cause and is fit to show as it is. */
export class InputError extends Error {
  override name = 'InputError';
}

const SYSTEM_CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file or folder',
  ENOTDIR: 'part of that path is a file, not a folder',
  EEXIST: 'a file of that name is in the way',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
  ENAMETOOLONG: 'the name is too long',
};

/** Runs a file operation, and reports a refusal by the system as the user's to mend. */
export function onFile<T>(verb: string, file: string, operation: () => T): T {
  try {
    return operation();
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (code === undefined) throw error;
    throw new InputError(
      `Cannot ${verb} ${file}: ${SYSTEM_CAUSES[code] ?? message}. Check the path.`,
    );
  }
}
