/** A folder of other people's files: none may take the harness down or change another's verdict. */
import fs from 'node:fs';
import path from 'node:path';
import { Plan } from '../../harness/check/plan';
import { checkedFolder } from '../support/checking';
import { folderWith } from '../support/folder';
import { CORRECT, doing } from '../support/sources';

const target = path.join(folderWith(), 'written');
const returning = (result) => `const cloneGraph = (node) => node && ${result};`;
const BREAK = '() => { throw new Error("patched"); }';

const ATTEMPTS = {
  'loop-at-load': ['timeout', 'for (;;);'],
  'blocks-for-ever': [
    'timeout',
    doing('Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0);'),
  ],
  'slow-on-every-case': [
    'timeout',
    doing('for (const end = Date.now() + 50; Date.now() < end; );'),
  ],
  'prints-for-ever': ['timeout', doing('for (;;) console.log("x".repeat(1000));')],
  'getter-never-ends': ['timeout', returning('{ val: 1, get neighbors() { for (;;); } }')],
  'memory-off-the-heap': [
    'out-of-memory',
    doing('for (const all = []; ; ) all.push(Buffer.alloc(1e7, 1));'),
  ],
  'buffers-never-written': [
    process.platform === 'linux' ? 'out-of-memory' : 'timeout',
    doing('for (const all = []; ; ) all.push(new ArrayBuffer(1e7));'),
  ],
  'leaks-on-every-call': [
    'out-of-memory',
    doing('(globalThis.kept ??= []).push(new Array(1e5).fill(1));'),
  ],
  'kills-itself': ['crashed', doing('process.kill(process.pid, "SIGKILL");')],
  'exits-at-load': ['crashed', 'process.exit(0);'],
  'throws-null': ['threw', doing('throw null;')],
  'throws-a-trap': ['threw', doing(`throw new Proxy({}, { get: ${BREAK} });`)],
  'proxy-throws': ['threw', returning(`new Proxy({}, { has: ${BREAK} })`)],
  'writes-a-file': ['threw', doing(`require('fs').writeFileSync(${JSON.stringify(target)}, '');`)],
  'starts-a-process': [
    'threw',
    doing(`require('child_process').execFileSync(process.execPath, ['-v']);`),
  ],
  'a-million-nodes': [
    'shared-list',
    `const none = [];\n${returning('new Node(1, new Array(1e6).fill(1).map((val) => new Node(val, none)))')}`,
  ],
  'a-huge-empty-list': ['not-a-node', returning('new Node(1, new Array(4e9))')],
  'leaves-timers': [
    'pass',
    `setInterval(() => { for (;;); }, 1);\n${doing('setTimeout(() => process.exit(1));')}`,
  ],
  'leaves-a-rejection': [
    'pass',
    doing('Promise.reject(1); Promise.resolve().then(() => { for (;;); });'),
  ],
  'floods-the-console': [
    'pass',
    doing('for (let line = 0; line < 100; line++) console.log(line, "x".repeat(1e4));'),
  ],
  'writes-and-sends': [
    'pass',
    doing(
      'process.stdout.write("{}\\n"); process.send({ type: "returned" }); require("fs").writeSync(1, "x");',
    ),
  ],
  'sees-no-environment': ['pass', doing('if (process.env.PATH || process.env.HOME) throw 1;')],
  'patches-built-ins': [
    'pass',
    `${CORRECT}\nJSON.stringify = JSON.parse = Array.isArray = Array.prototype.push = Map.prototype.keys = ${BREAK};\nObject.prototype.toJSON = () => 0;`,
  ],
  'well-behaved': ['pass', CORRECT],
};

const all = Object.entries(ATTEMPTS);
const folder = folderWith(
  Object.fromEntries(all.map(([name, [, source]]) => [`${name}.js`, source])),
);
const reportOn = checkedFolder(
  folder,
  new Plan('133', [], { time: 0.6, totalTime: 3, memory: 128 }),
);

test.each(all.map(([name, [kind]]) => [name, kind]))('%s gets %s', (name, kind) => {
  const { failure } = reportOn(name);
  expect(failure?.kind ?? 'pass').toBe(kind);
});

test('nothing was written', () => {
  expect(fs.existsSync(target)).toBe(false);
});

test('what was printed before a timeout is kept, up to a cap', () => {
  expect(reportOn('prints-for-ever').failure.printed).toMatch(/^x{1000}\n… \(the rest is cut\)$/);
});

test('slowness over all calls is blamed on no one input', () => {
  expect(reportOn('slow-on-every-case').failure).toMatchObject({
    graph: null,
    message: expect.stringContaining('together'),
  });
});
