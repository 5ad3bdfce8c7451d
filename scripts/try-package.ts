/** Installs the package in an empty folder and uses it. Usage: npm run try-package -- [GIT-URL] */
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { HOME } from '../harness/home';
import { LANGUAGE_IDS, LANGUAGES } from '../harness/languages/languages';
import { devDependencies } from '../package.json';
import { run, scratch } from './scratch';

const USES_THE_API = `
import { buildGraph, generateGraph, judgeFile, Node, parseGraphs, serializeGraph } from 'clone-graph-kata';
const start: Node | null = buildGraph(parseGraphs('[[2],[1]]')[0]);
const [report] = await judgeFile('solutions/copied.ts', { graphs: [generateGraph('sparse', 200)] });
console.log(JSON.stringify([start instanceof Node, serializeGraph(start), report.traits?.deep]));
`;

/** With the types checked, from `@types/jest` and from `@jest/globals` alike. */
const USES_THE_MATCHER = `
import 'clone-graph-kata/jest';
import { expect as imported } from '@jest/globals';
import { cloneGraph } from './solutions/copied';
test('right', () => imported(cloneGraph).toClone([[2], [1]]));
test('wrong', () => expect((node: unknown) => node).toClone([[]]));
// @ts-expect-error A graph is a list of lists.
test('misused', () => expect(() => expect(cloneGraph).toClone([1])).toThrow('Cannot use'));
`;

const JEST_PACKAGES = (['jest', 'ts-jest', 'typescript', '@types/jest'] as const).map(
  (name) => `${name}@${devDependencies[name].replace('^', '~')}`,
);

function pack(): string {
  const folder = scratch();
  run(HOME, ['npm', 'pack', '--pack-destination', folder]);
  return path.join(folder, fs.readdirSync(folder)[0]);
}

const source = process.argv[2] ?? pack();
const folder = scratch({ 'package.json': '{}', 'api.mts': USES_THE_API });
const kata = (args: string, status = 0): string =>
  run(folder, ['npx', '--no', 'kata', ...args.split(' ')], status).stdout;

run(folder, ['npm', 'install', '--no-audit', '--no-fund', source]);
assert.match(kata('new stub'), /npx --no kata check solutions\/stub\.ts/);
assert.match(kata('new copied --from bfs'), /solutions\/copied\.ts/);
assert.match(kata('check --html page.html', 1), /not written yet[^]*1 of 2 attempts passed/);
assert.match(kata('run solutions/copied.ts [[2],[1]]'), /✓ copied/);
assert.match(kata('bench solutions/copied.ts --quick --no-baselines'), /only attempt timed/);

// Each language's variants must have been shipped, and so must its host and its parser.
for (const id of LANGUAGE_IDS) {
  const { name, extensions, toolchain } = LANGUAGES[id];
  const file = `solutions/${id}${extensions[0]}`;
  assert.match(kata(`new ${id} --from bfs --language ${id}`), /kata check/);
  if (toolchain().state === 'found') assert.match(kata(`check ${file}`), /1 of 1 attempt passed/);
  else console.log(`Skipped ${name}, for want of its toolchain.`);
}

const tsc = path.join(HOME, 'node_modules', 'typescript', 'bin', 'tsc');
run(folder, [process.execPath, tsc, '--strict', '--module', 'node20', 'api.mts']);
assert.equal(run(folder, [process.execPath, 'api.mjs']).stdout, '[true,[[2],[1]],true]\n');

run(folder, ['npm', 'install', '--no-audit', '--no-fund', '--save-dev', ...JEST_PACKAGES]);
fs.writeFileSync(path.join(folder, 'mine.test.ts'), USES_THE_MATCHER);
fs.writeFileSync(
  path.join(folder, 'tsconfig.json'),
  '{ "compilerOptions": { "types": ["jest"] } }',
);
const { stderr } = run(
  folder,
  [process.execPath, 'node_modules/jest/bin/jest.js', '--preset', 'ts-jest'],
  1,
);
assert.match(stderr, /shared-node: [^]*Tests: +1 failed, 2 passed/);
console.log('The installed package works.');
