import path from 'node:path';
import { HOME } from '../home';
import { quote } from '../text/shell';

/** A command that runs this very copy of the binary from the working folder. */
export function kata(...args: string[]): string {
  return [launcher(), ...args.map(quote)].join(' ');
}

function launcher(): string {
  const here = process.cwd();
  if (here === HOME) return 'npm run -s kata --';
  const parent = path.dirname(HOME);
  const installedHere =
    path.basename(parent) === 'node_modules' &&
    !path.relative(path.dirname(parent), here).startsWith('..');
  // Anywhere else, npx would fetch some other package that is called kata.
  return installedHere ? 'npx kata' : `node ${quote(path.join(HOME, 'dist', 'cli.js'))}`;
}
