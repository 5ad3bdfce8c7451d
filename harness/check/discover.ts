import fs from 'node:fs';
import { InputError, onFile } from '../../cases/input-error';
import type { LanguageId } from '../languages/language';
import { LANGUAGES, languageOf } from '../languages/languages';
import { kata } from './command';
import { type Code, contentsOf } from './discover/contents';
import { excludedBy } from './discover/exclude';
import { nameFiles } from './discover/names';
import { type NotJudged, notJudgedSentences, REASONS } from './discover/reasons';
import { Shelf } from './discover/shelf';
import { isNamedForKata, mentionsKata } from './discover/signs';
import { type Standing, standingsOf } from './discover/standing';
import { type Found, walk } from './discover/walk';

export interface AttemptFile extends Code {
  /** Short, and unique among the files found together. */
  name: string;
  /** It shows no sign of the kata, so it is an attempt only if it proves to clone a graph. */
  doubtful?: boolean;
}

export interface Discovery {
  attempts: AttemptFile[];
  notJudged: NotJudged[];
}

/** Which files to take, as the flags of the same names say. */
export interface Selection {
  all?: boolean;
  exclude?: string[];
  language?: LanguageId[];
}

/** Finds the attempts among files and folders. A file that is named outright needs no sign. */
export async function discover(
  paths: string[],
  selection: Selection = {},
  shelf = new Shelf(),
): Promise<Discovery> {
  const { all = false, exclude = [], language: wanted } = selection;
  const files = walk(paths);
  const isExcluded = excludedBy(exclude);
  const contents = files.flatMap((found) =>
    (isExcluded(found) ? [REASONS.excluded] : contentsOf(found, shelf, all)).map((code) => ({
      found,
      code,
    })),
  );
  const located = contents.flatMap(({ found, code }) =>
    typeof code === 'string' ? [] : { found, code },
  );
  const left = contents.flatMap(({ found, code }) =>
    typeof code === 'string' ? { found, reason: code } : [],
  );

  // What is left out still counts in naming, so that no flag or missing toolchain renames a row.
  const withCode = new Set(located.map(({ found }) => found));
  const names = nameFiles(files.filter((found) => withCode.has(found) || languageOf(found.file)));
  const attempts: AttemptFile[] = [];
  (await standingsOf(located, shelf, all)).forEach((standing, index) => {
    if (standing === 'helper') return;
    const { found, code } = located[index];
    const reason = reasonAgainst(code.language, standing, wanted);
    const name = names.get(found)! + (code.block ? `#${code.block}` : '');
    if (reason) left.push({ found, reason });
    else attempts.push({ name, ...code, ...(standing === 'doubtful' && { doubtful: true }) });
  });

  const notJudged = likeliestFirst(left, shelf);
  if (attempts.length === 0) throw nothingToJudge(paths, notJudged);
  return { attempts, notJudged };
}

/** The attempts in one file, for where a folder will not do. Only a write-up has several. */
export async function attemptsAt(file: string): Promise<AttemptFile[]> {
  if (onFile('read', file, () => fs.statSync(file).isDirectory())) {
    throw new InputError(`${file} is a folder. Name one attempt's file.`);
  }
  return (await discover([file])).attempts;
}

export function nothingToJudge(paths: string[], notJudged: NotJudged[]): InputError {
  const sentences = notJudgedSentences(notJudged);
  const next = sentences.length > 0 ? sentences : [`Start one with: ${kata('new', 'NAME')}`];
  return new InputError(`There is no attempt to judge in ${paths.join(', ')}. ${next.join(' ')}`);
}

function reasonAgainst(
  id: LanguageId,
  standing: Standing,
  wanted?: LanguageId[],
): string | undefined {
  if (standing === 'unrelated') return REASONS.noSign;
  if (wanted && !wanted.includes(id)) return REASONS.unwanted;
  const toolchain = LANGUAGES[id].toolchain();
  if (toolchain.state === 'found') return undefined;
  return standing === 'doubtful' ? REASONS.noSign : toolchain.reason;
}

/** Only the first few for each reason are named in the text, so those should be the submissions. */
function likeliestFirst(left: { found: Found; reason: string }[], shelf: Shelf): NotJudged[] {
  const worthReading = [REASONS.foreign, REASONS.noBlock, REASONS.notebook];
  const ranked = left.map(({ found, reason }) => {
    const text = worthReading.includes(reason) ? shelf.text(found.file) : '';
    return { file: found.file, reason, likely: isNamedForKata(found) || mentionsKata(text ?? '') };
  });
  const distinct = new Map(ranked.map((each) => [`${each.reason}\0${each.file}`, each]));
  return [...distinct.values()]
    .sort((a, b) => Number(b.likely) - Number(a.likely))
    .map(({ file, reason }) => ({ file, reason }));
}
