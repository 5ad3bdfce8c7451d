import fs from 'node:fs';
import path from 'node:path';
import { variantFile } from '../../harness/variants';
import { renderRunPage } from '../../harness/report/page/run-page';
import { kata } from '../support/binary';
import { folderWith } from '../support/folder';
import { describeWith } from '../support/languages';
import { describeInChromium, open } from './chromium';
import { SQUARE } from './traces';

const folder = folderWith({
  'bfs.js': `function cloneGraph(node) {
  const copies = new Map([[node, new Node(node.val)]]);
  const queue = [node];
  while (queue.length > 0) {
    const at = queue.shift();
    for (const next of at.neighbors) {
      if (!copies.has(next)) {
        copies.set(next, new Node(next.val));
        queue.push(next);
      }
      copies.get(at).neighbors.push(copies.get(next));
    }
  }
  return copies.get(node);
}`,
});
const saved = path.join(folder, 'run.html');

/** Each step's sentence, and its tables as "name: entries". * marks the entry in use, - one taken. */
const EVERY_STEP = `(() => {
  const slider = document.querySelector('.player input');
  const entry = (li) => ({ now: '*', gone: '-' }[li.className] ?? '') + li.textContent;
  return Array.from({ length: slider.max }, (_, step) => {
    slider.value = step + 1;
    slider.dispatchEvent(new Event('input'));
    const tables = [...document.querySelectorAll('.tables div')].map(
      ({ children: [name, list] }) => name.textContent + ': ' + [...list.children].map(entry).join(', '),
    );
    return { sentence: document.querySelector('.sentence').textContent, tables };
  });
})()`;

async function tablesAfter(actions) {
  const file = path.join(folder, 'bfs.js');
  const steps = actions.map((action) => ({ file, line: 1, table: 't', ...action }));
  const run = { entry: 'a', input: SQUARE, output: '', replay: { steps, cut: false } };
  const attempt = { name: 'bfs', file, language: 'javascript' } as const;
  fs.writeFileSync(saved, await renderRunPage(attempt, [run] as never));
  return (await (await open(saved)).evaluate(EVERY_STEP)).map(({ tables }) => tables.join(' | '));
}

const store = (key, more = {}) => ({ type: 'store', key, ...more });

describeInChromium("the player's tables", () => {
  test('are the map and the queue of a real breadth-first walk', async () => {
    await kata(folder, ['run', 'bfs.js', JSON.stringify(SQUARE), '--html', saved]);
    const steps = await (await open(saved)).evaluate(EVERY_STEP);
    const at = (words) => steps.find(({ sentence }) => sentence.includes(words)).tables;
    expect(steps[0].tables).toEqual([]);
    expect(at('node 2 out of queue')).toEqual([
      'copies: node 1 → copy 1, node 2 → copy 2, node 4 → copy 4',
      'queue: -node 2, node 4',
    ]);
    expect(at('found the copy of node 2')).toEqual([
      'copies: node 1 → copy 1, *node 2 → copy 2',
      'queue: node 2',
    ]);
    expect(steps.at(-1).tables[1]).toBe('queue: ');
  });

  describeWith('cpp')('of a C++ attempt, on a phone,', () => {
    test('follow the buttons, and share a screen with the drawing and the line', async () => {
      await kata(folder, [
        'run',
        variantFile('bfs', 'cpp'),
        JSON.stringify(SQUARE),
        '--html',
        saved,
      ]);
      const page = await open(saved, { viewport: { width: 360, height: 740 } });
      const steps = await page.evaluate(EVERY_STEP);
      const before = steps.findIndex(({ sentence }) => sentence.includes('node 2 out of queue'));
      await page.fill('.player input', String(before));
      await page.click('[data-move=next]');
      expect(await page.locator('.tables li').allTextContents()).toEqual([
        ...['node 1 → copy 1', 'node 2 → copy 2', 'node 4 → copy 4'],
        ...['node 2', 'node 4'],
      ]);
      const [top, bottom] = await Promise.all(
        ['.controls', '.window .now'].map((part) => page.locator(part).boundingBox()),
      );
      expect(bottom.y + bottom.height - top.y).toBeLessThan(740);
    });
  });

  test.each([
    ['a set holds a member once', [store(0), store(1), store(0)], 't: *node 1, node 2'],
    [
      'a stack holds it twice, and loses the last',
      [...[0, 1, 0].map((key) => store(key, { at: -1 })), { type: 'remove', key: 0, at: -1 }],
      't: node 1, node 2, -node 1',
    ],
    ['an item may go first', [store(0, { at: -1 }), store(1, { at: 0 })], 't: *node 2, node 1'],
    [
      'a list is read by index',
      [store(2), store(3), { type: 'look-up', key: '1', hit: true, found: 3 }],
      't: node 3, *node 4',
    ],
    [
      'keys that turn into one text are one key',
      [0, 1].map((key) => store(key, { as: '[object Object]', value: '<b>' })),
      't: *[object Object] → <b>',
    ],
  ])('%s', async (_, actions, last) => {
    expect((await tablesAfter(actions)).at(-1)).toBe(last);
  });

  test('of one name are told apart, and each goes when it is done with', async () => {
    expect(
      await tablesAfter([store(0, { id: 1 }), store(1, { id: 2 }), store(2, { id: 1 })]),
    ).toEqual(['t: *node 1', 't #1: node 1 | t #2: *node 2', 't: node 1, *node 3']);
  });
});
