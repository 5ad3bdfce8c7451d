import chokidar, { type FSWatcher } from 'chokidar';
import { once } from 'node:events';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { FileCache } from '../../harness/check/discover/file-cache';

/** Long enough for an editor to finish a save, which may be several writes or a rename. */
const SETTLE_MS = 20;

/** chokidar says nothing of a write that comes within 50 ms of the last one. */
const DEAF_MS = 60;

/** Hears of saves, and has the cache forget what they outdate. */
export class Saves {
  private readonly watcher: FSWatcher;
  private readonly followed = new Set<string>();
  private unseen = new Set<string>();
  private latest = new Set<string>();
  private wake = (): void => {};

  constructor(
    paths: string[],
    private readonly cache: FileCache,
  ) {
    this.watcher = chokidar.watch(paths, {
      ignoreInitial: true,
      ignorePermissionErrors: true,
      ignored: /[\\/](node_modules|\.git)[\\/]/,
    });
    this.watcher.on('all', (event, file) => {
      if (event === 'change') cache.forget(file);
      else cache.forgetAll();
      this.unseen.add(path.resolve(file));
      this.wake();
    });
  }

  async ready(): Promise<void> {
    await once(this.watcher as never, 'ready');
  }

  /** Watches these too, wherever they are. */
  follow(files: string[]): void {
    this.watcher.add(files.filter((file) => !this.followed.has(file)));
    for (const file of files) this.followed.add(file);
  }

  /** Waits for saves, and gives their files. After each it gives none, so as to have a second look. */
  async next(): Promise<Set<string>> {
    if (this.unseen.size === 0) {
      await new Promise<void>((resolve) => {
        this.wake = resolve;
        if (this.latest.size > 0) setTimeout(resolve, DEAF_MS);
      });
    }
    await sleep(SETTLE_MS);
    for (const file of [...this.latest, ...this.unseen]) this.cache.forget(file);
    [this.latest, this.unseen] = [this.unseen, new Set()];
    return this.latest;
  }
}
