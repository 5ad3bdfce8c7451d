import { bundle } from '../../home';
import type { Launch } from '../../runner/program';
import type { Ended, OutOfMemory } from '../../runner/protocol';
import type { Job } from '../language';
import { MOST_GARBAGE } from './code';

const HOSTS = { judge: 'host', time: 'timer', trace: 'tracer' } as const;

const OUT_OF_MEMORY = /out of memory|invalid (size|array length|table size)/i;

/**
 * Runs a host on a stack of 16 MB, which is about 1.6 kB for each link of the largest legal graph.
 * That takes a thread: the system fixes the main one's stack, and V8 would crash past its end.
 */
const ON_LARGE_STACK =
  'new (require("node:worker_threads").Worker)(process.argv[1], { resourceLimits: { stackSizeMb: 16 } })';

export function launchFor({ purpose, limits, inspectPort }: Job): Launch {
  // The harness enforces the limit. The heap's own must only stay out of its way.
  const heap = `--max-old-space-size=${Math.ceil(limits.memory) + 8192}`;
  const tuning = purpose === 'time' ? [] : forShortRuns(limits.memory);
  const nodeWith = (...args: string[]): Launch => ({
    command: process.execPath,
    args: [heap, ...tuning, '--expose-gc', ...args],
    env: { [MOST_GARBAGE]: String(limits.memory / 8) },
    sideChannel: true,
  });
  const script = bundle(HOSTS[purpose]);
  // Node admits no debugger under its permission model.
  if (inspectPort !== undefined)
    return { ...nodeWith(script, String(inspectPort)), showErrors: true };
  return {
    ...nodeWith(...confinement(), script),
    largeStack: nodeWith(...confinement(), '--eval', ON_LARGE_STACK, script),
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
  // Windows has no signals, and Node aborts there with 134.
  const aborted = /^signal|code 134$/.test(ended.how) && OUT_OF_MEMORY.test(errors);
  return aborted ? { type: 'out-of-memory' } : ended;
}
