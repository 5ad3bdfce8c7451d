/** Files as they are found in the wild: the forms of TypeScript, demo code, and the judge's globals. */
import path from 'node:path';
import ts from 'typescript';
import { openAttempt } from '../../harness/check/open';
import { Unavailable } from '../../harness/languages/language';
import { DEFAULT_LIMITS } from '../../harness/runner/limits';
import { Runner } from '../../harness/runner/runner';
import { attemptAt } from '../support/checking';
import { folderWith } from '../support/folder';
import { BODY, body, CORRECT, doing } from '../support/sources';

const runner = new Runner({ limits: DEFAULT_LIMITS, outputCap: 1000 });
afterAll(() => runner.close());

/** The notes on a file, and what its first entry point does with one edge. */
async function tried(name, source) {
  const file = path.join(folderWith({ [name]: source }), name);
  const opened = await openAttempt(attemptAt(file), runner);
  const { notes } = opened;
  if (opened.state === 'broken') return { notes, fault: opened.failure };
  for await (const call of opened.subjects[0].calls([{ graph: [[2], [1]] }])) {
    return { notes, fault: call.fault, output: call.output, place: call.outcome.places?.[0] };
  }
}

/** Each declares `show`, whose value depends on how it is compiled. */
const FORMS = {
  'a cast in an arrow': 'const show = () => [1].map((x) => <number>x + (x as any)!);',
  'a generic arrow': 'const same = <T,>(x: T): T => x\nconst show = () => same<number>(2) < 3',
  'no semicolons':
    'type A = number\nlet a: A = 1\ninterface B {}\n(() => a++)()\nconst show = () => a',
  enums:
    'const enum A { X = 1 << 2, Y }\nenum B { P = A.Y, Q = "q" }\nenum B { R = 9 }\nconst show = () => B',
  namespaces: `namespace N { export let n = 1; export const up = () => n++; }
namespace N.Inner { export const m = n + 1; }
import M = N.Inner;
const show = () => [N.up(), (N.n = 5), N.up(), N.n, M.m];`,
  'parameter properties': `abstract class A { abstract x: number; declare y: 1; z?: 2; constructor(private w = 3) {} }
class B extends A { x = 1; constructor(readonly v: number) { super(); } }
const show = () => new B(4);`,
  decorators: `const twice = (method: any, _: ClassMethodDecoratorContext) => () => method() * 2;
class A { @twice one() { return 1; } accessor two = 2; }
const show = () => [new A().one(), new A().two];`,
  'older decorators': `function two(_: any, __: string, d: PropertyDescriptor) { d.value = () => 2; }
class A { @two one() { return 1; } }
const show = () => new A().one();`,
  satisfies: 'const show = () => ({ a: 1 }) satisfies object as { a?: number };',
  'type imports':
    "import type { A } from './gone';\nimport { B } from './gone';\nconst show = (b?: B | A) => b;",
  'strict mode': 'function show(this: unknown) { return typeof this; }',
};

test.each(Object.entries(FORMS))('%s comes out as it does from tsc', async (name, form) => {
  const source = `${form}\n${doing('console.log(JSON.stringify([show()]));')}`;
  const compilerOptions = {
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.CommonJS,
    experimentalDecorators: name === 'older decorators',
  };
  const { outputText } = ts.transpileModule(form, { compilerOptions });
  const shown = new Function('exports', `'use strict';${outputText};return show();`)({});
  expect(await tried('a.ts', source)).toMatchObject({
    fault: undefined,
    output: `${JSON.stringify([shown])}\n`,
  });
});

test('an error is at its own line, whatever the compiler has moved', async () => {
  const source = `${FORMS.namespaces}\ntype A = {\n\n};\n${doing('\nthrow new Error();')}`;
  expect((await tried('a.ts', source)).place.line).toBe(9);
});

test.each([
  ['a.js', undefined],
  ['a.ts', 'threw'],
])('an undeclared variable in %s gives %s', async (name, kind) => {
  expect((await tried(name, doing('leaked = 1;'))).fault?.kind).toBe(kind);
});

test.each(['a.tsx', 'a.jsx'])('takes %s', async (name) => {
  const source = `${CORRECT}\nexport const View = () => <p>a</p>;`;
  expect((await tried(name, source)).fault).toBeUndefined();
});

test.each([
  ['Jest', "describe('it', () => { test('works', () => expect(cloneGraph(null)).toBe(null)); });"],
  ['Vitest', "import { test } from 'vitest';\ntest('works', () => cloneGraph(null));"],
  ['Bun', "import { test } from 'bun:test';\ntest('works', () => cloneGraph(null));"],
  ['Deno', "Deno.test('works', () => cloneGraph(null));"],
  ['a throw', 'console.log(cloneGraph([[2], [1]]));'],
  ['standard input', "cloneGraph(JSON.parse(require('fs').readFileSync(0, 'utf8')));"],
  ['a missing import', "const { build } = require('./gone');\ncloneGraph(build([]));"],
  ['an exit', 'cloneGraph(null); process.exit(1);'],
])('demo code with %s gives a note, and the function is judged', async (_, demo) => {
  const { fault, notes } = await tried('a.ts', `${CORRECT}\n${demo}`);
  expect([fault, notes[0]]).toEqual([undefined, expect.stringMatching(/line 13/)]);
});

test.each([
  ['value', 'neighbors'],
  ['data', 'neighbours'],
])("a file's own node class may have %s and %s", async (value, neighbors) => {
  const rename = (text) => text.replaceAll(/\bval\b/g, value).replaceAll('neighbors', neighbors);
  const own = 'class Node { constructor(val) { this.val = val; this.neighbors = []; } }';
  expect(await tried('a.js', rename(`${own}\n${CORRECT}`))).toMatchObject({
    fault: undefined,
    notes: [expect.stringMatching(/val and neighbors/)],
  });
  expect((await tried('a.js', rename(CORRECT))).fault).toBeDefined();
});

test.each([
  doing('new LinkedList().insertFirst(1); new MinHeap(); new Deque(); new Trie(); new Graph();'),
  doing('if (!(structuredClone({ a: [] }).a instanceof Array)) throw 1;'),
  `function Copy(val) { _Node.call(this, val); }\nfunction cloneGraph(node) ${body('new Copy(each.val)')}`,
  `function cloneGraph(node) { console.log('\\u2028'); return ((node) => ${BODY})(node); }`,
])("has the online judge's environment, for file %#", async (source) => {
  expect((await tried('a.js', source)).fault).toBeUndefined();
});

('union' in Set.prototype ? test.skip : test)('says what this Node lacks', async () => {
  const trial = tried('a.js', doing('new Set().union(new Set());'));
  await expect(trial).rejects.toThrow(Unavailable);
  await expect(trial).rejects.toThrow(/Set.prototype.union.*Node 22/);
});
