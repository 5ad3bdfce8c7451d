import fs from 'node:fs';
import path from 'node:path';
import { HOME } from '../home';
import { quote } from '../text/shell';
import { isWithin } from './project';

/** A command that runs this very copy of the binary from the working folder. */
export function kata(...args: string[]): string {
  return [launcher(), ...args.map(quote)].join(' ');
}

function launcher(): string {
  const here = process.cwd();
  if (packageAround(here) === HOME) return 'npm run -s kata --';
  const parent = path.dirname(HOME);
  const installedHere =
    path.basename(parent) === 'node_modules' && isWithin(path.dirname(parent), here);
  // Anywhere else, npx would fetch some other package that is called kata.
  return installedHere ? 'npx kata' : `node ${quote(path.join(HOME, 'dist', 'cli.js'))}`;
}

/** The folder whose scripts `npm run` would run from here. */
function packageAround(folder: string): string {
  const isTop = ['package.json', 'node_modules'].some((name) =>
    fs.existsSync(path.join(folder, name)),
  );
  return isTop || path.dirname(folder) === folder ? folder : packageAround(path.dirname(folder));
}
