import { createHash } from 'node:crypto';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { PACKAGE_NAME } from '../../home';

const MOST_BYTES = 2 ** 30;

/** Another run may be about to start what it has just built or found. */
const IN_USE_MS = 10 * 60_000;

const underWay = new Map<string, Promise<string>>();
let root: string | undefined;

/**
 * Gives the folder that `build` fills, building only if no run has for this key. The key must hold
 * all that the result depends on. A folder appears whole or not at all, so runs can share the cache.
 */
export function cached(key: unknown[], build: (folder: string) => Promise<void>): Promise<string> {
  const name = createHash('sha256').update(JSON.stringify(key)).digest('hex').slice(0, 32);
  const folder = path.join((root ??= chooseRoot()), name);
  const work =
    underWay.get(name) ?? findOrBuild(folder, build).finally(() => underWay.delete(name));
  underWay.set(name, work);
  return work;
}

async function findOrBuild(
  folder: string,
  build: (folder: string) => Promise<void>,
): Promise<string> {
  if (touch(folder)) return folder;
  fs.mkdirSync(path.dirname(folder), { recursive: true });
  const draft = fs.mkdtempSync(`${folder}-draft-`);
  try {
    await build(draft);
    await fs.promises.rename(draft, folder).catch((error: unknown) => {
      if (!fs.existsSync(folder)) throw error;
    });
  } finally {
    remove(draft);
  }
  evict(path.dirname(folder));
  return folder;
}

function touch(folder: string): boolean {
  try {
    fs.utimesSync(folder, new Date(), new Date());
    return true;
  } catch {
    return fs.existsSync(folder);
  }
}

function remove(folder: string): void {
  fs.rmSync(folder, { recursive: true, force: true });
}

function userCacheFolder(): string {
  const { XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  if (XDG_CACHE_HOME && path.isAbsolute(XDG_CACHE_HOME)) return XDG_CACHE_HOME;
  if (process.platform === 'win32' && LOCALAPPDATA) return LOCALAPPDATA;
  return path.join(os.homedir(), process.platform === 'darwin' ? 'Library/Caches' : '.cache');
}

/** Where the user's cache cannot be written, builds last as long as this process. */
function chooseRoot(): string {
  try {
    const folder = path.join(userCacheFolder(), PACKAGE_NAME);
    fs.mkdirSync(folder, { recursive: true });
    fs.rmdirSync(fs.mkdtempSync(path.join(folder, 'trial-')));
    return folder;
  } catch {
    const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'kata-cache-'));
    process.once('exit', () => remove(folder));
    return folder;
  }
}

/** Drops what was used longest ago, until the rest fits. */
function evict(cache: string): void {
  try {
    const entries = fs
      .readdirSync(cache)
      .map((name) => path.join(cache, name))
      .map((folder) => ({ folder, used: fs.statSync(folder).mtimeMs }))
      .sort((a, b) => b.used - a.used);
    let bytes = 0;
    for (const { folder, used } of entries) {
      bytes += sizeOf(folder);
      if (bytes > MOST_BYTES && Date.now() - used > IN_USE_MS) remove(folder);
    }
  } catch {
    // Another run has changed the cache meanwhile, and will tidy it itself.
  }
}

function sizeOf(file: string): number {
  const stats = fs.lstatSync(file);
  if (!stats.isDirectory()) return stats.size;
  return fs.readdirSync(file).reduce((sum, name) => sum + sizeOf(path.join(file, name)), 0);
}
