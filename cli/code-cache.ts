/**
 * Keeps V8's compiled form of the largest scripts in `dist/`, since compiling them is a sixth of a
 * short check. Node has this built in only from version 22. A cache begins with the source that it
 * was made from, so a stale one is never run, and V8 passes over one from another of its versions.
 */
import fs from 'node:fs';
import path from 'node:path';
import vm from 'node:vm';

const CACHED_IDS = ['./commands.js', '@babel/parser'];

function cacheOf(id: string): string {
  return path.join(__dirname, `${path.parse(id).name}-${process.arch}.cache`);
}

function compile(filename: string, source: Buffer, cachedData?: Buffer): vm.Script {
  const code = `(function (exports, require, module, __filename, __dirname) {${source}\n})`;
  return new vm.Script(code, { filename, cachedData });
}

/** The files for the bundler to write. */
export function makeCaches(): { path: string; contents: Buffer }[] {
  const v8: typeof import('node:v8') = require('node:v8');
  return CACHED_IDS.map((id) => {
    const file = require.resolve(id);
    const source = fs.readFileSync(file);
    // V8 would leave each function uncompiled until its first call.
    v8.setFlagsFromString('--no-lazy');
    const script = compile(file, source);
    v8.setFlagsFromString('--lazy');
    return { path: cacheOf(id), contents: Buffer.concat([source, script.createCachedData()]) };
  });
}

const loaded = new Map<string, unknown>();

/** Like `require`, but what it loads from a cache cannot use `import()`. */
export function requireCached(id: string): unknown {
  if (!CACHED_IDS.includes(id)) return require(id);
  if (!loaded.has(id)) loaded.set(id, load(id));
  return loaded.get(id);
}

function load(id: string): unknown {
  if (!fs.existsSync(cacheOf(id))) return require(id);
  const file = require.resolve(id);
  const [source, cache] = [file, cacheOf(id)].map((each) => fs.readFileSync(each));
  if (!source.equals(cache.subarray(0, source.length))) return require(id);
  const run = compile(file, source, cache.subarray(source.length)).runInThisContext();
  const module = { exports: {} };
  run(module.exports, Object.assign(requireCached, require), module, file, path.dirname(file));
  return module.exports;
}
