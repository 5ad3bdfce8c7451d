/** What one file holds, taken by itself. */
import path from 'node:path';
import { languageOf } from '../../languages/languages';
import { isNotebook, readNotebook } from '../../languages/notebook';
import { recognise } from '../../languages/recognise';
import { holdsProse, type Origin } from '../../languages/source';
import { isInSolutions } from '../project';
import { type Block, solvesOutsideBlocks, solvingBlocks, solvingCells } from './blocks';
import type { FileCache } from './file-cache';
import type { Reason } from './reasons';
import * as signs from './signs';
import { type Found, pathFromRoot } from './walk';

/** Code in a language that can be run. */
export interface Code extends Origin {
  /** Which of a write-up's or a notebook's solutions it is, from 1, if there are several. */
  block?: number;
}

export interface Contents {
  found: Found;
  /** The code in it that is an attempt, unless it turns out to be another attempt's helper. */
  attempts: Code[];
  /** Why the file, or a part of it, is none. With neither, a file is passed over in silence. */
  reason?: Reason;
}

export interface Search {
  cache: FileCache;
  /** Whether every source file is an attempt, as --all says. */
  all: boolean;
  /** Whether the user gave one path. Of several, some may have come from a wildcard. */
  onePath: boolean;
}

type Held = Partial<Omit<Contents, 'found'>>;

const README = /^readme[\w-]*\.\w+$/i;

const NEVER_SUBMISSIONS: Reason[] = ['noSign', 'driver', 'support', 'excluded'];

export function contentsOf(found: Found, search: Search): Contents {
  return { found, attempts: [], ...heldIn(found, search) };
}

/** Whether the user has said that a file is an attempt, so that it needs no sign. */
export function isChosen({ file, named }: Found, { all }: Search): boolean {
  return named || all || isInSolutions(file);
}

function heldIn(found: Found, search: Search): Held {
  const { file } = found;
  const refusal = found.unread ?? signs.whyNotRunnable(file);
  if (refusal) return { reason: refusal };
  const language = languageOf(file);
  const text = search.cache.text(file);
  const isWanted = isChosen(found, search) || signs.isNamedForKata(found);
  if (text === undefined) {
    // Its row will say what keeps it from being read.
    return language && isWanted ? { attempts: [{ file, language }] } : { reason: 'unreadable' };
  }
  const aside = asTestOrSupport(found, text, search);
  if (aside) return aside;
  if (!language) return heldInText(found, text);

  const isDriver = signs.onlyUsesEntry(text) && !isChosen(found, search);
  if (signs.showsKata(text) || (isWanted && !isDriver)) return { attempts: [{ file, language }] };
  return { reason: isDriver ? 'driver' : signs.mightBeAttempt(text) ? 'unclear' : 'noSign' };
}

/** Sets aside a file that is named as a test or as support. Nothing, if it is to be read like any other. */
function asTestOrSupport(found: Found, text: string, { all, onePath }: Search): Held | undefined {
  const name = pathFromRoot(found);
  if (!signs.isTest(name) && !signs.isSupport(name)) return undefined;
  // A test may well copy nodes, to have something to compare with.
  const isTest = signs.onlyTestsEntry(text);
  const solves = !isTest && signs.holdsSolution(text);
  if (found.named) {
    const isNoAttempt = isTest || signs.isPassedOver(name);
    return isNoAttempt && !solves && !onePath ? { reason: 'support' } : undefined;
  }
  if (solves) return signs.isForTestRunner(name) && !all ? { reason: 'test' } : undefined;
  return !isTest && !signs.isForTestRunner(name) && signs.showsKata(text)
    ? { reason: 'unclear' }
    : {};
}

/** For a file whose extension names no language. */
function heldInText(found: Found, text: string): Held {
  const { file, named } = found;
  if (text.includes('\0')) return { reason: 'document' };
  if (isNotebook(file)) {
    return heldInBlocks(file, solvingCells(readNotebook(file))) ?? { reason: 'noCell' };
  }
  const isWriteUp = signs.isWriteUp(file);
  const inBlocks = (isWriteUp || text.includes('```')) && heldInBlocks(file, solvingBlocks(text));
  if (isWriteUp && solvesOutsideBlocks(text)) return { ...inBlocks, reason: 'unfenced' };
  if (inBlocks) return inBlocks;
  if (isWriteUp) return isFrontPage(found) ? {} : { reason: 'noBlock' };
  if (!named && !signs.showsKata(text)) return { reason: 'document' };
  const language = recognise(text);
  if (language) return { attempts: [{ file, language }] };
  return { reason: holdsProse(text) ? 'prose' : 'unknown' };
}

function heldInBlocks(file: string, blocks: Block[]): Held | undefined {
  if (blocks.length === 0) return undefined;
  const runnable = blocks.flatMap(({ language, lines }) =>
    language ? { file, language, lines } : [],
  );
  return {
    attempts: runnable.map((code, index) =>
      runnable.length > 1 ? { ...code, block: index + 1 } : code,
    ),
    reason: runnable.length < blocks.length ? 'foreign' : undefined,
  };
}

/** The README of the folder that was given is about that folder, and is nobody's submission. */
function isFrontPage(found: Found): boolean {
  return !found.named && README.test(pathFromRoot(found));
}

/** Whether a file that is not judged may be somebody's work on the kata. */
export function mayBeSubmission(
  { found, reason }: Contents,
  foldersWithAttempts: Set<string>,
  cache: FileCache,
): boolean {
  if (!reason || NEVER_SUBMISSIONS.includes(reason)) return false;
  const { dir, base } = path.parse(found.file);
  if (reason === 'noBlock' && README.test(base) && foldersWithAttempts.has(dir)) return false;
  const cannotBeSeenInto = found.unread || reason === 'archive';
  if (found.named || cannotBeSeenInto || signs.isNamedForKata(found)) return true;
  return reason !== 'document' && signs.showsKata(cache.text(found.file) ?? '');
}
