import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';
import { HOME } from '../../harness/home';
import { kata } from '../support/binary';
import { folderWith } from '../support/folder';
import { CORRECT, wrong } from '../support/sources';

const executablePath = process.env.PATH.split(path.delimiter)
  .flatMap((folder) =>
    ['chromium', 'chromium-browser', 'google-chrome'].map((name) => path.join(folder, name)),
  )
  .find((file) => fs.existsSync(file));
if (!executablePath)
  process.stderr.write('Skipped the page tests: there is no Chromium on PATH.\n');

const NAME = '<img src=x onerror=alert(1)>';
const MARKUP = '</pre><script>alert(1)</script>';

/** The saved full run with 30 attempts in it. A program draws it, as Jest cannot import the charts. */
const DRAW_THIRTY = `
  const saved = require('./tests/bench/saved/version-1.json');
  const thirty = (rows) => Array.from({ length: 30 }, (_, index) => ({ ...rows[index % rows.length], name: 'a-rather-long-name-of-an-attempt-' + index }));
  const workloads = saved.workloads.map((each) => ({ ...each, results: thirty(each.results) }));
  const benchmark = { ...saved, workloads, overall: thirty(saved.overall), scaling: thirty(saved.scaling) };
  require('./bench').renderPage({ seed: '133', rows: [], notJudged: [] }, {}, benchmark).then(console.log);`;

(executablePath ? describe : describe.skip)('in Chromium', () => {
  const folder = folderWith({
    [`${NAME}.js`]: `// ${MARKUP}\nconst cloneGraph = (node) => { console.log('${MARKUP}'); return node && new Node('<i>\\\\N&lt;'); };`,
    'duplicates.js': wrong('forgets-the-root'),
    'one-way.js': wrong('skips-seen-neighbors'),
    'right.js': CORRECT,
    'shares.js': wrong('copies-only-the-start'),
  });
  let browser;

  beforeAll(async () => {
    await kata(folder, ['check', '.', '--html', 'check.html']);
    const script = require('esbuild').buildSync({
      stdin: { contents: DRAW_THIRTY, resolveDir: HOME },
      bundle: true,
      packages: 'external',
      platform: 'node',
      write: false,
    });
    fs.writeFileSync(
      path.join(folder, 'bench.html'),
      execFileSync(process.execPath, [], {
        cwd: HOME,
        input: script.outputFiles[0].text,
        maxBuffer: 1e8,
      }),
    );
    const args = [
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
      '--disable-quic',
    ];
    browser = await chromium.launch({ executablePath, args });
  });
  afterAll(() => browser?.close());

  async function open(file, options = {}) {
    const page = await browser.newPage(options);
    const events = [];
    page.on(
      'request',
      (request) => request.url().startsWith('file:') || events.push(request.url()),
    );
    page.on('console', (message) => events.push(message.text()));
    await page.goto(pathToFileURL(path.join(folder, file)).href);
    expect(events).toEqual([]);
    return page;
  }

  test('names, source and output stay text', async () => {
    const page = await open('check.html');
    expect(await page.locator('script, img, i').count()).toBe(0);
    expect(await page.locator('tbody th').first().textContent()).toBe(NAME);
    expect(await page.locator('article pre').first().textContent()).toMatch(MARKUP);
    expect(await page.locator('details pre').first().textContent()).toMatch(MARKUP);
    expect(await page.locator('article .marked text').first().textContent()).toBe('"<i>\\\\N&lt;"');
  });

  test('a failure is drawn beside its input, with words on the marks', async () => {
    const page = await open('check.html');
    expect(await page.locator('h1').textContent()).toBe('1 of 5 attempts passed.');
    expect(await page.locator('.pair svg').count()).toBe(8);
    expect(await page.locator('.marked text').allTextContents()).toEqual(
      expect.arrayContaining(['duplicate', 'missing', 'shared']),
    );
  });

  test('a benchmark leads with the answer, and has a chart for each workload and attempt', async () => {
    const page = await open('bench.html');
    expect(await page.locator('h1').textContent()).toMatch(/wins|winner|share first/);
    expect(await page.locator('h2').allTextContents()).toEqual([
      'Speed',
      'Growth',
      'Memory and depth',
      'Verdicts and traits',
      'Source',
    ]);
    expect(await page.locator('[role=img] svg').count()).toBe(5 + 30 + 1);
  });

  test.each([
    ['check.html', 'light', 'rgb(255, 255, 255)'],
    ['bench.html', 'dark', 'rgb(20, 23, 27)'],
  ])('%s fits a phone in %s', async (file, colorScheme, background) => {
    const page = await open(file, { colorScheme, viewport: { width: 360, height: 700 } });
    expect(
      await page.evaluate(
        '[document.documentElement.scrollWidth, getComputedStyle(document.body).backgroundColor]',
      ),
    ).toEqual([360, background]);
  });
});
