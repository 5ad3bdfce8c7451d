import { bundle } from '../../home';
import type { Launch } from '../../runner/program';
import type { Ended, OutOfMemory } from '../../runner/protocol';
import type { Job } from '../language';

const HOSTS = { judge: 'host', time: 'timer', trace: 'tracer' } as const;

const OUT_OF_MEMORY = /out of memory|invalid (size|array length|table size)/i;

/** Node admits no debugger under its permission model. */
export function launchFor({ purpose, limits, inspectPort }: Job): Launch {
  const inspect = inspectPort !== undefined;
  // The harness enforces the limit. The heap's own must only stay out of its way.
  const heap = `--max-old-space-size=${Math.ceil(limits.memory) + 8192}`;
  // An attempt's code is new and soon done with, so the engine's helper threads only cost time.
  const threads = purpose === 'time' ? [] : ['--single-threaded'];
  const script = bundle(HOSTS[purpose]);
  const rest = inspect ? [script, String(inspectPort)] : [...confinement(), script];
  return {
    command: process.execPath,
    args: [heap, ...threads, '--expose-gc', ...rest],
    sideChannel: true,
    showErrors: inspect,
  };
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
