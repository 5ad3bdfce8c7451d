/** Counts how often a failure shows its buggy line, on bugs that no rule of the ranking was fitted to. */
import fs from 'node:fs';
import path from 'node:path';
import { checkAttempts } from '../harness/check/check';
import { discover } from '../harness/check/discover';
import { Plan } from '../harness/check/plan';
import { HOME } from '../harness/home';
import { LANGUAGE_IDS, LANGUAGES } from '../harness/languages/languages';
import { rowJson } from '../harness/report/json';

const FOLDER = path.join(HOME, 'tests', 'unseen');

/** By a file's name: the lines that a teacher would point to. */
type Labels = Record<string, { lines: number[] }>;

async function main(): Promise<void> {
  const labels: Labels = JSON.parse(fs.readFileSync(path.join(FOLDER, 'labels.json'), 'utf8'));
  const { attempts } = await discover([path.join(FOLDER, 'attempts')], { all: true });
  const rows = (await Promise.all(checkAttempts(attempts, new Plan('133')))).flat().map(rowJson);
  const counts = LANGUAGE_IDS.map((id) => {
    const ranks = rows
      .filter(({ language }) => language === id)
      .map(({ file, failure }) => {
        const buggy = labels[path.basename(file)].lines;
        return (failure?.lines ?? []).findIndex(({ line }) => buggy.includes(line));
      });
    const first = ranks.filter((rank) => rank === 0).length;
    const shown = ranks.filter((rank) => rank >= 0).length;
    return [LANGUAGES[id].name, { bugs: ranks.length, first, 'among the three': shown }];
  });
  console.table(Object.fromEntries(counts));
}

void main();
