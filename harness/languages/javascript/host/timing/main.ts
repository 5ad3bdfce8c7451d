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
import { runSuite } from './benny';
import { Clock } from './clock';
import { floorFor } from './floor';
import { weigh } from './memory';

/** An input that is built once and cloned many times. */
interface TimingSlot {
  input: Node[];
  clone: () => unknown;
  /** Clones, and keeps the copy, which stops the compiler from doing away with the work. */
  cloneAndKeep: () => void;
  clock: Clock;
  lastCopy?: unknown;
}

const realm = mainRealm(output);
const slots: TimingSlot[] = [];
let attempt: LoadedAttempt;

function stage(entry: string | null, graph: Graph): TimingSlot {
  const input = buildNodes({ graph }, realm);
  const clone = entry === null ? floorFor(graph, realm.Node) : calling(entry, input[0]);
  const cloneAndKeep = (): void => void (slot.lastCopy = clone());
  const slot: TimingSlot = { input, clone, cloneAndKeep, clock: new Clock(cloneAndKeep) };
  return slot;
}

function calling(entry: string, start: Node): () => unknown {
  const { open } = attempt.entry(entry);
  return () => open()(start);
}

function vet({ input, clone }: TimingSlot, { case: testCase }: Request & { type: 'vet' }): Reply {
  const staged = new Input(input, realm.fields);
  staged.lists.forEach((list, id) =>
    list.splice(0, Infinity, ...testCase.graph[id].map((next) => input[next - 1])),
  );
  const results = testCase.twice ? [clone(), clone()] : [clone()];
  return briefly(testCase, { input: staged, results });
}

async function answer(request: Request): Promise<void> {
  switch (request.type) {
    case 'load':
      attempt = new LoadedAttempt(request.code as Code, realm);
      await attempt.pending;
      return reply({ type: 'loaded' });
    case 'stage':
      slots[request.slot] = stage(request.entry, request.graph);
      return reply({ type: 'staged' });
    case 'time':
      return reply({ type: 'timed', nanoseconds: slots[request.slot].clock.time(request.seconds) });
    case 'benny':
      return reply(await runSuite(slots[request.slot].cloneAndKeep, request.seconds));
    case 'weigh':
      return reply(weigh(slots[request.slot].clone));
    case 'vet':
      return reply(vet(slots[request.slot], request));
    default:
      return quit();
  }
}

serve(answer);
