/**
 * A user's day, in every language and in folders whose names have spaces and other scripts. This is
 * also the heart of the trial of Windows.
 */
import fs from 'node:fs';
import path from 'node:path';
import { HOME } from '../../harness/home';
import { LANGUAGES } from '../../harness/languages/languages';
import { variantFile } from '../../harness/variants';
import { paste, SHELLS } from '../../scripts/shells';
import { kata, kataJson } from '../support/binary';
import { folderWith, linkFolder } from '../support/folder';
import { describeWith } from '../support/languages';
import { ON_WINDOWS } from '../support/platform';

/** The first build of a language is part of these. */
jest.setTimeout(600_000);

// It is reached through a link, as the temporary folder is on macOS.
const disk = path.join(folderWith(), 'link');
linkFolder(folderWith({ '临时 files/keep': '' }), disk);
const temporary = path.join(disk, '临时 files');
const env = {
  XDG_CACHE_HOME: path.join(disk, 'кэш 缓存'),
  ...{ TMPDIR: temporary, TMP: temporary, TEMP: temporary },
};

for (const id of ['typescript', 'python', 'java', 'go', 'cpp'] as const) {
  describeWith(id)(id, () => {
    const [extension] = LANGUAGES[id].extensions;
    const project = path.join(disk, `José's 图 ${id}`);
    let checked;

    beforeAll(async () => {
      const fixture = (name) => path.join(HOME, 'tests/languages/attempts', id, name + extension);
      const files = {
        right: variantFile('bfs', id),
        wrong: fixture('copies-twice'),
        endless: fixture('endless-loop'),
      };
      fs.mkdirSync(path.join(project, 'mis soluções'), { recursive: true });
      for (const [name, file] of Object.entries(files)) {
        fs.copyFileSync(file, path.join(project, 'mis soluções', name + extension));
      }
      checked = await kata(project, ['check', '.'], { env });
    });

    test('a right, a wrong and an endless attempt get their verdicts', () => {
      expect(checked.stderr).toBe('');
      expect(checked.stdout).toMatch(/\bright +pass +\d{4} /);
      expect(checked.stdout).toMatch(/\bwrong +fail +\d+ +duplicate-node/);
      expect(checked.stdout).toMatch(/\bendless +fail +\d+ +timeout/);
      expect(checked.status).toBe(1);
    });

    test(`the printed command gives a trace in ${SHELLS[0]}`, async () => {
      const [, again] = /Again: (.*wrong.*)/.exec(checked.stdout);
      const { status, output } = await paste(again, SHELLS[0], { cwd: project, env });
      expect(output).toMatch('duplicate-node');
      expect(output).toMatch(/line │ step\n[^]*a second copy of node 1/);
      expect(status).toBe(1);
    });

    test('a short benchmark times the right one on every graph', async () => {
      const args = ['bench', `mis soluções/right${extension}`, '--quick', '--no-baselines'];
      const { status, overall } = await kataJson(project, args, { env });
      expect(overall).toMatchObject([{ name: 'right', nsPerClone: expect.any(Number) }]);
      expect(overall[0].nsPerClone).toBeGreaterThan(0);
      expect(status).toBe(0);
    });
  });
}

(ON_WINDOWS ? test : test.skip)('on Windows, C++ is not judged, and WSL is advised', async () => {
  const { stderr } = await kata(HOME, ['check', 'variants/cpp/bfs.cpp']);
  expect(stderr).toMatch(/Not judged: .*WSL/);
});

test('no temporary file is left', () => {
  expect(fs.readdirSync(temporary)).toEqual(['keep']);
});
