import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { HOME } from '../../harness/home';
import { folderWith } from '../support/folder';

function lint(files) {
  const folder = folderWith(files);
  const args = ['-r', 'esbuild-register', 'scripts/import-circles.ts', folder];
  const { status, stderr } = spawnSync(process.execPath, args, { cwd: HOME, encoding: 'utf8' });
  const circles = stderr.replaceAll(folder + path.sep, '').replaceAll(path.sep, '/');
  return [status, circles.match(/(?<=imports: ).*/g)];
}

test('names each circle once, in every language', () => {
  const files = {
    'a.ts': "import type { B } from './b';",
    'b/index.ts': "export const a = () => import('../a.js');",
    'c.py': 'from .d.e import thing',
    'd/e.py': 'if TYPE_CHECKING:\n    from .. import other, c',
    'f.hpp': '#include "g.hpp"',
    'g.hpp': '#include "f.hpp"',
  };
  expect(lint(files)).toEqual([
    1,
    ['a.ts -> b/index.ts -> a.ts', 'c.py -> d/e.py -> c.py', 'f.hpp -> g.hpp -> f.hpp'],
  ]);
});

test('takes no two ways to one file for a circle, nor an import in a comment or a package', () => {
  const files = {
    'a.ts': "import './b'; import './c';",
    'b.ts': "import './c';",
    'c.ts': "// import './a';\nimport 'a';",
  };
  expect(lint(files)).toEqual([0, null]);
});
