/**
 * Writes arguments that cmd.exe, PowerShell, bash and zsh all read alike. A command is often pasted
 * on another system than the one that printed it, so nothing here depends on the shell in use.
 */
import path from 'node:path';
import { escapeCode, printable } from './printable';

/** Comes last in a command whose arguments hold `\uXXXX` escapes. */
export const ESCAPED_FLAG = '--escaped';

/** A flag, a whole number, or a name that PowerShell cannot take for a number such as `1kb`. */
const BARE = /^(--?[a-z][a-z-]*|[1-9]\d*|(?!\.\d)[\p{L}_./][\p{L}\p{M}\p{N}_./:+-]*)$/u;

/** What one shell or another acts on between double quotes. PowerShell takes curly ones too. */
const ACTIVE_IN_QUOTES = /["$`\\%!“”„]/g;

/** The arguments as one line. Where no quoting is safe in every shell, the binary undoes escapes. */
export function joinArguments(args: string[]): string {
  const words = args.map((each) => quote(escape(each)));
  return [...words, ...(args.every(canBeQuoted) ? [] : [ESCAPED_FLAG])].join(' ');
}

/** The arguments that `joinArguments` was given, from those that a shell has passed on. */
export function unescapeArguments(args: string[]): string[] {
  if (args.at(-1) !== ESCAPED_FLAG) return args;
  const character = (_: string, code: string): string => String.fromCharCode(parseInt(code, 16));
  return args.slice(0, -1).map((each) => each.replace(/\\u([\da-f]{4})/gi, character));
}

/** A command that has Node run a script. */
export function nodeCommand(script: string): string {
  const file = pathArgument(script);
  if (canBeQuoted(file)) return `node ${quote(file)}`;
  return `node -e "require('${escape(file).replaceAll("'", escapeCode)}')"`;
}

/** A path as an argument: with the slashes that every system takes, and never like a flag. */
export function pathArgument(file: string): string {
  return (file.startsWith('-') ? `./${file}` : file).replaceAll(path.sep, '/');
}

function quote(argument: string): string {
  return BARE.test(argument) ? argument : `"${argument}"`;
}

function canBeQuoted(argument: string): boolean {
  return escape(argument) === argument;
}

function escape(argument: string): string {
  return printable(argument.replace(ACTIVE_IN_QUOTES, escapeCode).replaceAll('\n', escapeCode));
}
