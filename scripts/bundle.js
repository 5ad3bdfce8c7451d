/** Bundles the binary, the API and the programs that run attempts into `dist/`. */
const fs = require('node:fs');
const path = require('node:path');
const esbuild = require('esbuild');

const root = path.resolve(__dirname, '..');

/** Another command may be running these very files, so each is replaced in one step, if at all. */
function writeIfChanged({ path: file, text }) {
  if (fs.existsSync(file) && fs.readFileSync(file, 'utf8') === text) return;
  fs.mkdirSync(path.dirname(file), { recursive: true });
  const draft = `${file}.${process.pid}`;
  fs.writeFileSync(draft, text, { mode: 0o755 });
  fs.renameSync(draft, file);
}

module.exports = esbuild
  .build({
    absWorkingDir: root,
    entryPoints: {
      cli: 'cli/main.ts',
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
    },
    outdir: 'dist',
    bundle: true,
    packages: 'external',
    platform: 'node',
    target: 'node20',
    write: false,
  })
  .then(
    ({ outputFiles }) => outputFiles.forEach(writeIfChanged),
    // esbuild has printed the error.
    () => process.exit(2),
  );
