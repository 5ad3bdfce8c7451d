import path from 'node:path';
import { InputError } from '../../../cases/input-error';
import { HOME } from '../../home';
import type { Launch, Program } from '../../runner/program';
import { TRACE_BOUNDS } from '../../runner/steps';
import { FIELD_NAMES, NODE_CLASS_NAMES } from '../entries';
import type { Job, Source } from '../language';
import { readSources } from '../source';
import { type Demo, lessDemo } from './demo';
import { resolveImports } from './imports';
import { findPython } from './toolchain';

const FOLDER = path.join(HOME, 'harness', 'languages', 'python');

/** The host is a package, so that none of its modules can be taken for one of the user's. */
const START = 'import sys; sys.path[0] = sys.argv.pop(); import host.main; host.main.main()';

/** Gathers an attempt and the files that it imports. Python itself reads them, in the host. */
export async function prepare(main: Source, { purpose, limits }: Job): Promise<Program> {
  const python = findPython();
  if (python.state === 'missing') throw new InputError(`Cannot run Python: ${python.reason}.`);
  const modules: Record<string, { text: string; imports: Record<string, string> }> = {};
  const files = new Set([main.file]);
  for (const file of files) {
    const source = file === main.file ? main : readSources({ file, language: 'python' })[0];
    modules[file] = { text: source.text, imports: resolveImports(source) };
    for (const each of Object.values(modules[file].imports)) files.add(each);
  }
  const launch: Launch = {
    command: python.binary,
    args: ['-s', '-B', '-c', START, String(limits.memory), FOLDER],
    env: { PYTHONUTF8: '1', PYTHONHASHSEED: '0' },
    scratch: true,
  };
  const code = {
    main: main.file,
    modules,
    traceBounds: purpose === 'trace' ? TRACE_BOUNDS : null,
    nodeClassNames: NODE_CLASS_NAMES,
    fieldNames: FIELD_NAMES,
  };
  const programWith = (demo: Demo): Program => ({ launch, code: { ...code, demo } });
  return {
    ...programWith({ skip: 'nothing', notes: [] }),
    withoutDemo: async (outcome) => {
      const demo = lessDemo(outcome);
      return demo && programWith(demo);
    },
  };
}
