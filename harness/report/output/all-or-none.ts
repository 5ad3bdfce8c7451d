import fs from 'node:fs';

/** Makes a file that does not exist yet, with the mode and owner of `model` if there is one. */
type Create = (file: string, text: string, model?: fs.Stats) => void;

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Runs work that creates files, and removes them if it fails. A signal waits until it is over. */
export function allOrNone(work: (create: Create) => void): void {
  const created: string[] = [];
  holdSignals();
  try {
    work((file, text, model) => {
      const descriptor = fs.openSync(file, 'wx');
      created.push(file);
      try {
        if (model) imitate(descriptor, model);
        fs.writeFileSync(descriptor, text);
      } finally {
        fs.closeSync(descriptor);
      }
    });
  } catch (error) {
    for (const file of created) fs.rmSync(file, { force: true });
    throw error;
  }
}

function imitate(descriptor: number, { mode, uid, gid }: fs.Stats): void {
  try {
    fs.fchmodSync(descriptor, mode);
    fs.fchownSync(descriptor, uid, gid);
  } catch {
    // Only root may give a file away, and some file systems have neither modes nor owners.
  }
}

/**
 * Puts signals off until the running code returns to the event loop. They are handled for no longer
 * than that, since a handled signal cannot end a blocking read.
 */
function holdSignals(): void {
  const release = (): void => SIGNALS.forEach((signal) => process.off(signal, resend));
  const resend = (signal: NodeJS.Signals): void => {
    release();
    process.kill(process.pid, signal);
  };
  for (const signal of SIGNALS) process.on(signal, resend);
  // The loop looks for signals between one round of immediates and the next.
  setImmediate(() => setImmediate(release));
}
