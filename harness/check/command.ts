import fs from 'node:fs';
import path from 'node:path';
import { HOME } from '../home';
import { joinArguments, nodeCommand } from '../text/shell';
import { CHECKOUT_SCRIPT, isWithin } from './project';

/** A command that runs this very copy of the binary from the working folder, in any shell. */
export function kata(...args: string[]): string {
  return `${launcher()} ${joinArguments(args)}`.trimEnd();
}

/** Never `npm run`, which loses its flags in PowerShell with npm 10. */
function launcher(): string {
  const here = process.cwd();
  if (fs.existsSync(CHECKOUT_SCRIPT)) {
    // In a checkout, `dist/` may be older than the source.
    const home = isWithin(HOME, here) ? path.relative(here, HOME) : HOME;
    return nodeCommand(path.join(home, path.parse(CHECKOUT_SCRIPT).name));
  }
  const parent = path.dirname(HOME);
  const installedHere =
    path.basename(parent) === 'node_modules' && isWithin(path.dirname(parent), here);
  // Without `--no`, npx would fetch some other package called kata wherever this one is missing.
  return installedHere ? 'npx --no kata' : nodeCommand(path.join(HOME, 'dist', 'cli.js'));
}
