/** A study group's folder, checked as it would be in CI. */
import fs from 'node:fs';
import path from 'node:path';
import { kata, kataJson } from '../support/binary';
import { folderWith } from '../support/folder';
import { ON_WINDOWS } from '../support/platform';
import { BODY, CORRECT } from '../support/sources';

/** Windows has no names with `|`, `<` or `>`. */
const NAME = ON_WINDOWS ? '=1&,x' : '=1|<b>&,x';
const folder = folderWith({
  [`group/${NAME}.js`]: '\nconst cloneGraph = (node) => node;',
  'group/a/week-3/solution.js': CORRECT,
  'group/b/Solution.kt': 'fun cloneGraph(node: Node?) = node',
  'group/b/two-sum.js': 'function twoSum() {}',
  'variants.js': `${CORRECT}\nfunction cloneGraphBfs(node) ${BODY}`,
});
const read = (file) => fs.readFileSync(path.join(folder, file), 'utf8');

let result;
beforeAll(async () => {
  const files = ['--junit', 'out/a.xml', '--csv', 'out/a.csv', '--markdown', 'out/a.md'];
  const env = { GITHUB_ACTIONS: 'true', GITHUB_WORKSPACE: folder, COLUMNS: '40' };
  result = await kata(folder, ['check', 'group', ...files], { env });
});

test('annotates the line that is wrong', () => {
  expect(result.status).toBe(1);
  expect(result.stdout).toMatch(`::error file=group/${NAME.replace(',', '%2C')}.js,line=2,title=`);
});

test('a narrow terminal gets a narrow table, and every file is counted', () => {
  const table = result.stdout.split('Again:')[1].split('\n').slice(2);
  expect(table.filter((line) => line.length > 40)).toEqual([]);
  expect(table.join(' ')).toMatch(
    /a\/week-3\/solution +pass.*1 of 2 attempts passed. 1 +submission +and +1 +other +file +not +judged/,
  );
});

test('each report has every file, and keeps a name as text', () => {
  expect(read('out/a.xml')).toMatch(/tests="4" failures="1" errors="0" skipped="2"/);
  expect(read('out/a.xml')).toMatch(ON_WINDOWS ? /name="=1&(amp|#38);/ : /name="=1\|&(lt|#60);b&/);
  expect(read('out/a.csv').trim().split('\n')).toHaveLength(5);
  expect(read('out/a.csv')).toMatch(`"'${NAME}",`);
  expect(read('out/a.md')).toMatch(`| ${NAME.replace(/[=|<>&]/g, '\\$&')} |`);
});

test('--entry picks one variant, and names those there are if it is none of them', async () => {
  const { attempts } = await kataJson(folder, ['check', 'variants.js', '--entry', 'cloneGraphBfs']);
  expect(attempts.map(({ entry }) => entry)).toEqual(['cloneGraphBfs']);
  expect(await kata(folder, ['check', 'variants.js', '--entry', 'other'])).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/cloneGraphBfs/),
  });
});

test('paths given to an npm script are relative to where it was typed', async () => {
  const env = { npm_lifecycle_event: 'kata', INIT_CWD: path.join(folder, 'group') };
  const { attempts } = await kataJson(path.join(__dirname, '..', '..'), ['check', 'a'], { env });
  expect(attempts).toMatchObject([{ name: 'week-3/solution', verdict: 'pass' }]);
});
