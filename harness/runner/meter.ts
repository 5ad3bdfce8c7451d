import type { Limits } from './limits';
import { type PastLimit, type Pulse, PULSE_SECONDS } from './protocol';

/**
 * Time is processor time, so that a busy machine is not held against an attempt. One that blocks
 * uses none, so each pulse costs at least this share of its length.
 */
const LEAST_SHARE = 0.33;

/**
 * Each time that a call fills this share of the memory limit, it gets the time limit once more. So
 * one that fills memory without end is blamed for that, on a slow machine too.
 */
const FILLING = 0.25;

/** A call that times out is blamed for memory too if it has asked for this many times the limit. */
const HOARDING = 4;

/** Holds one process to its limits, by the pulses that its host sends. */
export class Meter {
  private limits: Limits = { time: 0, totalTime: 0, memory: 0 };
  private totalSeconds = 0;
  private call?: { seconds: number; startMemory: number };
  private last: Pulse = { type: 'pulse', seconds: 0, megabytes: 0 };

  startLoad(): void {
    this.totalSeconds = this.limits.totalTime = 0;
  }

  /** Limits that a large case has widened stay wide, since its time and memory stay spent. */
  startCall({ time, totalTime, memory }: Limits): void {
    this.call = undefined;
    this.limits = {
      time,
      totalTime: Math.max(this.limits.totalTime, totalTime),
      memory: Math.max(this.limits.memory, memory),
    };
  }

  charge(pulse: Pulse): PastLimit | undefined {
    const seconds = Math.max(pulse.seconds, PULSE_SECONDS * LEAST_SHARE);
    this.last = pulse;
    this.totalSeconds += seconds;
    // Earlier calls have a part in the time of a call's first pulse.
    if (this.call) this.call.seconds += seconds;
    else this.call = { seconds: 0, startMemory: pulse.megabytes };
    const limit = this.exceeded(this.call.seconds, pulse.megabytes - this.call.startMemory);
    return limit && this.past(limit, pulse.places);
  }

  /** A host may be kept from sending pulses, as by one long operation that stops all its threads. */
  chargeSilence(seconds: number): PastLimit | undefined {
    return this.charge({ ...this.last, seconds: seconds * LEAST_SHARE, places: undefined });
  }

  past(limit: keyof Limits, places: PastLimit['places']): PastLimit {
    return { type: 'past-limit', limit, amount: this.limits[limit], places };
  }

  private exceeded(seconds: number, growth: number): keyof Limits | undefined {
    const { time, totalTime, memory } = this.limits;
    const { megabytes, reserved = 0 } = this.last;
    if (megabytes > memory) return 'memory';
    const fillings = Math.floor(Math.max(0, growth) / (memory * FILLING));
    if (seconds > time * (1 + fillings)) {
      return reserved > HOARDING * memory ? 'memory' : 'time';
    }
    return this.totalSeconds > totalTime ? 'totalTime' : undefined;
  }
}
