/** Why a file is not judged, and how that is said. */
import { count, inWords } from '../../text/words';

export interface NotJudged {
  file: string;
  reason: string;
  /** Set if it shows no sign of being a submission, or if --exclude left it unread. */
  unrelated?: boolean;
}

export const REASONS = {
  noSign: 'no sign of this kata; add --all to judge them',
  unclear: 'not plainly an attempt; name it to have it judged',
  driver: 'only uses a solution from another file',
  excluded: 'left out by --exclude',
  unwanted: 'left out by --language',
  foreign: 'in a language that cannot be run',
  unknown: 'in no language that can be told; add an extension',
  prose: 'prose, not code',
  noBlock: 'no code block solves the kata',
  unfenced: 'a solution in it is in no code block; put it between ``` fences, unquoted',
  noCell: 'no cell solves the kata',
  archive: 'an archive; unpack it',
  document: 'not source code',
  test: 'named as a test; add --all to judge it',
  support: 'a test or a declaration, with no solution in it',
  link: 'a link to a folder; name it to have it searched',
  unreadable: 'cannot be read',
};

export type Reason = keyof typeof REASONS;

/** These are many, and of no interest one by one. */
const ONLY_COUNTED = [REASONS.noSign, REASONS.excluded, REASONS.unwanted];

const MOST_NAMED = { submissions: 20, unrelated: 3 };

/** One sentence for each reason: first about the submissions, then about the other files. */
export function notJudgedSentences(notJudged: NotJudged[]): string[] {
  return byRelevance(notJudged).flatMap((group) =>
    [...new Set(group.map(({ reason }) => reason))].map((reason) => {
      const alike = group.filter((each) => each.reason === reason);
      return `Not judged: ${filesInWords(alike)} (${reason}).`;
    }),
  );
}

/** For the closing line: "2 submissions and 3,000 other files not judged." Empty if all were. */
export function notJudgedTally(notJudged: NotJudged[]): string {
  const [submissions, unrelated] = byRelevance(notJudged).map(
    (group) => new Set(group.map(({ file }) => file)).size,
  );
  const counts = [
    ...(submissions > 0 ? [count(submissions, 'submission')] : []),
    ...(unrelated > 0 ? [count(unrelated, 'other file')] : []),
  ];
  return counts.length > 0 ? `${inWords(counts)} not judged.` : '';
}

function byRelevance(notJudged: NotJudged[]): [NotJudged[], NotJudged[]] {
  return [notJudged.filter((each) => !each.unrelated), notJudged.filter((each) => each.unrelated)];
}

function filesInWords(alike: NotJudged[]): string {
  const [{ reason, unrelated }] = alike;
  const files = alike.map(({ file }) => file);
  if (ONLY_COUNTED.includes(reason)) return count(files.length, 'file');
  const most = unrelated ? MOST_NAMED.unrelated : MOST_NAMED.submissions;
  if (files.length <= most + 1) return inWords(files);
  if (unrelated && reason !== REASONS.unclear) return count(files.length, 'other file');
  return inWords([...files.slice(0, most), count(files.length - most, 'more file')]);
}
