/** A thread beside the attempt's. It ends the process at a limit, or when the harness has gone. */
import { readFileSync, writeSync } from 'node:fs';
import { workerData } from 'node:worker_threads';
import type { Limits } from '../../../runner/limits';
import { type PastLimit, WATCHDOG_FD } from '../../../runner/protocol';
import { quit } from './channel';
import { DIAL, type WatchdogData } from './dials';

const TICK_SECONDS = 0.02;

/**
 * Time is processor time, so that a busy machine is not held against an attempt. One that blocks
 * uses none, so each tick costs at least this share of its length.
 */
const LEAST_SHARE = 0.33;

/** A call that is filling memory gets longer, so that it is blamed for the memory. */
const FILLING = { shareOfMemory: 0.25, timeFactor: 2 };

/** A call that times out is blamed for memory too if it has asked for this many times the limit. */
const HOARDING = 4;

const { dials, parentPid, idleMemory } = workerData as WatchdogData;
const load = { serial: 0, seconds: 0 };
const call = { serial: 0, seconds: 0, startMemory: 0 };
const idlePromise = promisedMegabytes();
let lastCpu = cpuSeconds();

function cpuSeconds(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}

/** Buffers that were asked for and never written to take no real memory. Linux shows them here. */
function promisedMegabytes(): number {
  try {
    return Number(/^VmData:\s*(\d+)/m.exec(readFileSync('/proc/self/status', 'utf8'))![1]) / 1024;
  } catch {
    return 0;
  }
}

function exceededLimit(): keyof Limits | undefined {
  const cpu = cpuSeconds();
  const charge = Math.max(cpu - lastCpu, TICK_SECONDS * LEAST_SHARE);
  lastCpu = cpu;
  if (!dials[DIAL.armed]) return undefined;

  const memory = (process.memoryUsage.rss() - idleMemory) / 2 ** 20;
  if (load.serial !== dials[DIAL.load])
    Object.assign(load, { serial: dials[DIAL.load], seconds: 0 });
  load.seconds += charge;
  if (call.serial === dials[DIAL.call]) call.seconds += charge;
  else Object.assign(call, { serial: dials[DIAL.call], seconds: 0, startMemory: memory });

  const filling = memory - call.startMemory > dials[DIAL.memory] * FILLING.shareOfMemory;
  if (memory > dials[DIAL.memory]) return 'memory';
  if (call.seconds > dials[DIAL.time] * (filling ? FILLING.timeFactor : 1)) {
    return promisedMegabytes() - idlePromise > HOARDING * dials[DIAL.memory] ? 'memory' : 'time';
  }
  return load.seconds > dials[DIAL.totalTime] ? 'totalTime' : undefined;
}

setInterval(() => {
  if (process.ppid !== parentPid) quit();
  const limit = exceededLimit();
  if (limit === undefined) return;
  const verdict: PastLimit = { type: 'past-limit', limit, amount: dials[DIAL[limit]] };
  try {
    writeSync(WATCHDOG_FD, JSON.stringify(verdict));
  } finally {
    quit();
  }
}, TICK_SECONDS * 1000);
