/** Written against the release that added four languages, for what it added. Never to be updated. */
import {
  type AttemptReport,
  judgeFile,
  type LanguageId,
  Node,
  type TraitName,
} from 'clone-graph-kata';

const languages: Record<LanguageId, string> = {
  typescript: 'TypeScript',
  javascript: 'JavaScript',
  python: 'Python',
  go: 'Go',
  java: 'Java',
  cpp: 'C++',
};

const [right]: AttemptReport[] = await judgeFile('write-up.md');
const block: [number, number] | undefined = right.lines;
const traits: Record<TraitName, boolean | null> | null = right.traits;
const untried: NonNullable<AttemptReport['traits']>['read-only'] = null;

const [wrong] = await judgeFile('wrong.js');
const lines: { file: string; line: number; note: string }[] = wrong.failure!.lines;

export const results = {
  language: languages[right.language],
  block,
  isReadOnly: traits?.['read-only'] ?? untried,
  lines: lines.map(({ file, line }) => [file, line]),
  label: new Node(7).label,
};
