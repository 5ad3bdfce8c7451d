/** Times the harness itself. Usage: npm run speed -- [--scale] */
import fs from 'node:fs';
import path from 'node:path';
import { median } from 'simple-statistics';
import { generateGraph } from '../cases/generate';
import { range } from '../cases/graph';
import { HOME } from '../harness/home';
import { CLI, run, scratch, solution } from './workbench';

const JEST = path.join(HOME, 'node_modules', 'jest', 'bin', 'jest.js');
const SHIPPED = fs.readdirSync(path.join(HOME, 'solutions')).map((file) => path.parse(file).name);

/** Makes Node say, as it exits, the most memory that its own process held. */
const PEAK = `data:text/javascript,process.on('exit', () => console.error('peak', process.resourceUsage().maxRSS))`;

function measure(what: string, times: number, cwd: string, args: string[]): void {
  const seconds: number[] = [];
  let peak = 0;
  for (let time = 0; time < times; time++) {
    const start = performance.now();
    const { stderr } = run(cwd, [process.execPath, '--import', PEAK, ...args]);
    seconds.push((performance.now() - start) / 1000);
    peak = Number(/peak (\d+)/.exec(stderr)![1]) / 1024;
  }
  const spread =
    times > 1 ? ` (${Math.min(...seconds).toFixed(2)} to ${Math.max(...seconds).toFixed(2)})` : '';
  console.log(`${what.padEnd(36)}${median(seconds).toFixed(2)} s${spread}, ${peak.toFixed(0)} MB`);
}

function folderOf(size: number, names: string[]): string {
  return scratch(
    Object.fromEntries(
      range(1, size).map((each) => [`${each}.ts`, solution(names[each % names.length])]),
    ),
  );
}

function emptyJestProject(): string {
  const folder = scratch({
    'package.json': '{}',
    'tsconfig.json': '{ "compilerOptions": { "isolatedModules": true, "esModuleInterop": true } }',
    'jest.config.ts': `/** @jest-config-loader esbuild-register */\nexport default { transform: { '\\\\.ts$': 'ts-jest' } };`,
    'empty.test.ts': "test('nothing', () => {});",
  });
  fs.symlinkSync(path.join(HOME, 'node_modules'), path.join(folder, 'node_modules'));
  return folder;
}

measure('an empty ts-jest run', 9, emptyJestProject(), [JEST]);
measure('npm test', 5, HOME, [JEST]);
for (const name of ['closure-dfs', 'bfs'])
  measure(`check ${name}`, 9, HOME, [CLI, 'check', `solutions/${name}.ts`]);
measure('check 100 attempts', 1, folderOf(100, SHIPPED), [CLI, 'check', '.']);
measure('check 100 attempts, all deep', 1, folderOf(100, ['bfs']), [CLI, 'check', '.']);

if (process.argv.includes('--scale')) {
  measure('check 1,000 attempts', 1, folderOf(1000, SHIPPED), [CLI, 'check', '.']);
  for (const nodes of [100_000, 1_000_000]) {
    const folder = scratch({
      'bfs.ts': solution('bfs'),
      'path.txt': JSON.stringify(generateGraph('path', nodes)),
    });
    measure(`run a path of ${nodes} nodes`, 3, folder, [
      CLI,
      'run',
      'bfs.ts',
      '--any-graph',
      '--cases',
      'path.txt',
    ]);
  }
}
