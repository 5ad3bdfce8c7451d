/** Bundles the binary, the API and the programs that run attempts into `dist/`, if any is stale. */
const fs = require('node:fs');
const path = require('node:path');

const root = path.resolve(__dirname, '..');

const ENTRY_POINTS = {
  cli: 'cli/start.ts',
  commands: 'cli/main.ts',
  'code-cache': 'cli/code-cache.ts',
  index: 'harness/index.ts',
  host: 'harness/languages/javascript/host/main.ts',
  pulse: 'harness/languages/javascript/host/pulse.ts',
  tracer: 'harness/languages/javascript/host/trace/main.ts',
  timer: 'harness/languages/javascript/host/timing/main.ts',
  player: 'harness/report/page/browser/main.ts',
  jest: 'harness/jest/setup.ts',
  'jest-files': 'harness/jest/files.ts',
  'jest-as-written': 'harness/jest/as-written.ts',
  'jest-sequencer': 'harness/jest/sequencer.ts',
  'jest-runner': 'harness/jest/runner.ts',
  'jest-reporter': 'harness/jest/reporter.ts',
};

/** What bears on the bundles, though none imports it. */
const SETTINGS = ['scripts/bundle.js', 'tsconfig.json', 'package.json', 'package-lock.json'];

/** Holds the state of each file that the last build read or wrote. */
const STAMP = path.join(root, 'dist', 'stamp.cache');

function stateOf(file) {
  const stats = fs.statSync(path.resolve(root, file), { throwIfNoEntry: false });
  return { file, size: stats?.size, changed: stats?.ctimeMs };
}

function stampOf(files) {
  return JSON.stringify({ node: [process.version, process.arch], files: files.map(stateOf) });
}

function isFresh() {
  try {
    const stamp = fs.readFileSync(STAMP, 'utf8');
    return stamp === stampOf(JSON.parse(stamp).files.map(({ file }) => file));
  } catch {
    return false;
  }
}

/** Another command may be running these very files, so each is replaced in one step, if at all. */
function writeIfChanged({ path: file, contents }) {
  if (fs.existsSync(file) && fs.readFileSync(file).equals(contents)) return;
  fs.mkdirSync(path.dirname(file), { recursive: true });
  const draft = `${file}.${process.pid}`;
  fs.writeFileSync(draft, contents, { mode: 0o755 });
  fs.renameSync(draft, file);
}

async function build() {
  const began = Date.now();
  const { outputFiles, metafile } = await require('esbuild')
    .build({
      absWorkingDir: root,
      entryPoints: ENTRY_POINTS,
      outdir: 'dist',
      bundle: true,
      packages: 'external',
      platform: 'node',
      target: 'node20',
      write: false,
      metafile: true,
    })
    // esbuild has printed the error.
    .catch(() => process.exit(2));
  outputFiles.forEach(writeIfChanged);
  require('../dist/code-cache').makeCaches().forEach(writeIfChanged);

  const inputs = [...SETTINGS, ...Object.keys(metafile.inputs)];
  const stamp = stampOf([...inputs, ...Object.keys(metafile.outputs)]);
  // A file that was saved during the build may not be in it.
  if (inputs.some((file) => stateOf(file).changed >= began)) return;
  writeIfChanged({ path: STAMP, contents: Buffer.from(stamp) });
}

module.exports = isFresh() ? Promise.resolve() : build();
