/** The timer process: runs one contestant in its main realm, where code has its true speed. */
import { generateGraph } from '../../cases/generate';
import { weigh as weightOf } from '../../cases/graph';
import { LoadedAttempt } from '../../harness/languages/javascript/host/attempt';
import type { Entry } from '../../harness/languages/javascript/host/candidates';
import { quit, receive, send } from '../../harness/languages/javascript/host/channel';
import { Guard } from '../../harness/languages/javascript/host/guard';
import { Output } from '../../harness/languages/javascript/host/output';
import { mainRealm } from '../../harness/languages/javascript/host/realm';
import { describeThrown } from '../../harness/languages/javascript/host/thrown';
import { buildNodes } from '../../harness/languages/javascript/linked';
import { limitsFor } from '../../harness/runner/limits';
import { sample } from '../../harness/languages/javascript/host/timing/clock';
import { floorFor } from '../../harness/languages/javascript/host/timing/floor';
import type { Reply, Request, Setup } from './protocol';
import { weigh } from '../../harness/languages/javascript/host/timing/scales';
import { type Rig, vet } from './vet';

const guard = new Guard();
const realm = mainRealm(new Output(() => {}));
const rigs = new Map<string, Rig>();
let entry: Entry | undefined;

async function buildRig(
  { contestant: { code }, seed, limits }: Setup,
  { workload }: Request,
): Promise<Rig> {
  const graph = generateGraph(workload.kind, workload.nodes, seed);
  const input = buildNodes({ graph }, realm);
  guard.startLoad({ ...limits, memory: limitsFor(weightOf(graph), limits).memory });
  if (!code) return { graph, input, clone: floorFor(graph, realm.Node), readsInput: false };
  if (!entry) {
    const attempt = new LoadedAttempt(code.program, realm);
    await attempt.pending;
    entry = attempt.entry(code.entry);
  }
  const { open } = entry;
  const [start] = input;
  return { graph, input, clone: () => open()(start), readsInput: true };
}

async function answer(setup: Setup, request: Request): Promise<Reply> {
  const { name } = request.workload;
  const rig = rigs.get(name) ?? (await buildRig(setup, request));
  rigs.set(name, rig);
  guard.startLoad(setup.limits);
  switch (request.type) {
    case 'time':
      return {
        type: 'timed',
        samples: await sample(() => void (rig.lastCopy = rig.clone()), request.effort),
      };
    case 'weigh':
      return weigh(rig.clone);
    case 'vet':
      rigs.delete(name);
      return { type: 'vetted', unfit: vet(rig) };
  }
}

async function serve(): Promise<never> {
  const setup = receive<Setup>();
  const files = Object.keys(setup.contestant.code?.program.modules ?? {});
  for (let reply: Reply = { type: 'ready' }; ;) {
    guard.stop();
    send(reply);
    reply = await answer(setup, receive<Request>()).catch((thrown) =>
      describeThrown(thrown, files),
    );
  }
}

serve().catch(quit);
