import type { Launch } from '../../runner/program';
import type { Ended } from '../../runner/protocol';
import type { Job } from '../language';
import { launchOf, QUICK_START } from './jdk';

const YOUNG_MEGABYTES = 16;

/** The pulses hold an attempt to its limit, which a very large graph widens by up to this much. */
const SPARE_MEGABYTES = 2048;

/**
 * The usual stack is too little for a path of 50,000 nodes at any frame size that the JIT can reach,
 * and enough for thousands in the interpreter, so a verdict does not depend on what has been
 * compiled. The large one has about 1.6 kB for each link of the largest legal graph.
 */
const STACK_KILOBYTES = { usual: 768, large: 16_384 };

export async function launchFor(job: Job): Promise<Launch> {
  const memory = Math.ceil(job.limits.memory);
  const heap = [
    `-Xmn${YOUNG_MEGABYTES}m`,
    // A heap that had to grow to the limit would spend the attempt's time on collecting.
    `-Xms${memory + 4 * YOUNG_MEGABYTES}m`,
    `-Xmx${memory + SPARE_MEGABYTES}m`,
    `-XX:MaxDirectMemorySize=${memory}m`,
    // So that the heap holds no more than it must, and its size says what is alive.
    '-XX:MinHeapFreeRatio=0',
    '-XX:MarkSweepDeadRatio=0',
  ];
  const folders = ['-Duser.home=.', '-Djava.io.tmpdir=.'];
  const jit = job.purpose === 'time' ? [] : [QUICK_START];
  const launch = await launchOf([...heap, ...folders, ...jit, 'Host', String(memory)], job);
  const withStack = (kilobytes: number): Launch => ({
    ...launch,
    args: [...launch.args, String(kilobytes)],
    scratch: true,
  });
  return { ...withStack(STACK_KILOBYTES.usual), largeStack: withStack(STACK_KILOBYTES.large) };
}

/** The host's last words name the places that called `System.exit`. */
export function autopsy(errors: string, ended: Ended): Ended {
  const [, places] = /^exit at (\[.*\])$/m.exec(errors) ?? [];
  if (!places) return ended;
  const cause = `It called System.exit, and its process ended with ${ended.how}.`;
  return { ...ended, cause, places: JSON.parse(places) };
}
