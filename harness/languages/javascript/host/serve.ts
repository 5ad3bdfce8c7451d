import { Worker } from 'node:worker_threads';
import { bundle } from '../../../home';
import type { Reply, Request } from '../../../runner/protocol';
import type { Code } from '../code';
import { Channel, encode, quit, receive } from './channel';
import { awaitDebugger } from './debugger';
import { Output } from './output';
import { describeThrown } from './thrown';

const channel = new Channel();

export const output = new Output((text) => channel.write(text));

export function reply(message: Reply): void {
  channel.write(encode(message));
  output.renew();
}

/** Answers requests for ever. Only an answer that must be awaited lets left-over promises run. */
export function serve(answer: (request: Request) => Promise<void> | void): void {
  const workerData = { flags: channel.flags, idleBytes: process.memoryUsage.rss() };
  new Worker(bundle('pulse'), { workerData });
  for (const name of Object.keys(process.env)) delete process.env[name];
  // What an attempt leaves behind is no part of its answer.
  process.on('uncaughtException', () => {}).on('unhandledRejection', () => {});
  reply({ type: 'ready' });
  channel.busy = true;
  awaitDebugger();
  answerAll(answer).catch(quit);
}

async function answerAll(answer: (request: Request) => Promise<void> | void): Promise<never> {
  let userFiles: string[] = [];
  for (;;) {
    channel.busy = false;
    const request = receive();
    channel.busy = true;
    if (request.type === 'load') {
      userFiles = Object.keys((request.code as Code).modules);
      output.renew(request.outputCap);
    }
    try {
      const pending = answer(request);
      if (pending) await pending;
    } catch (thrown) {
      reply(describeThrown(thrown, userFiles));
    }
  }
}
