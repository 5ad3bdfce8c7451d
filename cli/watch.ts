import chokidar from 'chokidar';
import { once } from 'node:events';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { InputError } from '../cases/input-error';
import type { Results, Row } from '../harness/check/check';
import { type AttemptFile, discover } from '../harness/check/discover';
import { LoadError } from '../harness/languages/language';
import { readSources } from '../harness/languages/source';
import { survey } from '../harness/languages/survey';
import type { Plan } from '../harness/check/plan';
import { color } from '../harness/text/layout';
import { printable } from '../harness/text/printable';
import { judgeAll } from './judging';
import { print } from './terminal';

/** Long enough for an editor to finish a save, which may be several writes or a rename. */
const SETTLE_MS = 150;

/** What was last judged of a file. It is judged again when its `version` is another. */
interface Judged {
  version: string;
  rows: Row[];
}

/** The code of an attempt and of all that it imports, and the files that those are in. */
function inspect(attempt: AttemptFile): { version: string; files: string[] } {
  const files = new Set([path.resolve(attempt.file)]);
  const texts: string[] = [];
  for (const file of files) {
    const origin = texts.length === 0 ? attempt : { file, language: attempt.language };
    for (const each of survey(origin).imports) files.add(each);
    try {
      texts.push(readSources(origin)[0].text);
    } catch (error) {
      if (!(error instanceof LoadError)) throw error;
      texts.push(error.message);
    }
  }
  return { version: JSON.stringify(texts), files: [...files] };
}

/** Judges everything once, then each attempt whose file or imports are saved. Never returns. */
export async function watch(
  paths: string[],
  plan: Plan,
  report: (fresh: Results, all: Results) => Promise<void>,
): Promise<never> {
  const judged = new Map<string, Judged>();
  const saved = new Set<string>();
  const watcher = chokidar.watch(paths, {
    ignoreInitial: true,
    ignored: /[\\/](node_modules|\.git)[\\/]/,
  });
  watcher.on('all', (_, file) => saved.add(path.resolve(file)));
  await once(watcher as never, 'ready');

  async function judgeSaved(files: Set<string>): Promise<void> {
    const { attempts, notJudged } = discover(paths);
    const versions = new Map(attempts.map((attempt) => [attempt.file, inspect(attempt)]));
    watcher.add([...versions.values()].flatMap((each) => each.files));
    const stale = attempts.filter(
      ({ file }) =>
        files.has(path.resolve(file)) || judged.get(file)?.version !== versions.get(file)!.version,
    );
    if (stale.length === 0) return;
    const fresh = await judgeAll({ attempts: stale, notJudged }, plan);
    for (const { file } of stale) {
      judged.set(file, {
        version: versions.get(file)!.version,
        rows: fresh.rows.filter((row) => row.file === file),
      });
    }
    await report(fresh, { ...fresh, rows: attempts.flatMap(({ file }) => judged.get(file)!.rows) });
    print(color.dim('\nWatching for saves. Ctrl-C stops.\n'));
  }

  for (;;) {
    const files = new Set(saved);
    saved.clear();
    await judgeSaved(files).catch((error: unknown) => {
      // A file that was named outright may be gone for a moment, or for good.
      if (!(error instanceof InputError)) throw error;
      console.error(printable(error.message));
    });
    if (saved.size === 0) await once(watcher as never, 'all');
    await sleep(SETTLE_MS);
  }
}
