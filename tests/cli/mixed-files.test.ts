/** Files that hold more than the attempt: notebooks, plug-ins' files, and notes. */
import fs from 'node:fs';
import path from 'node:path';
import { kata, kataJson } from '../support/binary';
import { folderWith } from '../support/folder';
import { describeWith } from '../support/languages';
import { BODY, CORRECT } from '../support/sources';

/** A cell that starts with `# ` is Markdown. */
function notebook(language: string, ...texts: string[]) {
  const cells = texts.map((text) => ({
    cell_type: text.startsWith('# ') ? 'markdown' : 'code',
    source: text.split(/(?<=\n)/),
  }));
  return JSON.stringify({ cells, metadata: { language_info: { name: language } } }, null, 1);
}

async function check(name: string, text: string, ...flags: string[]) {
  return (await kataJson(folderWith({ [name]: text }), ['check', name, ...flags])).attempts;
}

describe('a notebook', () => {
  const folder = folderWith({
    'work.ipynb': notebook(
      'javascript',
      '# Clone Graph',
      'const first = (node) => node.neighbors[0];\nthrow new Error("other work");',
      CORRECT,
      'function cloneGraph(node) {\n  first(node).val;\n}',
    ),
  });

  test('has a row for each cell that solves the kata, and its lines are counted in cells', async () => {
    expect((await kataJson(folder, ['check', '.'])).attempts).toMatchObject([
      { name: 'work#1', cell: 3, verdict: 'pass', notes: [] },
      { name: 'work#2', cell: 4, failure: { kind: 'threw', at: { cell: 2, line: 1 } } },
    ]);
  });

  test('is shown by cell in the terminal and on the page', async () => {
    const flags = ['--block', '2', '--trace', '--html', 'page.html'];
    const { stdout } = await kata(folder, ['run', 'work.ipynb', '[[]]', ...flags]);
    expect(stdout).toMatch(/work\.ipynb, cell 4\n +2 │ first\(node\)\.val;/);
    expect(stdout).toMatch(/cell 4:1 │/);
    const page = fs.readFileSync(path.join(folder, 'page.html'), 'utf8');
    expect(page).toMatch(/data-cell="4".*cloneGraph/);
    expect(page).toMatch('line 2 of cell 4');
  });

  test('that is no JSON is refused by name', async () => {
    const { status, stderr } = await kata(folderWith({ 'a.ipynb': '{' }), ['check', 'a.ipynb']);
    expect([status, stderr]).toEqual([2, expect.stringMatching(/a\.ipynb \(cannot be read/)]);
  });
});

describeWith('python')('a Python notebook', () => {
  test('has what its solution needs from other cells, and none of their commands', async () => {
    const text = notebook(
      'python',
      '!pip install nothing\n%load_ext autoreload\nfrom copy import deepcopy as duplicate',
      'graph = input()\nnode = graph[0]',
      '%%time\nclass Solution:\n    def cloneGraph(self, node):\n        return finish(node)',
      'def finish(node):\n    return duplicate(node)',
      '%timeit Solution().cloneGraph(graph)',
    );
    expect(await check('a.ipynb', text)).toMatchObject([
      { name: 'a', cell: 3, verdict: 'pass', notes: [] },
    ]);
  });

  test('has the lines that Python names counted in their cell too', async () => {
    const text = notebook(
      'python',
      'x = 1\ny = 2',
      'def cloneGraph(node):\n  if node:\n  return x',
    );
    const [{ failure }] = await check('a.ipynb', text);
    expect(failure.at).toMatchObject({ cell: 2, line: 3 });
    expect(failure.message).not.toMatch(/line 4/);
  });
});

describe.each([
  ['// @lc code=start', '// @lc code=end'],
  ['// @leet start', '// @leet end'],
  ['//leetcode submit region begin(Prohibit modification)', '//leetcode submit region end'],
])('between %j and %j', (start, end) => {
  test('is all that is judged, at its own lines', async () => {
    const text = `My notes.\n${start}\nconst cloneGraph = (node) => node.x.y;\n${end}\n${CORRECT}`;
    expect(await check('a.js', text)).toMatchObject([
      { failure: { kind: 'threw', at: { line: 3 } }, notes: [expect.stringMatching(/markers/)] },
    ]);
  });
});

test.each([
  ['only comments are outside them', `// 133\n// @lc code=start\n${CORRECT}\n// @lc code=end`, []],
  ['nothing is between them', `// @lc code=start\n// @lc code=end\n${CORRECT}`, []],
  [
    '--entry names a function outside them',
    `// @lc code=start\n${CORRECT}\n// @lc code=end\nfunction cloneGraphAgain(node) ${BODY}`,
    ['--entry', 'cloneGraphAgain'],
  ],
])('markers change nothing where %s', async (_, text, flags) => {
  const [{ verdict, notes }] = await check('a.js', text, ...flags);
  expect([verdict, notes.join()]).toEqual(['pass', expect.not.stringMatching(/markers/)]);
});

describeWith('python')('prose around code', () => {
  test('is said to be prose', async () => {
    const text = 'Clone Graph\nThe idea is to keep a table.\ndef cloneGraph(node):\n  return node';
    expect(await check('notes.txt', text)).toMatchObject([
      { failure: { kind: 'load-error', message: 'The file holds prose, which is not code.' } },
    ]);
  });
});
