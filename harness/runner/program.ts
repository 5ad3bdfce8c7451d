import type { ProbeReader } from './probes';
import type { Ended, Mishap, OutOfMemory, Threw } from './protocol';

/** An attempt made ready to run. */
export interface Program {
  launch: Launch;
  /** Whatever its host needs to load it, as plain data. */
  code: unknown;
  /** Whole sentences for its author, on how it was built. */
  notes?: string[];
  /** Reads, from a dead host's standard error, what the attempt did to end it. */
  autopsy?(errors: string, ended: Ended): Threw | OutOfMemory | Ended;
  /** Puts lines and words to a mishap, for a host that knows only addresses and signals. */
  interpret?(mishap: Mishap): Mishap;
  /** For a program that was built with probes, whose host sends those in place of steps. */
  probes?: ProbeReader;
}

/** How to start a host. Programs with equal launches may follow one another in a process. */
export interface Launch {
  command: string;
  args: string[];
  env?: Record<string, string>;
  /** Talk on descriptors 3 and 4, not on standard input and output. */
  sideChannel?: boolean;
  /** Start in a new, empty folder, which goes when the process does. */
  scratch?: boolean;
  /** A folder whose files are copied into the parent of that one, to be found under `..`. */
  beside?: string;
  /** Let its standard error through to the user. */
  showErrors?: boolean;
  /** The same host on a larger stack, for one that cannot change its stack from case to case. */
  largeStack?: Launch;
}
