/** The host that timing uses: one attempt, in the main realm, where code has its true speed. */
import type { Graph } from '../../../../../cases/graph';
import type { Reply, Request } from '../../../../runner/protocol';
import type { Code } from '../../code';
import { buildNodes } from '../../linked';
import type { Node } from '../../node';
import { LoadedAttempt } from '../attempt';
import { quit } from '../channel';
import { Input } from '../input';
import { briefly } from '../perform';
import { mainRealm } from '../realm';
import { output, reply, serve } from '../serve';
import { Clock, compileSampler, type Sampler } from './clock';
import { floorFor } from './floor';
import { weigh } from './scales';

interface Rig {
  input: Node[];
  clone: () => unknown;
  clock?: Clock;
  /** Keeping each copy stops the compiler from doing away with it. */
  lastCopy?: unknown;
}

const realm = mainRealm(output);
const rigs: Rig[] = [];
let attempt: LoadedAttempt;

function rigFor(entry: string | null, graph: Graph): Rig {
  const input = buildNodes({ graph }, realm);
  if (entry === null) return { input, clone: floorFor(graph, realm.Node) };
  const { open } = attempt.entry(entry);
  const [start] = input;
  return { input, clone: () => open()(start) };
}

function vet({ input, clone }: Rig, { case: testCase }: Request & { type: 'vet' }): Reply {
  const staged = new Input(input, realm.fields);
  staged.lists.forEach((list, id) =>
    list.splice(0, Infinity, ...testCase.graph[id].map((next) => input[next - 1])),
  );
  const results = testCase.twice ? [clone(), clone()] : [clone()];
  return briefly(testCase, { input: staged, results });
}

async function answer(request: Request, sampler: Sampler): Promise<void> {
  switch (request.type) {
    case 'load':
      attempt = new LoadedAttempt(request.code as Code, realm);
      await attempt.pending;
      return reply({ type: 'loaded' });
    case 'stage':
      rigs[request.slot] = rigFor(request.entry, request.graph);
      return reply({ type: 'staged' });
    case 'time': {
      const rig = rigs[request.slot];
      rig.clock ??= new Clock(sampler, () => void (rig.lastCopy = rig.clone()));
      return reply({ type: 'timed', nanoseconds: rig.clock.time(request.seconds) });
    }
    case 'weigh':
      return reply(weigh(rigs[request.slot].clone));
    case 'vet':
      return reply(vet(rigs[request.slot], request));
    default:
      return quit();
  }
}

void compileSampler().then((sampler) => serve((request) => answer(request, sampler)));
