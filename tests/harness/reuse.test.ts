import path from 'node:path';
import { openAttempt } from '../../harness/check/open';
import { DEFAULT_LIMITS } from '../../harness/runner/limits';
import { Runner } from '../../harness/runner/runner';
import { attemptAt } from '../support/checking';
import { folderWith } from '../support/folder';
import { CORRECT } from '../support/sources';

/** It awaits, which lets whatever is waiting in its process run. */
const BYSTANDER = `await new Promise((done) => setTimeout(done, 20));
if (globalThis.left || process.left || _.left || require('os').left || [].left) throw new Error('left');
${CORRECT}`;

test.each([
  'globalThis.left = Array.prototype.left = true;',
  'Object.getPrototypeOf(process).left = true;',
  '_.left = true;',
  'require("os").left = true;',
  'setTimeout(() => { for (;;); });',
  'Promise.resolve().then(() => { for (;;); });',
])('the next attempt on a runner sees nothing of %s', async (code) => {
  const folder = folderWith({ 'first.js': `${code}\n${CORRECT}`, 'next.js': BYSTANDER });
  const runner = new Runner({ limits: DEFAULT_LIMITS, outputCap: 0 });
  const first = await openAttempt(attemptAt(path.join(folder, 'first.js')), runner);
  const next = await openAttempt(attemptAt(path.join(folder, 'next.js')), runner);
  runner.close();
  expect([first.state, next.state]).toEqual(['ready', 'ready']);
});

test('what earlier loads of a file leave behind does not count against its memory', async () => {
  const source = `const table = new Array(1e4).fill(1);\n${CORRECT}`;
  const file = path.join(folderWith({ 'mine.js': source }), 'mine.js');
  const runner = new Runner({ limits: { ...DEFAULT_LIMITS, memory: 128 }, outputCap: 0 });
  const [subject] = (await openAttempt(attemptAt(file), runner))['subjects'];
  const faults = [];
  for (let load = 0; load < 2000; load++) {
    const failed = await subject.firstFailure([{ graph: [[2], [1]] }]);
    if (failed) faults.push(failed.fault.message);
  }
  runner.close();
  expect(faults).toEqual([]);
});
