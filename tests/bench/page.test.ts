import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { buildSync } from 'esbuild';
import { HOME } from '../../harness/home';
import { describeInChromium, open } from '../page/chromium';
import { folderWith } from '../support/folder';

const NAME = 'a-rather-long-name-of-an-owner/and-of-an-attempt-';

/** The saved full run with 30 attempts in it. A program draws it, as Jest cannot import the charts. */
const DRAW_THIRTY = `
  const { standings } = require('./bench/standings');
  const saved = require('./tests/bench/saved/version-1.json');
  const language = 'typescript';
  const benny = { ops: 12345678, margin: 12 };
  const thirty = (rows) => {
    const attempts = rows.filter((row) => !row.baseline);
    const named = Array.from({ length: 30 }, (_, index) => ({ ...attempts[index % attempts.length], name: '${NAME}' + index }));
    return [...named, ...rows.filter((row) => row.baseline)].map((row) => ({ ...row, language }));
  };
  const benchmark = {
    ...saved,
    machine: { ...saved.machine, toolchains: { typescript: 'Node 20' } },
    groups: [{ name: 'TypeScript', languages: [language], margin: 0.03, tooNoisy: false }],
    workloads: saved.workloads.map((each) => ({ ...each, results: standings(thirty(each.results)).map((row) => ({ ...row, benny })) })),
    overall: standings(thirty(saved.overall)),
    scaling: thirty(saved.scaling),
  };
  const results = { seed: '133', rows: [], notJudged: [] };
  Promise.resolve(require('./bench').renderPage(results, {}, benchmark)).then(console.log);`;

describeInChromium('the page of a benchmark', () => {
  const file = path.join(folderWith(), 'bench.html');

  beforeAll(() => {
    const { outputFiles } = buildSync({
      stdin: { contents: DRAW_THIRTY, resolveDir: HOME },
      bundle: true,
      packages: 'external',
      platform: 'node',
      write: false,
    });
    const options = { cwd: HOME, input: outputFiles[0].text, maxBuffer: 1e8 };
    fs.writeFileSync(file, execFileSync(process.execPath, [], options));
  });

  test('leads with the answer', async () => {
    const page = await open(file);
    expect(await page.locator('h1').textContent()).toMatch(/wins|winner|share first/);
    expect((await page.locator('h2').allTextContents()).slice(0, 3)).toEqual([
      'Speed',
      'Growth',
      'Memory and depth',
    ]);
  });

  test('shows every ratio on a phone, with nothing to scroll sideways', async () => {
    const page = await open(file, { viewport: { width: 360, height: 700 } });
    const cells = await page
      .locator('td, .rows .value')
      .evaluateAll((all) =>
        all.map((each) => ({ text: each.textContent, right: each.getBoundingClientRect().right })),
      );
    expect(cells.filter(({ text }) => text.includes('×')).length).toBeGreaterThan(60);
    expect(cells.filter(({ right }) => right > 360)).toEqual([]);
  });

  test('keeps all 30 names whole on a phone, in the dark theme', async () => {
    const page = await open(file, { colorScheme: 'dark', viewport: { width: 360, height: 700 } });
    expect(
      await page.evaluate(
        '[document.documentElement.scrollWidth, getComputedStyle(document.body).backgroundColor]',
      ),
    ).toEqual([360, 'rgb(20, 23, 27)']);
    const names = await page
      .locator('.rows')
      .first()
      .locator('.name')
      .evaluateAll((all) =>
        all.filter((each) => each.scrollWidth <= each.clientWidth).map((each) => each.textContent),
      );
    expect(names.filter((name) => name.includes(NAME))).toHaveLength(30);
  });
});
