import { InputError, refusal } from '../../cases/input-error';

/**
 * The machine's trouble: a host or a compiler did not get as far as the user's code, so that code
 * gets no verdict. The message may have several lines.
 */
export class StartError extends InputError {
  /** The cause, as one clause. */
  reason: string;

  constructor(command: string, how: string, output: string) {
    const said = output.trim() ? ` It said:\n${output.trim()}` : '';
    super(`Cannot start ${command} (${how}). No attempt is at fault: mend that program.${said}`);
    this.reason = `cannot start ${command} (${how})`;
  }
}

/** None of the folders that could hold a build, or a running host, can be written. */
export class NoRoom extends StartError {
  constructor(folders: string[], error: unknown) {
    super('', '', '');
    const where = folders.join(' or ');
    this.reason = `cannot write in ${where}`;
    this.message = `${refusal('write in', where, error).message} No attempt is at fault.`;
  }
}
