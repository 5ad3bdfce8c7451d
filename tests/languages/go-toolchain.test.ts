/** Scripts stand in for Gos that are slow, or oddly installed. */
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { until } from '../support/binary';
import { folderWith, mockTool } from '../support/folder';
import { testOnUnix } from '../support/platform';

const JOB = {} as never;

/** Go as a new run finds it. */
function goWith(script, env = {}) {
  Object.assign(process.env, { XDG_CACHE_HOME: folderWith() }, env);
  jest.spyOn(os, 'tmpdir').mockReturnValue(folderWith());
  process.env.KATA_GO = mockTool('go', script);
  jest.resetModules();
  const go = require('../../harness/languages/go/toolchain').findGo();
  const { BuildFolder } = require('../../harness/languages/go/build-folder');
  return { go, open: () => BuildFolder.open(go, JOB) };
}

const building = (build) => `case $1 in
  env) echo go1.22.0; echo "\${GOROOT:-/built-in}";;
  list) echo fmt;;
  build) ${build};;
esac`;

afterEach(() => {
  jest.useRealTimers();
  jest.restoreAllMocks();
});

testOnUnix('a stale GOROOT is ignored', () => {
  expect(goWith(building(':'), { GOROOT: '/stale' }).go.root).toBe('/built-in');
});

testOnUnix('a Go outside its tree is given the GOROOT that it needs', async () => {
  const { open } = goWith(`[ "$GOROOT" = /tree ] || exit 2\n${building(':')}`, { GOROOT: '/tree' });
  expect((await open()).standardPackages()).toEqual(['fmt']);
});

testOnUnix('the first build may take ten minutes', async () => {
  const gate = path.join(folderWith(), 'gate');
  const { open } = goWith(building(`touch "${gate}"; while [ -e "${gate}" ]; do sleep 0.05; done`));
  jest.useFakeTimers({ advanceTimers: true });
  const opened = open();
  await until(() => fs.existsSync(gate));
  jest.advanceTimersByTime(10 * 60_000);
  fs.rmSync(gate);
  expect((await opened).standardPackages()).toEqual(['fmt']);
});

testOnUnix('a first build that is cut short goes on from where it was', async () => {
  const { open } = goWith(building('[ -d "$GOCACHE" ] || { mkdir "$GOCACHE"; kill -9 $$; }'));
  await expect(open()).rejects.toThrow('No attempt is at fault');
  expect((await open()).standardPackages()).toEqual(['fmt']);
});

testOnUnix("with a full cache, Go's own cache moves too", async () => {
  const full = 'echo write: no space left on device; exit 1';
  const { open } = goWith(building(`case $GOCACHE in "$XDG_CACHE_HOME"*) ${full};; esac`));
  expect((await open()).standardPackages()).toEqual(['fmt']);
});
