/** The timer process: runs one contestant in its main realm, where code has its true speed. */
import { generateGraph } from '../../cases/generate';
import { weigh as weightOf } from '../../cases/graph';
import { LoadedAttempt } from '../../harness/host/attempt';
import type { Entry } from '../../harness/host/candidates';
import { quit, receive, send } from '../../harness/host/channel';
import { Guard } from '../../harness/host/guard';
import { Output } from '../../harness/host/output';
import { mainRealm } from '../../harness/host/realm';
import { describeThrown } from '../../harness/host/thrown';
import { buildNodes } from '../../harness/linked';
import { limitsFor } from '../../harness/runner/limits';
import type { Threw } from '../../harness/runner/protocol';
import type { Contestant } from '../contestants';
import { sample } from './clock';
import { floorFor } from './floor';
import type { Request, Timed, Unfit, Weighed } from './protocol';
import { weigh } from './scales';
import { checkCopy, checkNoCache } from './vet';

const guard = new Guard();
const realm = mainRealm(new Output(() => {}));
let entry: Entry | undefined;

async function load({ code }: Contestant): Promise<Entry | undefined> {
  if (!code) return undefined;
  const attempt = new LoadedAttempt(code.program, realm);
  await attempt.pending;
  return attempt.entry(code.entry);
}

async function measure(request: Request): Promise<Timed | Weighed | Unfit> {
  const { workload, seed } = request;
  const graph = generateGraph(workload.kind, workload.nodes, seed);
  const input = buildNodes({ graph }, realm);
  const { time } = request.limits;
  const limits = { ...limitsFor(weightOf(graph), request.limits), time, totalTime: Infinity };

  guard.startLoad(limits);
  const attempt = (entry ??= await load(request.contestant));
  const [start] = input;
  const clone = attempt ? (): unknown => attempt.open()(start) : floorFor(graph, realm.Node);
  let copy: unknown;
  if (request.type === 'weigh') return weigh(clone);
  const samples = await sample(() => void (copy = clone()));
  guard.start(limits);
  const reason = checkCopy(graph, input, copy) ?? (attempt && checkNoCache(graph, input, clone));
  return reason ? { type: 'unfit', reason } : { type: 'timed', samples };
}

async function serve(): Promise<never> {
  for (;;) {
    const request = receive<Request>();
    const files = Object.keys(request.contestant.code?.program.modules ?? {});
    const reply = await measure(request).catch((thrown) => describeThrown(thrown, files));
    guard.stop();
    send<Timed | Weighed | Unfit | Threw>(reply);
  }
}

serve().catch(quit);
