import { Worker } from 'node:worker_threads';
import { bundle } from '../../../home';
import type { Limits } from '../../../runner/limits';
import { DIAL, type WatchdogData } from './dials';

/** The attempt's side of the watchdog: says when its code runs, and under which limits. */
export class Guard {
  private readonly dials = new Float64Array(new SharedArrayBuffer(8 * Object.keys(DIAL).length));

  constructor() {
    const workerData: WatchdogData = {
      dials: this.dials,
      parentPid: Number(process.argv[2]),
      idleMemory: process.memoryUsage.rss(),
    };
    new Worker(bundle('watchdog'), { workerData });
    // What an attempt leaves behind is no part of its answer.
    process.on('uncaughtException', () => {}).on('unhandledRejection', () => {});
  }

  startLoad(limits: Limits): void {
    this.dials[DIAL.load]++;
    this.dials[DIAL.totalTime] = 0;
    this.start(limits);
  }

  /** Limits that a large case has widened stay wide, since its time and memory stay spent. */
  start({ time, totalTime, memory }: Limits): void {
    const { dials } = this;
    dials[DIAL.time] = time;
    dials[DIAL.totalTime] = Math.max(dials[DIAL.totalTime], totalTime);
    dials[DIAL.memory] = Math.max(dials[DIAL.memory], memory);
    dials[DIAL.call]++;
    dials[DIAL.armed] = 1;
  }

  /** Forgets that a large case has widened the memory limit. */
  reset(): void {
    this.dials[DIAL.memory] = 0;
  }

  stop(): void {
    this.dials[DIAL.armed] = 0;
  }
}
