import { spawnSync, type SpawnSyncReturns } from 'node:child_process';
import { howItEnded } from '../runner/launch';
import { StartError } from '../runner/start-error';

/** How to find the program that runs or compiles a language. */
export interface Search<Tool> {
  /** What to install, such as "Python 3.9 or later". */
  wanted: string;
  /** The variable by which the user may choose one, and the command that its value stands for. */
  variable: string;
  chosen?(value: string): string[];
  /** The commands to try otherwise, in order. */
  usual: string[][];
  /** Arguments that make it describe itself. */
  probe: string[];
  /** Changes to the user's environment, for that, and others to try if it fails with those. */
  env?: NodeJS.ProcessEnv;
  fallbackEnv?: NodeJS.ProcessEnv;
  /** Reads that description. Nothing means that it is not what is wanted. */
  read(output: string, command: string[]): Tool | undefined;
}

export type Found<Tool> = ({ state: 'found' } & Tool) | { state: 'missing'; reason: string };

const PROBE_MS = 30_000;

/** Gives a function that searches when it is first called, and remembers how that went. */
export function toolFinder<Tool extends { version: string }>(
  search: Search<Tool>,
): () => Found<Tool> {
  let outcome: Found<Tool> | StartError | undefined;
  return () => {
    outcome ??= find(search);
    if (outcome instanceof StartError) throw outcome;
    return outcome;
  };
}

function find<Tool>(search: Search<Tool>): Found<Tool> | StartError {
  const { wanted, variable, chosen = (value) => [value] } = search;
  const choice = process.env[variable];
  let trouble = choice ? `${variable} is ${choice}, which was not found; ` : '';
  for (const command of choice ? [chosen(choice)] : search.usual) {
    const [program] = command;
    const words = [...command, ...search.probe];
    let answer = probe(words, search.env);
    if (answer.status && search.fallbackEnv) answer = probe(words, search.fallbackEnv);
    const { error, status, signal, stdout, stderr } = answer;
    if ((error as NodeJS.ErrnoException | undefined)?.code === 'ENOENT') continue;
    const output = `${stdout ?? ''}${stderr ?? ''}`;
    const tool = status === 0 ? search.read(output, command) : undefined;
    if (tool) return { state: 'found', ...tool };
    const how = error?.message ?? howItEnded(status, signal);
    // On the PATH it may be a mere placeholder, as macOS and Windows have for Python and Java.
    if (choice && status !== 0) return new StartError(program, how, output);
    trouble = `${program} gives "${output.trim().split('\n', 1)[0] || how}"; `;
  }
  return { state: 'missing', reason: `${trouble}install ${wanted}, or set ${variable}` };
}

function probe([program, ...args]: string[], env?: NodeJS.ProcessEnv): SpawnSyncReturns<string> {
  return spawnSync(program, args, {
    env: { ...process.env, ...env },
    encoding: 'utf8',
    timeout: PROBE_MS,
    killSignal: 'SIGKILL',
    windowsHide: true,
  });
}
