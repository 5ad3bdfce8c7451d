/**
 * Times the harness itself, against an empty ts-jest run.
 * Arguments: [WORDS…] [--scale] [--times N] [--against FOLDER]
 * Words choose the rows that have them in their names. The folder is another checkout, built.
 */
import { spawn } from 'node:child_process';
import { on } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { max, median, min } from 'simple-statistics';
import { generateGraph } from '../cases/generate';
import { range } from '../cases/graph';
import { withCommas } from '../cases/size-limits';
import { HOME } from '../harness/home';
import type { LanguageId } from '../harness/languages/language';
import { LANGUAGE_IDS, LANGUAGES } from '../harness/languages/languages';
import type { AttemptReport } from '../harness/report/json';
import { SHIPPED, type Variant, variantFile, variantLanguage } from '../harness/variants';
import { CLI, run, scratch, solution } from './scratch';

const JEST = path.join(HOME, 'node_modules', 'jest', 'bin', 'jest.js');

const NAME_WIDTH = 34;

const STYLES = [
  ['recursive', 'closure-dfs'],
  ['iterative', 'bfs'],
] as const;

/** Does something once with this binary, and gives the seconds that it took. */
type Trial = (cli: string) => number | Promise<number>;

interface Row {
  name: string;
  trial: Trial;
  /** How often it is timed. One that is timed more than once gets an untimed trial first. */
  times: number;
  /** Left out, unless it is named or `--scale` is given. */
  large?: boolean;
}

/** Runs Node, and gives the seconds that it took and what it printed. */
function node(cwd: string, args: string[], status = 0): { seconds: number; stdout: string } {
  const start = performance.now();
  const { stdout } = run(cwd, [process.execPath, ...args], status);
  return { seconds: (performance.now() - start) / 1000, stdout };
}

function emptyTsJestProject(): string {
  const folder = scratch({
    'package.json': '{}',
    'tsconfig.json': '{ "compilerOptions": { "isolatedModules": true, "esModuleInterop": true } }',
    'jest.config.ts': `/** @jest-config-loader esbuild-register */\nexport default { transform: { '\\\\.ts$': 'ts-jest' } };`,
    'empty.test.ts': "test('nothing', () => {});",
  });
  fs.symlinkSync(path.join(HOME, 'node_modules'), path.join(folder, 'node_modules'), 'junction');
  return folder;
}

/** A source as no cache has seen it, with a name for its file. */
function newlyEdited(id: LanguageId, text: string, name = 'mine'): Record<string, string> {
  const { extensions, stub } = LANGUAGES[id];
  const [commentMark] = stub.split(' ', 1);
  return { [name + extensions[0]]: `${commentMark} ${Math.random()}\n${text}` };
}

function variant(name: Variant, id: LanguageId): string {
  const [file, { translate }] = [variantFile(name, id), LANGUAGES[id]];
  const text = fs.readFileSync(file, 'utf8');
  return translate?.({ file, text, language: variantLanguage(id) }) ?? text;
}

function checkRight(files: () => Record<string, string>): Trial {
  return (cli) => node(scratch(files()), [cli, 'check', '.']).seconds;
}

/**
 * This attempt neither throws nor crashes, so only a trace can find its lines. A fast time without
 * them would be no result. Another checkout may be too old to trace.
 */
function checkWrong(id: LanguageId): Trial {
  const name = `skips-seen-neighbors${LANGUAGES[id].extensions[0]}`;
  const text = fs.readFileSync(path.join(HOME, 'tests/languages/attempts', id, name), 'utf8');
  return (cli) => {
    const folder = scratch(newlyEdited(id, text));
    const { seconds, stdout } = node(folder, [cli, 'check', '.', '--json'], 1);
    const [{ failure }] = (JSON.parse(stdout) as { attempts: AttemptReport[] }).attempts;
    if (cli === CLI && !failure?.lines.length) throw new Error(`No line of ${name} was shown.`);
    return seconds;
  };
}

function checkCopies(count: number): Trial {
  const files = range(1, count).map((at) => [`${at}.ts`, solution(SHIPPED[at % SHIPPED.length])]);
  return checkRight(() => Object.fromEntries(files));
}

function checkMixed(count: number, ids: LanguageId[]): Trial {
  const fileAt = (at: number): Record<string, string> => {
    const id = ids[at % ids.length];
    const [, name] = STYLES[Math.floor(at / ids.length) % STYLES.length];
    return newlyEdited(id, variant(name, id), `${id}-${at}`);
  };
  return checkRight(() => Object.assign({}, ...range(0, count - 1).map(fileAt)));
}

