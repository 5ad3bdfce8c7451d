import { bundle } from '../../home';
import type { Launch } from '../../runner/program';
import type { Ended, OutOfMemory } from '../../runner/protocol';
import type { Job } from '../language';
import { MOST_GARBAGE } from './code';

const HOSTS = { judge: 'host', time: 'timer', trace: 'tracer' } as const;

const OUT_OF_MEMORY = /out of memory|invalid (size|array length|table size)/i;

/** Node admits no debugger under its permission model. */
export function launchFor({ purpose, limits, inspectPort }: Job): Launch {
  const inspect = inspectPort !== undefined;
  // The harness enforces the limit. The heap's own must only stay out of its way.
  const heap = `--max-old-space-size=${Math.ceil(limits.memory) + 8192}`;
  const tuning = purpose === 'time' ? [] : forShortRuns(limits.memory);
  const script = bundle(HOSTS[purpose]);
  const rest = inspect ? [script, String(inspectPort)] : [...confinement(), script];
  return {
    command: process.execPath,
    args: [heap, ...tuning, '--expose-gc', ...rest],
    env: { [MOST_GARBAGE]: String(limits.memory / 8) },
    sideChannel: true,
    showErrors: inspect,
  };
}

/** An attempt's code is soon done with: inlining and a slowly growing nursery only cost time. */
function forShortRuns(memoryLimit: number): string[] {
  const nursery = Math.min(16, Math.ceil(memoryLimit / 16));
  return ['--no-turbo-inlining', `--min-semi-space-size=${nursery}`];
}

/** The permission model has changed its flag since Node 20. The pulse needs its thread. */
function confinement(): string[] {
  const stable = process.allowedNodeEnvironmentFlags.has('--permission');
  const model = stable ? '--permission' : '--experimental-permission';
  return [model, '--allow-fs-read=*', '--allow-worker', '--no-warnings'];
}

export function autopsy(errors: string, ended: Ended): OutOfMemory | Ended {
  const aborted = ended.how.startsWith('signal') && OUT_OF_MEMORY.test(errors);
  return aborted ? { type: 'out-of-memory' } : ended;
}
