import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { type Found, toolFinder } from '../toolchain';

export interface Compiler {
  version: string;
  /** The program, with any launcher before it, and then the user's own flags. */
  program: string[];
  flags: string[];
  /** Its predefined macros, which tell one compiler, target and set of flags from another. */
  macros: string;
  family: 'g++' | 'clang++';
  major: number;
}

/** The adapter needs C++20's `requires`. */
const OLDEST = { 'g++': 10, 'clang++': 12 };

function describe(macros: string, command: string[]): Compiler | undefined {
  const macro = (name: string): string | undefined =>
    new RegExp(`^#define ${name} (.*)`, 'm').exec(macros)?.[1];
  const family = macro('__clang__') ? 'clang++' : 'g++';
  const parts =
    family === 'g++'
      ? ['__GNUC__', '__GNUC_MINOR__', '__GNUC_PATCHLEVEL__']
      : ['__clang_major__', '__clang_minor__', '__clang_patchlevel__'];
  const numbers = parts.map(macro);
  const major = Number(numbers[0]);
  if (!(major >= OLDEST[family])) return undefined;
  const firstFlag = command.findIndex((word) => word.startsWith('-'));
  const program = firstFlag < 0 ? command : command.slice(0, firstFlag);
  const flags = command.slice(program.length);
  return { version: `${family} ${numbers.join('.')}`, program, flags, macros, family, major };
}

/** Splits `CXX` as a shell would, unless all of it is a path. */
function wordsOf(value: string): string[] {
  const words = fs.existsSync(value) ? [value] : (value.match(/(?:"[^"]*"|'[^']*'|\S)+/g) ?? ['']);
  const [program, ...rest] = words.map((word) => word.replace(/"([^"]*)"|'([^']*)'/g, '$1$2'));
  // The compiler runs in another folder.
  return [program.includes('/') ? path.resolve(program) : program, ...rest];
}

const search = toolFinder({
  wanted: `g++ ${OLDEST['g++']} or clang++ ${OLDEST['clang++']} or later`,
  variable: 'CXX',
  chosen: wordsOf,
  usual: [['g++'], ['clang++'], ['c++']],
  probe: ['-dM', '-E', '-x', 'c++', os.devNull],
  read: describe,
});

export function findCompiler(): Found<Compiler> {
  if (process.platform !== 'win32') return search();
  return { state: 'missing', reason: 'its runner needs Linux or macOS; on Windows, use WSL' };
}

/** Only once it has been found. */
export function theCompiler(): Compiler {
  return findCompiler() as Compiler;
}
