import { type Command, Option } from 'commander';
import fs from 'node:fs';
import path from 'node:path';
import { InputError } from '../cases/input-error';
import { SIZE_LIMITS } from '../cases/size-limits';
import { readTextFile } from '../cases/text-file';
import { isPassedOver } from '../harness/check/discover/signs';
import { inProject, SOLUTIONS_FOLDER } from '../harness/check/project';
import type { LanguageId } from '../harness/languages/language';
import { LANGUAGE_IDS, LANGUAGES, languageOf } from '../harness/languages/languages';
import { createFiles } from '../harness/report/output-file';
import { printable } from '../harness/text/printable';
import { pathArgument } from '../harness/text/shell';
import { kata } from '../harness/check/command';
import { shareAHost, variantFolder, VARIANTS } from '../harness/variants';
import { languageNamed } from './options';
import { print } from './terminal';

interface Options {
  from?: string;
  js?: boolean;
  language?: LanguageId;
}

const EXTENSIONS = Object.values(LANGUAGES).flatMap(({ extensions }) => extensions);
const ADVICE = `Give --from a path, or one of ${VARIANTS.join(', ')}.`;

export function addNew(program: Command): void {
  program
    .command('new')
    .description('start an attempt in solutions/')
    .argument('<name>', 'what to call it')
    .option('--from <solution>', 'start from a copy of a variant or solution, by name or by path')
    .option('--language <language>', `one of ${LANGUAGE_IDS.join(', ')}`, languageNamed)
    .addOption(new Option('--js', 'short for --language javascript').conflicts('language'))
    .action(create);
}

function create(given: string, { from, js, language }: Options): void {
  const typed = EXTENSIONS.find((extension) => given.endsWith(extension));
  const name = typed ? given.slice(0, -typed.length) : given;
  const wanted = js ? languageNamed('js') : language;
  if (wanted && typed && languageOf(given) !== wanted) {
    const flag = js ? '--js' : '--language';
    throw new InputError(
      `${given} is no ${LANGUAGES[wanted].name} name. Drop ${flag} or ${typed}.`,
    );
  }
  const chosen = typed ?? (wanted && LANGUAGES[wanted].extensions[0]);
  const original = from === undefined ? undefined : findSolution(from, wanted ?? languageOf(given));
  const file = freeFile(name, chosen ?? (original ? path.extname(original) : '.ts'));
  const { stub, toolchain } = LANGUAGES[languageOf(file)!];
  const tools = toolchain();
  createFiles({ [file]: original ? copyOf(original, file) : stub });
  print(
    `Wrote ${file}. Edit it, and have it judged at each save:\n\n  ${kata('check', pathArgument(file), '--watch')}`,
  );
  if (tools.state === 'missing') print(`\nIt cannot be judged yet: ${printable(tools.reason)}.`);
}

function freeFile(name: string, extension: string): string {
  if (
    !name.trim() ||
    /[/\\]/.test(name) ||
    printable(name) !== name ||
    isPassedOver(name + extension)
  ) {
    const rule = `it must be a plain file name inside ${SOLUTIONS_FOLDER}/, not hidden and not a test's`;
    throw new InputError(`"${name}" cannot name an attempt: ${rule}. Try one like my-attempt.`);
  }
  const stem = path.join(inProject(SOLUTIONS_FOLDER), name);
  // An import of `./mine` could not tell mine.ts from mine.js, but mine.py may stand beside either.
  const taken = withAnyExtension(stem).find(
    (file) => shareAHost(languageOf(file)!, languageOf(name + extension)!) && fs.existsSync(file),
  );
  if (taken)
    throw new InputError(`${taken} already exists, and is left as it is. Choose another name.`);
  return stem + extension;
}

function withAnyExtension(stem: string): string[] {
  return EXTENSIONS.map((extension) => stem + extension);
}

/** The user's own files come before the shipped ones, and the wanted language before others. */
function findSolution(wanted: string, language?: LanguageId): string {
  const found = [inProject(SOLUTIONS_FOLDER), '.', ...LANGUAGE_IDS.map(variantFolder)]
    .map((folder) => path.resolve(folder, wanted))
    .flatMap((stem) => [stem, ...withAnyExtension(stem)])
    .filter((file) => EXTENSIONS.includes(path.extname(file)) && fs.existsSync(file));
  if (found.length === 0) throw new InputError(`There is no solution "${wanted}". ${ADVICE}`);
  return found.find((file) => language && shareAHost(language, languageOf(file)!)) ?? found[0];
}

function copyOf(original: string, file: string): string {
  const text = readTextFile(original, SIZE_LIMITS.sourceBytes);
  const [from, to] = [languageOf(original)!, languageOf(file)!];
  const copy =
    from === to ? text : LANGUAGES[to].translate?.({ file: original, text, language: from });
  if (copy !== undefined) return copy;
  throw new InputError(
    `Cannot turn ${path.basename(original)} into ${LANGUAGES[to].name}. ${ADVICE}`,
  );
}
