/** What a path on the command line may be. No shell stands between, as on Windows. */
import fs from 'node:fs';
import path from 'node:path';
import { kata, kataJson } from '../support/binary';
import { folderWith } from '../support/folder';
import { native } from '../support/platform';
import { CORRECT } from '../support/sources';

const folder = folderWith({
  'solutions/mine.js': CORRECT,
  'solutions/mine.md': 'My notes.',
  'solutions/twin.js': CORRECT,
  'solutions/twin.ts': CORRECT,
  'solutions/twin.test.ts': 'test("it", () => cloneGraph(null));',
  'solutions/online-judge.d.ts': 'declare class _Node {}',
  'solutions/here.js': CORRECT,
  'here/[133]other.js': CORRECT,
});

async function filesJudged(...paths: string[]) {
  const { attempts } = await kataJson(folder, ['check', ...paths]);
  return attempts.map(({ file }) => file);
}

test.each([
  ['mine', ['solutions/mine.js']],
  ['MINE', ['solutions/mine.js']],
  ['twin.ts', ['solutions/twin.ts']],
  ['here', ['here/[133]other.js']],
  [native('solutions/*.ts'), ['solutions/twin.ts']],
  [native('*/[133]*.j?'), ['here/[133]other.js']],
])('%s means %j', async (given, files) => {
  expect(await filesJudged(given)).toEqual(files.map(native));
});

test('run takes a name too', async () => {
  expect(await kataJson(folder, ['run', 'mine'])).toMatchObject({ runs: [{ failure: null }] });
});

test.each([
  ['check', 'twin', 'has twin.js and twin.ts. Add the extension'],
  ['bench', 'mien', 'Give a path, or one of here, mine, twin.'],
  ['check', '*.go', 'No file or folder matches *.go.'],
  ['run', native('solutions/*.js'), 'matches 3 files'],
])('%s %s is refused', async (command, given, said) => {
  const { status, stderr } = await kata(folder, [command, given]);
  expect([status, stderr.replace(/\s+/g, ' ')]).toEqual([2, expect.stringContaining(said)]);
});

test('two spellings of one file are one attempt', async () => {
  const [lower, upper] = ['bfs.js', 'BFS.js'].map((name) => path.join(folder, name));
  fs.writeFileSync(lower, CORRECT);
  // A disk that ignores case has it already. On any other, a hard link stands in for that.
  if (!fs.existsSync(upper)) fs.linkSync(lower, upper);
  expect(await filesJudged('bfs.js', 'BFS.js')).toEqual(['bfs.js']);
});
