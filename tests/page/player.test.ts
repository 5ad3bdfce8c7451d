import fs from 'node:fs';
import path from 'node:path';
import { renderRunPage } from '../../harness/report/page/run-page';
import { folderWith } from '../support/folder';
import { describeInChromium, open } from './chromium';
import { depthFirst, DFS, SQUARE } from './traces';

const MARKUP = '</script><img src=x>';
const folder = folderWith({
  'dfs.js': DFS,
  'long.py': `${'# filler\n'.repeat(200)}def far(): pass\n`,
});
const [file, second, saved] = ['dfs.js', 'long.py', 'run.html'].map((name) =>
  path.join(folder, name),
);

const right = depthFirst(SQUARE, file);
const wrong = [
  { file, line: 4, type: 'call', name: 'visit', argument: 0 },
  { file, line: 6, type: 'make', node: 2, value: 1 },
  { file: second, line: 201, type: 'make', node: 3, value: 1 },
  { file, line: 7, type: 'property', node: 2, name: MARKUP },
  { file, line: 8, type: 'return', value: 2 },
];
const failure = {
  kind: 'duplicate-node',
  message: 'Twice.',
  hint: 'once.',
  graph: [[2], [1]],
  before: [],
  places: [],
  lines: [],
  output: '',
};
const runs = [
  { entry: 'a', input: SQUARE, output: '', failure: null, replay: { steps: right, cut: false } },
  {
    entry: 'a',
    input: failure.graph,
    output: '',
    failure: { ...failure, replay: { steps: wrong, cut: false, wrongAt: 2 } },
  },
];

async function players(options = {}) {
  const page = await open(saved, options);
  return [page, ...(await page.locator('.player').all())];
}
const text = (player, selector) => player.locator(selector).allTextContents();
const stepOf = (player) => player.locator('input').inputValue().then(Number);
const copies = (player) => player.locator('figure').last().locator('.node:visible');

describeInChromium('the player', () => {
  beforeAll(async () => {
    const attempt = { name: 'dfs', file, language: 'javascript' } as const;
    fs.writeFileSync(saved, await renderRunPage(attempt, runs as never));
  });

  test('steps both ways by buttons, keys and the slider', async () => {
    const [page, player] = await players();
    const visited = [await stepOf(player)];
    const press = (key) => () => page.keyboard.press(key);
    const click = (name) => () => player.getByRole('button', { name }).click();
    const slide = () => player.locator('input').fill('9');
    for (const act of [
      click('forwards'),
      press('ArrowRight'),
      click('back'),
      press('End'),
      press('ArrowRight'),
      press('ArrowLeft'),
      slide,
      press('ArrowLeft'),
      click('First'),
      press('ArrowLeft'),
    ]) {
      await act();
      visited.push(await stepOf(player));
    }
    expect(visited).toEqual([1, 2, 3, 2, right.length, right.length, right.length - 1, 9, 8, 1, 1]);
  });

  test('shows the sentence, line, stack and copy of a step, with each node in its place', async () => {
    const [, player] = await players();
    const slider = player.locator('input');
    await slider.fill(String(right.length));
    const whereIsTwo = () => copies(player).getByText('2').boundingBox();
    const place = await whereIsTwo();
    expect(await copies(player).count()).toBe(4);
    await slider.fill('7');
    expect(await text(player, '.sentence')).toEqual(['Made the copy of node 2.']);
    expect(await text(player, '.listing .now .hljs-keyword')).toEqual(['const', 'new']);
    expect(await text(player, '.stack li')).toEqual([
      "visit(the input's node 2), line 6",
      "visit(the input's node 1), line 7",
    ]);
    expect(await copies(player).allTextContents()).toEqual(['1', '2']);
    expect(await whereIsTwo()).toEqual(place);
  });

  test('plays by itself, and stops at the end', async () => {
    const [page, player] = await players();
    await page.clock.install();
    await player.getByRole('button', { name: 'Play' }).click();
    expect(await text(player, '[data-move=play]')).toEqual(['Pause']);
    await page.clock.runFor(60_000);
    expect([await stepOf(player), await text(player, '[data-move=play]')]).toEqual([
      right.length,
      ['Play'],
    ]);
  });

  test('opens a failure where it goes wrong, with that line of a second file in view', async () => {
    const [page, , player] = await players();
    expect(await text(player, '.sentence')).toEqual([
      '✗ It goes wrong here. Made a second copy of node 1.',
    ]);
    expect(await text(player, '.listing .now')).toEqual(['def far(): pass\n']);
    const [line, window] = await Promise.all(
      ['.listing .now', '.window'].map((each) => player.locator(each).boundingBox()),
    );
    expect(line.y).toBeGreaterThan(window.y);
    expect(line.y + line.height).toBeLessThanOrEqual(window.y + window.height);
    expect(await copies(player).allTextContents()).toEqual(['1', '1′duplicate', '2missing']);
    expect(await page.evaluate('scrollY')).toBe(0);
  });

  test('gives the keys to the player with the focus, or else to the one in view', async () => {
    const [page, first, other] = await players({ viewport: { width: 1000, height: 600 } });
    await page.keyboard.press('ArrowRight');
    expect([await stepOf(first), await stepOf(other)]).toEqual([2, 3]);
    await other.focus();
    await page.evaluate('scrollTo(0, 0)');
    await page.keyboard.press('ArrowRight');
    expect([await stepOf(first), await stepOf(other)]).toEqual([2, 4]);
    expect((await text(other, '.sentence'))[0]).toMatch(MARKUP);
    expect(await page.locator('img').count()).toBe(0);
  });

  test('is the final picture without scripts', async () => {
    const [, player] = await players({ javaScriptEnabled: false });
    expect(await copies(player).allTextContents()).toEqual(['2', '3', '4', '1returned']);
    expect(await player.locator('figure').last().locator('.link:visible').count()).toBe(8);
    expect(await player.locator('button:visible').count()).toBe(0);
  });

  test('fits a phone, in the dark', async () => {
    const [page] = await players({ colorScheme: 'dark', viewport: { width: 360, height: 700 } });
    const seen =
      '[document.documentElement.scrollWidth, getComputedStyle(document.body).backgroundColor]';
    expect(await page.evaluate(seen)).toEqual([360, 'rgb(20, 23, 27)']);
  });
});
