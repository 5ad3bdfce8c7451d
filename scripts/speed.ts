/** Times the harness itself. Usage: npm run speed -- [--scale] */
import { spawn } from 'node:child_process';
import { on } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { median } from 'simple-statistics';
import { generateGraph } from '../cases/generate';
import { range } from '../cases/graph';
import { HOME } from '../harness/home';
import type { LanguageId } from '../harness/languages/language';
import { LANGUAGE_IDS, LANGUAGES } from '../harness/languages/languages';
import { files as shipped } from '../tsconfig.json';
import { CLI, run, scratch, solution } from './workbench';

const JEST = path.join(HOME, 'node_modules', 'jest', 'bin', 'jest.js');
const SHIPPED = shipped.map((file) => path.parse(file).name);

/** Gives the seconds that one go at something takes. */
type Trial = () => number | Promise<number>;

function node(cwd: string, args: string[]): number {
  const start = performance.now();
  run(cwd, [process.execPath, ...args]);
  return (performance.now() - start) / 1000;
}

const EMPTY_PROJECT = scratch({
  'package.json': '{}',
  'tsconfig.json': '{ "compilerOptions": { "isolatedModules": true, "esModuleInterop": true } }',
  'jest.config.ts': `/** @jest-config-loader esbuild-register */\nexport default { transform: { '\\\\.ts$': 'ts-jest' } };`,
  'empty.test.ts': "test('nothing', () => {});",
});
fs.symlinkSync(path.join(HOME, 'node_modules'), path.join(EMPTY_PROJECT, 'node_modules'));

/** An empty ts-jest run goes before each go, so that the machine's drift is in both. */
async function measure(what: string, times: number, trial: Trial): Promise<void> {
  const empty: number[] = [];
  const seconds: number[] = [];
  while (seconds.length < times) {
    empty.push(node(EMPTY_PROJECT, [JEST]));
    seconds.push(await trial());
  }
  const [time, unit, least, most] = [median(seconds), median(empty), ...ends(seconds)];
  console.log(
    `${what.padEnd(34)}${time.toFixed(2)} s (${least.toFixed(2)} to ${most.toFixed(2)}), ` +
      `${(time / unit).toFixed(2)} times an empty run of ${unit.toFixed(2)} s`,
  );
}

function ends(numbers: number[]): [number, number] {
  return [Math.min(...numbers), Math.max(...numbers)];
}

function checking(files: () => Record<string, string>): Trial {
  return () => node(scratch(files()), [CLI, 'check', '.']);
}

function copiesOf(names: string[], size: number): Record<string, string> {
  return Object.fromEntries(
    range(1, size).map((each) => [`${each}.ts`, solution(names[each % names.length])]),
  );
}

/** A right attempt that no cache has seen, as a file's name and its text. */
function newlyEdited(id: LanguageId, number: number): [string, string] {
  const { extensions, stub } = LANGUAGES[id];
  const style = number % 2 ? 'iterative' : 'recursive';
  const attempts = path.join(HOME, 'tests', 'languages', 'attempts', id);
  const text = fs.existsSync(attempts)
    ? fs.readFileSync(path.join(attempts, style + extensions[0]), 'utf8')
    : LANGUAGES[id].translate!({ file: '', text: solution('bfs'), language: 'typescript' });
  const comment = stub.split(' ', 1)[0];
  return [`${id}-${number}${extensions[0]}`, `${comment} ${Math.random()}\n${text}`];
}

async function measureWatch(name: string): Promise<void> {
  const folder = scratch({ 'mine.ts': solution(name) });
  const child = spawn(process.execPath, [CLI, 'check', 'mine.ts', '--watch'], { cwd: folder });
  const chunks = on(child.stdout, 'data');
  const verdict = async (): Promise<void> => {
    while (!String((await chunks.next()).value).includes('1 of 1'));
  };
  await verdict();
  await measure(`a save of ${name} in --watch`, 9, async () => {
    await sleep(100);
    const start = performance.now();
    fs.appendFileSync(path.join(folder, 'mine.ts'), `export const at${Date.now()} = 1;\n`);
    await verdict();
    return (performance.now() - start) / 1000;
  });
  child.kill();
}

async function measureLanguages(): Promise<void> {
  const ids = LANGUAGE_IDS.filter((id) => LANGUAGES[id].toolchain().state === 'found');
  for (const id of ids.filter((each) => LANGUAGES[each].timing !== LANGUAGES.typescript.timing)) {
    for (const [number, style] of ['recursive', 'iterative'].entries()) {
      const trial = checking(() => Object.fromEntries([newlyEdited(id, number)]));
      await trial();
      await measure(`check ${LANGUAGES[id].name}, ${style}`, 5, trial);
    }
  }
  const mixed = range(0, 79).map((each) =>
    newlyEdited(ids[each % ids.length], Math.floor(each / ids.length)),
  );
  await measure(
    `check 80 files in ${ids.length} languages`,
    1,
    checking(() => Object.fromEntries(mixed)),
  );
}

async function measureScale(): Promise<void> {
  await measure(
    'check 1,000 attempts',
    1,
    checking(() => copiesOf(SHIPPED, 1000)),
  );
  for (const nodes of [100_000, 1_000_000]) {
    const graph = JSON.stringify(generateGraph('path', nodes));
    const folder = scratch({ 'bfs.ts': solution('bfs'), 'path.txt': graph });
    const args = [CLI, 'run', 'bfs.ts', '--any-graph', '--cases', 'path.txt'];
    await measure(`run a path of ${nodes} nodes`, 1, () => node(folder, args));
  }
}

async function main(): Promise<void> {
  node(EMPTY_PROJECT, [JEST]);
  await measure('npm test', 5, () => node(HOME, [JEST]));
  for (const name of ['closure-dfs', 'bfs']) {
    await measure(`check ${name}`, 9, () => node(HOME, [CLI, 'check', `solutions/${name}.ts`]));
    await measureWatch(name);
  }
  await measure(
    'check 100 attempts',
    3,
    checking(() => copiesOf(SHIPPED, 100)),
  );
  await measureLanguages();
  if (process.argv.includes('--scale')) await measureScale();
}

void main();
