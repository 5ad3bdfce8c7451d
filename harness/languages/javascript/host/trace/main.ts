/** The host that tracing uses. Its programs have been rewritten to call the probes. */
import type { Request, Traced } from '../../../../runner/protocol';
import type { Code } from '../../code';
import { PROBES } from '../../trace/probes-name';
import { type Entry, LoadedAttempt } from '../attempt';
import { quit } from '../channel';
import { perform } from '../perform';
import { newRealm } from '../realm';
import { output, reply, serve } from '../serve';
import { describeThrown } from '../thrown';
import { Probes } from './probes';
import { Recorder } from './recorder';

let loaded: { code: Code; attempt: LoadedAttempt; probes: Probes };

function load(code: Code): Promise<void> | void {
  const realm = newRealm(output);
  const probes = new Probes();
  Object.defineProperty(realm.global, PROBES, { value: probes });
  const attempt = new LoadedAttempt(code, realm);
  loaded = { code, attempt, probes };
  const announce = (): void => reply({ type: 'loaded' });
  return attempt.pending ? attempt.pending.then(announce) : announce();
}

function call({ entry, cases }: Request & { type: 'call' }): void {
  const { attempt, probes } = loaded;
  for (const testCase of cases) {
    probes.ledger.startCall();
    const observation = perform(attempt.entry(entry), testCase, attempt.realm);
    reply({ type: 'returned', observation });
  }
}

function trace(request: Request & { type: 'trace' }): void {
  const { code, attempt, probes } = loaded;
  const { ledger, spans } = probes;
  let recorder: Recorder | undefined;
  const answer = (end: Traced['end']): void => {
    const leftovers = [...ledger.leftovers].map(({ file, line, name }) => ({ file, line, name }));
    const trace = { steps: recorder?.steps ?? [], cut: end === null, outline: spans, leftovers };
    reply({ type: 'traced', trace, end });
  };
  // No exception could do this, since the attempt may catch it.
  const cut = (): void => (answer(null), quit());

  const entry = attempt.entry(request.entry);
  const open: Entry['open'] = () => {
    const clone = entry.open();
    return (start) => {
      const { fields } = attempt.realm;
      const input = { start, size: request.case.graph.length, fields, old: ledger.old };
      probes.recorder = recorder = new Recorder(input, { file: code.main, line: 1 }, cut);
      try {
        return recorder.run(request.entry, spans, start, clone);
      } finally {
        recorder.close();
        probes.recorder = undefined;
      }
    };
  };

  ledger.startCall();
  process.once('exit', cut);
  try {
    const observation = perform({ open }, request.case, attempt.realm);
    answer({ type: 'returned', observation });
  } catch (thrown) {
    answer(describeThrown(thrown, code.modules));
  }
  process.off('exit', cut);
}

serve((request) => {
  if (request.type === 'load') return load(request.code as Code);
  if (request.type === 'call') return call(request);
  if (request.type === 'trace') return trace(request);
  if (request.type === 'clear') return request.next === 'same' ? reply({ type: 'ready' }) : quit();
});
