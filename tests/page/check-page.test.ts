import fs from 'node:fs';
import path from 'node:path';
import { TRAIT_NAMES } from '../../harness/check/traits';
import { HOME } from '../../harness/home';
import { renderPage } from '../../harness/report/page/page';
import { kata } from '../support/binary';
import { folderWith } from '../support/folder';
import { CORRECT, wrong } from '../support/sources';
import { describeInChromium, open } from './chromium';

const NAME = '<img src=x onerror=alert(1)>';
const MARKUP = '</pre><script>alert(1)</script>';

const attempts = folderWith({
  [`our group/${NAME}.js`]: `// ${MARKUP}\nconst cloneGraph = (node) => { console.log('${MARKUP}'); return node && new Node('<i>'); };`,
  'our group/duplicates.js': wrong('forgets-the-root'),
  'our group/large.js': wrong('only-from-33-nodes'),
  'our group/one-way.js': wrong('skips-seen-neighbors'),
  'our group/right.js': CORRECT,
  'our group/shares.js': wrong('copies-only-the-start'),
  'our group/tells.js':
    'function cloneGraph(node) { console.log(new Error().stack); throw new Error(__filename); }',
});
const here = folderWith();
const saved = path.join(here, 'check.html');

beforeAll(() => kata(here, ['check', path.join(attempts, 'our group'), '--html', saved]));

test('holds no absolute path, though it was given them and the package is elsewhere', () => {
  const page = fs.readFileSync(saved, 'utf8');
  expect(page).toMatch(/<code>kata run .*our group\/tells\.js/);
  for (const folder of [attempts, here, HOME]) expect(page).not.toContain(folder);
});

test('failures come first', () => {
  expect(fs.readFileSync(saved, 'utf8').match(/(?<=<h2>)[^<]*/g)).toEqual([
    'Failures',
    'Verdicts and traits',
    'Source',
  ]);
});

test('a trait that was not tried is a dash', async () => {
  const row = {
    name: 'a',
    file: 'a.go',
    language: 'go',
    verdict: 'pass',
    notes: [],
    lacks: {},
    untried: ['read-only'],
  };
  const page = await renderPage({ seed: '1', rows: [row], notJudged: [] } as never, {} as never);
  expect(page.match(/<td[^>]*>–</g)).toEqual(['<td data-label="read-only">–<']);
  expect(page).toMatch('A dash means');
});

describeInChromium('in Chromium', () => {
  const article = (page, name) =>
    page.locator('article', { has: page.locator('h3', { hasText: name }) });

  test('names, source and output stay text', async () => {
    const page = await open(saved);
    expect(await page.locator('main script:not([type]), img, i').count()).toBe(0);
    expect(await page.locator('tbody th').first().textContent()).toBe(NAME);
    expect(await article(page, NAME).locator('> pre').textContent()).toMatch(MARKUP);
    expect(await page.locator('#source-0').textContent()).toMatch(MARKUP);
  });

  test('it gives the tally and the date, and explains each trait', async () => {
    const page = await open(saved);
    expect(await page.locator('header').textContent()).toMatch(
      /1 of 7 attempts passed\.\s+Checked on 20\d\d-\d\d-\d\d/,
    );
    expect(await page.locator('dt').allTextContents()).toEqual(TRAIT_NAMES);
  });

  test('marks have words, even without scripts', async () => {
    const page = await open(saved, { javaScriptEnabled: false });
    for (const [name, word] of [
      ['duplicates', 'duplicate'],
      ['one-way', 'missing'],
      ['shares', 'shared'],
    ])
      expect(await article(page, name).locator('.word:visible').allTextContents()).toContain(word);
  });

  test('of a large graph, the nodes around the fault are drawn and the numbers folded away', async () => {
    const large = article(await open(saved, { javaScriptEnabled: false }), 'large');
    expect(await large.locator('figure').first().locator('.node:visible').count()).toBe(10);
    expect(await large.locator('.marked:visible').allTextContents()).toContain('33missing');
    expect(await large.innerText()).not.toMatch('],[');
  });

  test('nothing is cut off on a phone', async () => {
    const page = await open(saved, { viewport: { width: 360, height: 700 } });
    const cutOff = `[...document.querySelectorAll('html, .scroll, pre, .window')].filter((each) => each.scrollWidth > each.clientWidth).length`;
    expect(await page.evaluate(cutOff)).toBe(0);
  });
});
