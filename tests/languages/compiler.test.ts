/** Node stands in for a compiler. */
import fs from 'node:fs';
import { CompilerTimeout, runCompiler } from '../../harness/languages/compiled/compiler';
import { StartError } from '../../harness/runner/start-error';
import { isStorageFault } from '../../harness/runner/temporary';
import { testOnUnix } from '../support/platform';
import { folderWith } from '../support/folder';

process.env.XDG_CACHE_HOME = folderWith();

function compile(script, more = {}, job = {}) {
  const command = [process.execPath, '-e', script];
  return runCompiler({ command, cwd: folderWith(), progress: 'Busy', ...more }, job as never);
}

test('shows progress, and gives all that the compiler said', async () => {
  const showProgress = jest.fn();
  const compiled = await compile('console.error("no"); process.exit(1)', {}, { showProgress });
  expect([compiled, showProgress.mock.calls]).toEqual([{ ok: false, output: 'no\n' }, [['Busy']]]);
});

test("removes the compiler's temporary files", async () => {
  const { output } = await compile('process.stdout.write(fs.mkdtempSync(os.tmpdir() + "/cc"))');
  expect([output.includes('kata-run-'), fs.existsSync(output)]).toEqual([true, false]);
});

test("a compiler that outlasts its limit is the machine's trouble", async () => {
  const error = await compile('setInterval(() => {}, 1000)', { seconds: 0.2 }).catch(
    (each) => each,
  );
  expect(error).toBeInstanceOf(CompilerTimeout);
  expect(error).toBeInstanceOf(StartError);
  expect(error.reason).toMatch('still compiling after 0.2 s');
});

test('so is one that has gone', async () => {
  await expect(compile('', { command: ['no-such-compiler'] })).rejects.toThrow(StartError);
});

testOnUnix('so is one that the system kills', async () => {
  await expect(compile('process.kill(process.pid, "SIGKILL")')).rejects.toThrow(
    /Cannot start.*SIGKILL/,
  );
});

test.each([
  'mine.cpp:9:1: fatal error: error writing to mine.s: No space left on device',
  'write a.out: disk quota exceeded',
  'write a.exe: There is not enough space on the disk.',
])('%j is a fault of the folder, whatever line it names', async (complaint) => {
  const script = `console.error(${JSON.stringify(complaint)}); process.exit(1)`;
  expect(isStorageFault(await compile(script).catch((error) => error))).toBe(true);
});

test.each([
  ['a full disk', { blocks: 1000, bavail: 10 }, true],
  ['a disk with room', { blocks: 1e6, bavail: 1e5 }, false],
  ['a disk that does not say', { blocks: 0, bavail: 0 }, false],
])("on %s, whether any other complaint is the folder's fault", async (_, room, isFault) => {
  jest.spyOn(fs, 'statfsSync').mockReturnValueOnce({ ...room, bsize: 4096 } as never);
  const script = 'console.error("package fmt is not in GOROOT"); process.exit(1)';
  expect(isStorageFault(await compile(script).catch((error) => error))).toBe(isFault);
});
