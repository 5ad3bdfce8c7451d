import { generatedPositionFor, originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import WebSocket from 'ws';
import { generateGraph } from '../../cases/generate';
import { HOME } from '../../harness/home';
import { kata, kataJson, start, until } from '../support/binary';
import { folderWith } from '../support/folder';
import { CORRECT, doing, wrong } from '../support/sources';

test('shows input and copy in both notations, the output and the verdict', async () => {
  const { status, stdout } = await kata(folderWith({ 'a.js': doing('console.log("hello");') }), [
    'run',
    'a.js',
    'adjList = [[2],[1]]',
  ]);
  expect(status).toBe(0);
  expect(stdout).toBe(`  input   [[2],[1]]
          Node 1: 2
          Node 2: 1
  yours   [[2],[1]]
          Node 1: 2
          Node 2: 1
  printed hello

✓ a  pass
`);
});

test('goes on to the next graph after a crash', async () => {
  const folder = folderWith({
    'a.js': doing('if (node?.neighbors.length === 0) process.exit(3);'),
  });
  expect(await kataJson(folder, ['run', 'a.js', '[]', '[[]]', '{1,2}'])).toMatchObject({
    status: 1,
    version: 1,
    runs: [
      { input: [], output: [], failure: null },
      { input: [[]], output: null, failure: { kind: 'crashed' } },
      { input: [[2], [1]], output: [[2], [1]], failure: null },
    ],
  });
});

test('takes a long path only with --any-graph', async () => {
  const input = JSON.stringify(generateGraph('path', 100_000));
  const args = ['run', 'solutions/bfs.ts', '--cases', '-'];
  expect(await kata(HOME, args, { input })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('standard input:1: the graph has 100,000 nodes'),
  });
  expect(await kata(HOME, [...args, '--any-graph'], { input })).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('99,900 more nodes'),
  });
});

test('waits for a standard input that does not block', async () => {
  // Merely touching `process.stdin` sets it so.
  const env = { NODE_OPTIONS: '--import=data:text/javascript,process.stdin' };
  const { child, finished } = start(HOME, ['run', 'solutions/bfs.ts', '--cases', '-'], env);
  setTimeout(() => child.stdin.end('[[2],[1]]'), 1000);
  expect(await finished).toMatchObject({ status: 0, stdout: expect.stringContaining('[[2],[1]]') });
});

test("a debugger stops at a breakpoint in the user's file, for longer than the time limit", async () => {
  const folder = folderWith({
    'a b.ts': `type T = 1;\n${doing('\nconst answer: number = 42;\nvoid answer;')}`,
  });
  const { seen, finished } = start(folder, [
    'run',
    'a b.ts',
    '--inspect',
    '--inspect-port',
    '0',
    '--time-limit',
    '0.05',
  ]);
  await until(() => /ws:\S+\s/.test(seen.stderr));
  const socket = new WebSocket(/ws:\S+/.exec(seen.stderr)[0]);
  const events = [];
  socket.on('message', (data) => events.push(JSON.parse(String(data)))).on('error', () => {});
  await once(socket, 'open');
  let id = 0;
  const send = (method, params = {}) => socket.send(JSON.stringify({ id: ++id, method, params }));

  // As an editor does: stop before a script with a source map runs, and go through that map.
  const heard = (wanted) =>
    events.filter(({ method }) => method === wanted).map(({ params }) => params);
  const url = pathToFileURL(path.join(folder, 'a b.ts')).href;
  send('Debugger.enable');
  send('Debugger.setInstrumentationBreakpoint', {
    instrumentation: 'beforeScriptWithSourceMapExecution',
  });
  send('Runtime.runIfWaitingForDebugger');
  await until(() => heard('Debugger.paused').length === 1);
  const { sourceMapURL } = heard('Debugger.scriptParsed').findLast((script) => script.url === url);
  const map = new TraceMap(Buffer.from(sourceMapURL.split(',')[1], 'base64').toString(), url);
  const { line, column } = generatedPositionFor(map, { source: url, line: 4, column: 0 });
  send('Debugger.setBreakpointByUrl', { url, lineNumber: line - 1, columnNumber: column });
  send('Debugger.removeBreakpoint', {
    breakpointId: events.find(({ id }) => id === 2).result.breakpointId,
  });
  send('Debugger.resume');
  await until(() => heard('Debugger.paused').length === 2);
  const [{ functionName, location }] = heard('Debugger.paused')[1].callFrames;
  const stoppedAt = originalPositionFor(map, {
    line: location.lineNumber + 1,
    column: location.columnNumber,
  });
  expect([functionName, stoppedAt.line]).toEqual(['cloneGraph', 4]);
  await new Promise((resolve) => setTimeout(resolve, 500));
  send('Debugger.resume');
  expect((await finished).status).toBe(0);
});

describe('a replay', () => {
  const folder = folderWith({ 'a.js': CORRECT, 'b.js': wrong('forgets-the-root') });

  test('is printed as sentences with their lines', async () => {
    const { status, stdout } = await kata(folder, ['run', 'a.js', '[[2],[1]]', '--trace']);
    expect(status).toBe(0);
    expect(stdout).toMatch(/ 6 .*Made the copy of node 1\./);
  });

  test('is plain data in JSON, only when asked for', async () => {
    const run = (...flags) => kata(folder, ['run', 'a.js', '[[]]', '--json', ...flags]);
    expect((await run()).stdout).not.toMatch('"steps"');
    expect((await run('--trace')).stdout).toMatch('"type":"make","node":1,"value":1');
  });

  test('is one page with a player, for a wrong call too', async () => {
    const { status } = await kata(folder, ['run', 'b.js', '[[2],[1]]', '--html', 'b.html']);
    const page = fs.readFileSync(path.join(folder, 'b.html'), 'utf8');
    expect([status, page.includes('type="range"'), page.includes(folder)]).toEqual([
      1,
      true,
      false,
    ]);
  });
});
