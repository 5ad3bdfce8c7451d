/** Options that several commands take. */
import { type Command, InvalidArgumentError, Option } from 'commander';
import { DEFAULT_SEED } from '../cases/random';
import type { LanguageId } from '../harness/languages/language';
import { LANGUAGE_IDS } from '../harness/languages/languages';
import { languageOfTag } from '../harness/languages/recognise';
import { DEFAULT_LIMITS, type Limits } from '../harness/runner/limits';
import { LIMIT_FLAGS } from '../harness/report/again';

export interface LimitOptions {
  timeLimit: number;
  totalTimeLimit: number;
  memoryLimit: number;
}

export interface CaseOptions {
  cases?: string[];
  anyGraph?: boolean;
}

const LARGEST_LIMIT = 1_000_000;

function positive(text: string): number {
  const number = Number(text);
  if (number > 0 && number <= LARGEST_LIMIT) return number;
  throw new InvalidArgumentError('Give a number above 0 and up to a million.');
}

export function addLimitOptions(command: Command): Command {
  const { time, totalTime, memory } = DEFAULT_LIMITS;
  return command
    .option(`${LIMIT_FLAGS.time} <seconds>`, 'processor time for one call', positive, time)
    .option(
      `${LIMIT_FLAGS.totalTime} <seconds>`,
      'processor time for all calls',
      positive,
      totalTime,
    )
    .option(`${LIMIT_FLAGS.memory} <megabytes>`, 'memory for an attempt', positive, memory);
}

export function limitsFrom(options: LimitOptions): Limits {
  return {
    time: options.timeLimit,
    totalTime: options.totalTimeLimit,
    memory: options.memoryLimit,
  };
}

function collect<T>(value: T, earlier: T[] = []): T[] {
  return [...earlier, value];
}

export function languageNamed(text: string): LanguageId {
  const name = text.toLowerCase();
  const language = LANGUAGE_IDS.find((id) => id === name) ?? languageOfTag(name);
  if (language) return language;
  throw new InvalidArgumentError(`Choose among ${LANGUAGE_IDS.join(', ')}.`);
}

/** The flags of a `Selection`. */
export function addSelectionOptions(command: Command): Command {
  return command
    .option('--all', 'judge every source file, also those with no sign of this kata')
    .option('--exclude <glob>', 'leave out files or folders; may be repeated', collect<string>)
    .option(
      '--language <language>',
      `only files in ${LANGUAGE_IDS.join(', ')}; may be repeated`,
      (text, earlier?: LanguageId[]) => collect(languageNamed(text), earlier),
    );
}

export function addCaseOptions(command: Command): Command {
  return command
    .option('--cases <file>', 'also try the graphs in a file; - is standard input', collect<string>)
    .option('--any-graph', 'admit larger, directed and looped graphs, and repeated edges');
}

export function seedOption(): Option {
  return new Option(
    '--seed <seed>',
    `seed for the random graphs, or "random" (default: ${DEFAULT_SEED})`,
  ).env('KATA_SEED');
}

export function jsonOption(): Option {
  return new Option('--json', 'print one JSON document and nothing else');
}
