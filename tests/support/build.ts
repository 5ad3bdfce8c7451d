import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { HOME } from '../../harness/home';

/** Runners are started from `dist/`, which must not be older than the source. */
export default function build() {
  execFileSync(process.execPath, [path.join(HOME, 'scripts', 'bundle.js')], { stdio: 'inherit' });
}