/** Starts watching, and gives the median time from a save to its verdict. */
function saveInWatch(name: string): Trial {
  return async (cli) => {
    const folder = scratch({ 'mine.ts': solution(name) });
    const child = spawn(process.execPath, [cli, 'check', 'mine.ts', '--watch'], { cwd: folder });
    const chunks = on(child.stdout, 'data');
    const verdict = async (): Promise<void> => {
      while (!String((await chunks.next()).value).includes('1 of 1'));
    };
    await verdict();
    const seconds: number[] = [];
    for (const save of range(1, 9)) {
      await sleep(100);
      const start = performance.now();
      fs.appendFileSync(path.join(folder, 'mine.ts'), `export const save${save} = 1;\n`);
      await verdict();
      seconds.push((performance.now() - start) / 1000);
    }
    child.kill();
    return median(seconds);
  };
}

function runPath(nodes: number): Trial {
  return (cli) => {
    const graph = JSON.stringify(generateGraph('path', nodes));
    const folder = scratch({ 'bfs.ts': solution('bfs'), 'path.txt': graph });
    return node(folder, [cli, 'run', 'bfs.ts', '--any-graph', '--cases', 'path.txt']).seconds;
  };
}

function allRows(): Row[] {
  const ids = LANGUAGE_IDS.filter((id) => LANGUAGES[id].toolchain().state === 'found');
  const right = (id: LanguageId, times: number): Row[] =>
    STYLES.map(([style, name]) => ({
      name: `check ${LANGUAGES[id].name}, ${style}`,
      times,
      trial: checkRight(() => newlyEdited(id, variant(name, id))),
    }));
  const wrong = (id: LanguageId): Row => ({
    name: `check ${LANGUAGES[id].name}, wrong`,
    times: 5,
    trial: checkWrong(id),
  });
  const others = ids.filter((id) => variantLanguage(id) !== 'typescript');
  return [
    { name: 'npm test', times: 5, trial: (cli) => node(path.join(cli, '../..'), [JEST]).seconds },
    ...right('typescript', 9),
    wrong('typescript'),
    ...STYLES.map(([style, name]) => ({
      name: `a save in --watch, ${style}`,
      times: 1,
      trial: saveInWatch(name),
    })),
    { name: 'check 100 attempts', times: 3, trial: checkCopies(100) },
    ...others.flatMap((id) => [...right(id, 5), wrong(id)]),
    { name: `check 80 files in ${ids.length} languages`, times: 1, trial: checkMixed(80, ids) },
    { name: 'check 1,000 attempts', times: 1, large: true, trial: checkCopies(1000) },
    ...[100_000, 1_000_000].map((nodes) => ({
      name: `run a path of ${withCommas(nodes)} nodes`,
      times: 1,
      large: true,
      trial: runPath(nodes),
    })),
  ];
}

/** Empty runs and the binaries take turns, so that the machine's drift is in them all. */
async function measure({ name, trial, times }: Row, clis: string[], empty: string): Promise<void> {
  if (times > 1) for (const cli of clis) await trial(cli);
  const emptyRuns: number[] = [];
  const seconds = clis.map((): number[] => []);
  while (emptyRuns.length < times) {
    emptyRuns.push(node(empty, [JEST]).seconds);
    for (const [at, cli] of clis.entries()) seconds[at].push(await trial(cli));
  }
  const [own, other] = seconds;
  const [time, unit] = [median(own), median(emptyRuns)];
  const against = other ? `, ${(time / median(other)).toFixed(2)} times the other build` : '';
  console.log(
    `${name.padEnd(NAME_WIDTH)}${time.toFixed(2)} s (${min(own).toFixed(2)} to ${max(own).toFixed(2)}), ` +
      `${(time / unit).toFixed(2)} times an empty run of ${unit.toFixed(2)} s${against}`,
  );
}

async function main(): Promise<void> {
  const { values: options, positionals: words } = parseArgs({
    allowPositionals: true,
    options: { scale: { type: 'boolean' }, times: { type: 'string' }, against: { type: 'string' } },
  });
  const rows = allRows();
  const isNamedBy = (word: string, { name }: Row): boolean =>
    name.toLowerCase().includes(word.toLowerCase());
  const unknown = words.find((word) => !rows.some((row) => isNamedBy(word, row)));
  if (unknown !== undefined) {
    throw new Error(`No row has "${unknown}" in it:\n${rows.map(({ name }) => name).join('\n')}`);
  }
  if (options.times !== undefined && !/^[1-9]\d*$/.test(options.times)) {
    throw new Error(`--times takes a whole number from 1 up, not "${options.times}".`);
  }
  const chosen = rows.filter((row) =>
    words.length > 0 ? words.some((word) => isNamedBy(word, row)) : options.scale || !row.large,
  );
  const clis = options.against ? [CLI, path.resolve(options.against, 'dist', 'cli.js')] : [CLI];
  const empty = emptyTsJestProject();
  node(empty, [JEST]);
  for (const row of chosen) {
    const times = Number(options.times ?? row.times);
    await measure({ ...row, times }, clis, empty).catch((error: Error) => {
      console.log(`${row.name.padEnd(NAME_WIDTH)}${error.message}`);
      process.exitCode = 1;
    });
  }
}

main().catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 2;
});
