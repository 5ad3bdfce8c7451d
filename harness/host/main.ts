/** The runner process: loads an attempt and calls it, as the harness asks. */
import { weigh } from '../../cases/graph';
import type { Program } from '../loader/program';
import { limitsFor } from '../runner/limits';
import type { Loaded, Printed, Request, Returned, Threw } from '../runner/protocol';
import { adoptNodeClass, type Entry, findEntries } from './candidates';
import { receive, send } from './channel';
import { awaitDebugger } from './debugger';
import { Guard } from './guard';
import { instantiate } from './modules';
import { Output } from './output';
import { perform } from './perform';
import { newRealm, type Realm } from './realm';
import { describeThrown } from './thrown';

const guard = new Guard();
const output = new Output((text) => send<Printed>({ type: 'printed', text }));

function reply(message: Loaded | Returned | Threw): void {
  guard.stop();
  output.allow(0);
  send(message);
}

async function serve(): Promise<never> {
  let program!: Program;
  let realm!: Realm;
  let entries: Entry[] = [];
  for (;;) {
    const request = receive<Request>();
    try {
      if (request.type === 'load') {
        program = request.program;
        realm = newRealm(output);
        output.allow(request.outputCap);
        guard.startLoad(request.limits);
        const instance = instantiate(program, realm);
        // Not awaited otherwise: that would let the promises of earlier calls run.
        if (instance.pending) await instance.pending;
        adoptNodeClass(instance, realm.Node);
        entries = findEntries(instance);
        reply({ type: 'loaded', candidates: entries });
        continue;
      }
      const entry = entries.find(({ name }) => name === request.entry)!;
      for (const testCase of request.cases) {
        output.allow(request.outputCap);
        guard.start(limitsFor(weigh(testCase.graph), request.limits));
        reply({ type: 'returned', observation: perform(entry, testCase, realm.Node) });
      }
    } catch (thrown) {
      reply(describeThrown(thrown, program));
    }
  }
}

awaitDebugger();
// The watchdog's thread would keep the process alive after a fault of the runner's own.
serve().catch(() => process.exit(1));
