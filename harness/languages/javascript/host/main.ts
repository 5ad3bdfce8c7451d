/** The runner process: loads an attempt and calls it, as the harness asks. */
import { weigh } from '../../../../cases/graph';
import { limitsFor } from '../../../runner/limits';
import type { Cleared, Loaded, Printed, Request, Returned, Threw } from '../../../runner/protocol';
import { LoadedAttempt } from './attempt';
import { quit, receive, send } from './channel';
import { awaitDebugger } from './debugger';
import { hasBeenOutside, watchPromises } from './footprint';
import { Guard } from './guard';
import { Output } from './output';
import { perform } from './perform';
import { newRealm } from './realm';
import { describeThrown } from './thrown';

const guard = new Guard();
const output = new Output((text) => send<Printed>({ type: 'printed', text }));
let userFiles: string[] = [];
let attempt: LoadedAttempt | undefined;

function reply(message: Loaded | Returned | Threw | Cleared): void {
  guard.stop();
  output.allow(0);
  send(message);
}

function load(request: Request & { type: 'load' }): LoadedAttempt {
  const realm = newRealm(output);
  userFiles = Object.keys(request.program.modules);
  output.allow(request.outputCap);
  guard.startLoad(request.limits);
  return new LoadedAttempt(request.program, realm);
}

function call({ entry, cases, limits, outputCap }: Request & { type: 'call' }): void {
  for (const testCase of cases) {
    output.allow(outputCap);
    guard.start(limitsFor(weigh(testCase.graph), limits));
    reply({
      type: 'returned',
      observation: perform(attempt!.entry(entry), testCase, attempt!.realm),
    });
  }
}

/** Frees the last attempt's memory, so that it does not count against the next. */
function clear(): void {
  if (hasBeenOutside()) quit();
  attempt = undefined;
  gc!();
  guard.reset();
  reply({ type: 'cleared' });
}

async function serve(): Promise<never> {
  watchPromises();
  for (;;) {
    const request = receive<Request>();
    try {
      if (request.type === 'call') call(request);
      else if (request.type === 'clear') clear();
      else {
        attempt = load(request);
        if (attempt.pending) await attempt.pending;
        reply({ type: 'loaded', candidates: attempt.entries });
      }
    } catch (thrown) {
      reply(describeThrown(thrown, userFiles));
    }
  }
}

awaitDebugger();
serve().catch(quit);
