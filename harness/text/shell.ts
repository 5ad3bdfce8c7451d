import path from 'node:path';
import { HOME } from '../home';
import { printable } from './printable';

/** Quotes one argument for a POSIX shell, so that it stays one argument, and text. */
export function quote(argument: string): string {
  if (/^[\p{L}\p{N}_./:@%+,-][\p{L}\p{N}_./:@%+,=-]*$/u.test(argument)) return argument;
  if (printable(argument) === argument) return `'${argument.replaceAll("'", `'\\''`)}'`;
  const escaped = [...argument].map((character) => {
    if (printable(character) === character) return character.replace(/['\\]/, '\\$&');
    return [...Buffer.from(character)]
      .map((byte) => `\\x${byte.toString(16).padStart(2, '0')}`)
      .join('');
  });
  return `$'${escaped.join('')}'`;
}

/** A path as an argument: one that began with a dash would be read as a flag. */
export function pathArgument(file: string): string {
  return file.startsWith('-') ? `./${file}` : file;
}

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
