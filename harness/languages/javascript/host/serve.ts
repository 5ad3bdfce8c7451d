import { Worker } from 'node:worker_threads';
import { bundle } from '../../../home';
import type { Place } from '../../../runner/observation';
import type { Reply, Request } from '../../../runner/protocol';
import type { Code } from '../code';
import { Channel, encode, quit } from './channel';
import { awaitDebugger } from './debugger';
import { hasBeenOutside, onGoingOutside } from './footprint';
import { Output } from './output';
import { receive } from './requests';
import { describeThrown, placesIn } from './thrown';

const channel = new Channel();
let modules: Code['modules'] = {};

export const output = new Output((text) => channel.write(text));

export function reply(message: Reply): void {
  if (message.type === 'mirrored' && !hasBeenOutside()) channel.holdMirrored();
  else channel.write(encode(message));
  output.renew();
}

/** Notes the statements outside all functions that are running, for any mishap to name. */
export function noteStatements(places: Place[]): void {
  channel.statements = places;
}

export function isLoading(): boolean {
  return channel.statements.length > 0;
}

function withStatements(frames: Place[]): Place[] {
  const { statements } = channel;
  const isStatement = ({ file, line }: Place): boolean =>
    statements.some((each) => each.file === file && each.line === line);
  return [...frames.filter((frame) => !isStatement(frame)), ...statements];
}

function reportExit(code: number): void {
  const places = withStatements(placesIn(new Error().stack!, modules));
  reply({ type: 'ended', how: `exit code ${code}`, places });
}

/** Answers requests for ever. Only an answer that must be awaited lets left-over promises run. */
export function serve(answer: (request: Request) => Promise<void> | void): void {
  const workerData = { memory: channel.memory, idleBytes: process.memoryUsage.rss() };
  new Worker(bundle('pulse'), { workerData });
  for (const name of Object.keys(process.env)) delete process.env[name];
  // What an attempt leaves behind is no part of its answer.
  process.on('uncaughtException', () => {}).on('unhandledRejection', () => {});
  process.on('exit', reportExit);
  // From there an attempt could end the process, and what is held back would be lost.
  onGoingOutside(() => channel.write());
  reply({ type: 'ready' });
  channel.busy = true;
  awaitDebugger();
  answerAll(answer).catch(quit);
}

async function answerAll(answer: (request: Request) => Promise<void> | void): Promise<never> {
  for (;;) {
    channel.busy = false;
    const request = receive();
    channel.busy = true;
    if (request.type === 'load') {
      ({ modules } = request.code as Code);
      output.renew(request.outputCap);
    }
    try {
      const pending = answer(request);
      if (pending) await pending;
    } catch (thrown) {
      const threw = describeThrown(thrown, modules);
      reply({ ...threw, places: withStatements(threw.places) });
    }
    noteStatements([]);
    channel.write();
  }
}
