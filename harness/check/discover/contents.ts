import path from 'node:path';
import { languageOf } from '../../languages/languages';
import { definesEntry, recognise } from '../../languages/recognise';
import type { Origin } from '../../languages/source';
import { isHeader, isTest, isWriteUp, obstacleIn } from './kinds';
import { REASONS } from './reasons';
import type { Shelf } from './shelf';
import { showsKata } from './signs';
import { type Found, pathFromRoot } from './walk';
import { solvingBlocks } from './write-up';

/** Code in a language that can be run. */
export interface Code extends Origin {
  /** Which of a write-up's solutions it is, from 1, if there are several. */
  block?: number;
}

/** What a file holds: code, and reasons why it, or a part of it, cannot be judged. */
export function contentsOf(found: Found, shelf: Shelf, all: boolean): (Code | string)[] {
  const { file, named } = found;
  if (found.obstacle) return [found.obstacle];
  const language = languageOf(file);
  if (!named && isTest(path.basename(file))) {
    if (!definesEntry(shelf.text(file) ?? '')) return [];
    if (!all) return [REASONS.test];
  }
  if (language) return [{ file, language }];
  const obstacle = obstacleIn(file);
  if (obstacle) return [obstacle];
  const text = shelf.text(file);
  if (text === undefined) return [REASONS.unreadable];
  if (text.includes('\0')) return [REASONS.document];
  const blocks = isWriteUp(file) || /^\s*```/m.test(text) ? blocksOf(file, text) : [];
  if (blocks.length > 0) return blocks;
  if (isWriteUp(file)) return isFrontPage(found) ? [] : [REASONS.noBlock];
  if (!named && isHeader(file) && !definesEntry(text)) return [];
  if (!named && !showsKata(text)) return [REASONS.document];
  const told = recognise(text);
  return [told ? { file, language: told } : REASONS.unknown];
}

function blocksOf(file: string, text: string): (Code | string)[] {
  const blocks = solvingBlocks(text);
  const runnable = blocks.flatMap(({ language, lines }) =>
    language ? { file, language, lines } : [],
  );
  return [
    ...runnable.map((code, index) => (runnable.length > 1 ? { ...code, block: index + 1 } : code)),
    ...(runnable.length < blocks.length ? [REASONS.foreign] : []),
  ];
}

/** The README of the folder that was given is about that folder, and is nobody's submission. */
function isFrontPage(found: Found): boolean {
  return !found.named && /^readme\.\w+$/i.test(pathFromRoot(found));
}
