/** The host that judging uses: each load of an attempt gets a realm of its own. */
import type { Request } from '../../../runner/protocol';
import type { Code } from '../code';
import { LoadedAttempt } from './attempt';
import { quit } from './channel';
import { hasBeenOutside, watchPromises } from './footprint';
import { collectMuchGarbage } from './garbage';
import { briefly, callOn, perform } from './perform';
import { newRealm } from './realm';
import { output, reply, serve } from './serve';

let attempt: LoadedAttempt | undefined;

function load(code: Code): Promise<void> | void {
  watchPromises();
  const loaded = (attempt = new LoadedAttempt(code, newRealm(output)));
  const announce = (): void => reply({ type: 'loaded' });
  return loaded.pending ? loaded.pending.then(announce) : announce();
}

function call({ entry: name, cases, brief }: Request & { type: 'call' }): void {
  const { realm } = attempt!;
  const entry = attempt!.entry(name);
  for (const testCase of cases) {
    if (brief) reply(briefly(testCase, callOn(entry, testCase, realm)));
    else reply({ type: 'returned', observation: perform(entry, testCase, realm) });
  }
}

/** Frees the last load's memory, so that it does not count against the next. */
function clear({ next }: Request & { type: 'clear' }): void {
  attempt = undefined;
  if (next === 'other' && hasBeenOutside()) quit();
  collectMuchGarbage();
  reply({ type: 'ready' });
}

serve((request) => {
  if (request.type === 'load') return load(request.code as Code);
  if (request.type === 'call') return call(request);
  if (request.type === 'clear') return clear(request);
});
