/** A thread beside the attempt's. Its pulses also find out when the harness has gone. */
import { readFileSync } from 'node:fs';
import { workerData } from 'node:worker_threads';
import { PULSE_SECONDS } from '../../../runner/protocol';
import { Channel, encode } from './channel';

const { memory, idleBytes } = workerData as { memory: SharedArrayBuffer; idleBytes: number };
const channel = new Channel(memory);
const idleReserve = reservedMegabytes();
let lastCpu = cpuSeconds();

function cpuSeconds(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}

/** Buffers that were asked for and never written to take no real memory. Linux shows them here. */
function reservedMegabytes(): number {
  try {
    return Number(/^VmData:\s*(\d+)/m.exec(readFileSync('/proc/self/status', 'utf8'))![1]) / 1024;
  } catch {
    return 0;
  }
}

setInterval(() => {
  const seconds = cpuSeconds() - lastCpu;
  lastCpu += seconds;
  if (!channel.busy) return;
  const megabytes = (process.memoryUsage.rss() - idleBytes) / 2 ** 20;
  const reserved = reservedMegabytes() - idleReserve;
  channel.write(
    encode({ type: 'pulse', seconds, megabytes, reserved, places: channel.statements }),
  );
}, PULSE_SECONDS * 1000);
