import { count, inWords } from '../../text/words';

/** A file that may be somebody's attempt, and is not judged. */
export interface NotJudged {
  file: string;
  reason: string;
}

export const REASONS = {
  noSign: 'no sign of this kata; add --all to judge them',
  excluded: 'left out by --exclude',
  unwanted: 'left out by --language',
  foreign: 'in a language that cannot be run',
  unknown: 'in no language that can be told; add an extension',
  noBlock: 'no code block solves the kata',
  notebook: 'a notebook; export its code to a file',
  archive: 'an archive; unpack it',
  document: 'not source code',
  test: 'named as a test; add --all to judge it',
  link: 'a link to a folder; name it to have it searched',
  unreadable: 'cannot be read as a plain file',
};

/** These are many, and of no interest one by one. */
const ONLY_COUNTED = [REASONS.noSign, REASONS.excluded, REASONS.unwanted];

const MOST_NAMED = 3;

/** One sentence for each reason. */
export function notJudgedSentences(notJudged: NotJudged[]): string[] {
  return [...new Set(notJudged.map(({ reason }) => reason))].map((reason) => {
    const files = notJudged.filter((each) => each.reason === reason).map(({ file }) => file);
    const more = files.length - MOST_NAMED;
    const named = more > 1 ? [...files.slice(0, MOST_NAMED), count(more, 'more file')] : files;
    const which = ONLY_COUNTED.includes(reason) ? count(files.length, 'file') : inWords(named);
    return `Not judged: ${which} (${reason}).`;
  });
}
