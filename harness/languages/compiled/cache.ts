/** The cache of builds. Where the user's is full or locked, builds last as long as this process. */
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { PACKAGE_NAME } from '../../home';
import { NoRoom } from '../../runner/start-error';
import { isStorageFault, removeFolder, sweep, temporaryFolder } from '../../runner/temporary';

type Build = (folder: string) => Promise<void>;

const MOST_BYTES = 2 ** 30;

/** Another run may be about to start what it has just built or found. */
const IN_USE_MS = 10 * 60_000;

/** On Windows, a folder cannot be renamed while a virus scanner is reading a new file in it. */
const RENAME_PAUSES_MS = [20, 50, 100, 200, 400, 800];

/** Lists a build's files. A cleaner or a virus scanner may take one, and a power cut may empty one. */
const MANIFEST = 'manifest.json';

const underWay = new Map<string, Promise<string>>();

/** Builds that could not be put in the user's cache, by name. */
const unshared = new Map<string, string>();

/** Takes the place of the user's cache, once that has refused a build. */
let spare: string | undefined;

/**
 * Gives the folder that `build` fills, building only if no run has for this key. The key must hold
 * all that the result depends on. A folder appears whole or not at all, so runs can share the cache.
 * A build that finds no room is done again elsewhere.
 */
export function cached(key: unknown[], build: Build): Promise<string> {
  const name = nameFor(key);
  const work = underWay.get(name) ?? findOrBuild(name, build).finally(() => underWay.delete(name));
  underWay.set(name, work);
  return work;
}

/** A folder for a tool's own cache, which keeps what an unfinished build did. Call it in a build. */
export function toolCache(key: unknown[]): string {
  const folder = path.join(writableCache(), nameFor(key));
  fs.mkdirSync(folder, { recursive: true });
  markUsed(folder);
  return folder;
}

/** Where builds are being written. */
export function writableCache(): string {
  return spare ?? userCache();
}

function nameFor(key: unknown[]): string {
  return createHash('sha256')
    .update(JSON.stringify([MANIFEST, key]))
    .digest('hex')
    .slice(0, 32);
}

async function findOrBuild(name: string, build: Build): Promise<string> {
  for (const parent of [userCache(), os.tmpdir()]) sweep(parent);
  const folder = path.join(userCache(), name);
  const found = [folder, unshared.get(name)].find((each) => each && isUsable(each));
  if (found) return found;
  const cache = writableCache();
  let draft: string | undefined;
  try {
    draft = temporaryFolder(cache);
    await build(draft);
    writeManifest(draft);
  } catch (error) {
    if (draft) removeFolder(draft);
    if (draft && !isStorageFault(error)) throw error;
    if (cache === spare) throw new NoRoom([userCache(), os.tmpdir()], error);
    spare ??= makeSpare();
    return findOrBuild(name, build);
  }
  return cache === spare ? keepUnshared(name, draft) : publish(draft, folder);
}

function makeSpare(): string {
  try {
    return temporaryFolder();
  } catch (error) {
    throw new NoRoom([userCache(), os.tmpdir()], error);
  }
}

/** Moves a finished build to its place, unless another run was first. Gives where it now is. */
async function publish(draft: string, folder: string): Promise<string> {
  for (const pause of RENAME_PAUSES_MS) {
    await fs.promises.rename(draft, folder).catch(() => {});
    const isThere = fs.existsSync(folder);
    if (isThere && isUsable(folder)) {
      removeFolder(draft);
      evict();
      return folder;
    }
    // What is in its place is damaged, or another user's.
    if (isThere && !discard(folder)) break;
    await sleep(pause);
  }
  return keepUnshared(path.basename(folder), draft);
}

function keepUnshared(name: string, folder: string): string {
  unshared.set(name, folder);
  return folder;
}

function writeManifest(folder: string): void {
  const sizes = fs
    .readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .map((name) => [name, fs.statSync(path.join(folder, name))] as const)
    .flatMap(([name, stats]) => (stats.isFile() ? [[name, stats.size]] : []));
  fs.writeFileSync(path.join(folder, MANIFEST), JSON.stringify(sizes));
}

function isUsable(folder: string): boolean {
  try {
    const sizes: [string, number][] = JSON.parse(
      fs.readFileSync(path.join(folder, MANIFEST), 'utf8'),
    );
    if (sizes.some(([name, size]) => fs.statSync(path.join(folder, name)).size !== size))
      return false;
  } catch {
    return false;
  }
  try {
    markUsed(folder);
  } catch {
    // A cache that is read-only can still be read.
  }
  return true;
}

function markUsed(folder: string): void {
  fs.utimesSync(folder, new Date(), new Date());
}

function userCache(): string {
  return path.join(systemCacheFolder(), PACKAGE_NAME);
}

function systemCacheFolder(): string {
  const { XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  if (XDG_CACHE_HOME && path.isAbsolute(XDG_CACHE_HOME)) return XDG_CACHE_HOME;
  if (process.platform === 'win32' && LOCALAPPDATA) return LOCALAPPDATA;
  try {
    return path.resolve(os.homedir(), process.platform === 'darwin' ? 'Library/Caches' : '.cache');
  } catch {
    // A container's user may have no home.
    return (spare ??= temporaryFolder());
  }
}

/** Drops what was used longest ago, until the rest fits. */
function evict(): void {
  try {
    const entries = fs
      .readdirSync(userCache())
      .map((name) => path.join(userCache(), name))
      .map((folder) => ({ folder, used: fs.statSync(folder).mtimeMs }))
      .sort((a, b) => b.used - a.used);
    let bytes = 0;
    for (const { folder, used } of entries) {
      bytes += sizeOf(folder);
      if (bytes > MOST_BYTES && Date.now() - used > IN_USE_MS) discard(folder);
    }
  } catch {
    // Another run has changed the cache meanwhile, and will tidy it itself.
  }
}

/** Takes a build out of its place first, so that no run can find a half-removed one. Says if it could. */
function discard(folder: string): boolean {
  let bin: string | undefined;
  try {
    bin = temporaryFolder(userCache());
    fs.renameSync(folder, path.join(bin, 'old'));
    return true;
  } catch {
    return false;
  } finally {
    if (bin) removeFolder(bin);
  }
}

function sizeOf(file: string): number {
  const stats = fs.lstatSync(file);
  if (!stats.isDirectory()) return stats.size;
  return fs.readdirSync(file).reduce((sum, name) => sum + sizeOf(path.join(file, name)), 0);
}
