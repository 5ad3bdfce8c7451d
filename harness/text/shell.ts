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
