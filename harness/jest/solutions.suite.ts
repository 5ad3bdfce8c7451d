/** `npm test`: every file in `solutions/`, with a test for each group of cases. */
import fs from 'node:fs';
import { InputError } from '../../cases/input-error';
import { chooseSeed } from '../../cases/random';
import { customCaseFiles, readCaseFiles } from '../../cases/reader/case-files';
import type { Group } from '../../cases/suite';
import { checkAttempts, hasFailed, type Row } from '../check/check';
import { type AttemptFile, discover, SOLUTIONS_FOLDER } from '../check/discover';
import { Plan } from '../check/plan';
import { failureText } from '../report/failure-text';
import { printable, printableLines } from '../text/printable';
import { comparisonText } from '../report/table';
import { PATTERN_VARIABLE, TABLE_VARIABLE } from './handover';

/** The runner has limits of its own, and an attempt may wait long for its turn. */
jest.setTimeout(2 ** 31 - 1);

/** Jest cuts a message at the first line that looks like a stack frame, which an attempt may print. */
function failWith(text: string): never {
  throw new Error(text.replace(/^( *)at(?= .*:\d*:\d*)/gm, '$1@'));
}

function testName({ name }: Group): string {
  return `clones ${name}`;
}

/** The attempts that `-t` asks for. An attempt's exact name means that one alone. */
function select(attempts: AttemptFile[], groups: Group[]): AttemptFile[] {
  const wanted = process.env[PATTERN_VARIABLE] ?? '';
  const pattern = new RegExp(wanted, 'i');
  const exact = attempts.filter(({ name }) => name === wanted);
  const matching = attempts.filter(({ name }) =>
    groups.some((group) => pattern.test(`${name} ${testName(group)}`)),
  );
  if (matching.length > 0) return exact.length > 0 ? exact : matching;
  throw new InputError(
    `No attempt matches -t ${wanted}. Choose among ${attempts.map(({ name }) => name).join(', ')}.`,
  );
}

function declareTests(): void {
  const plan = new Plan(chooseSeed(process.env.KATA_SEED), readCaseFiles(customCaseFiles()));
  const invocation = { seed: plan.seed, limits: plan.limits, caseFiles: [], anyGraph: false };
  const { attempts, notJudged } = discover([SOLUTIONS_FOLDER]);
  const { groups } = plan.inputs();
  const selected = select(attempts, groups);
  let checks: Promise<Row[]>[];

  beforeAll(() => {
    checks = checkAttempts(selected, plan);
  });

  afterAll(async () => {
    const rows = (await Promise.all(checks)).flat();
    fs.writeFileSync(
      process.env[TABLE_VARIABLE]!,
      comparisonText({ seed: plan.seed, rows, notJudged }),
    );
  });

  selected.forEach(({ name }, index) => {
    describe(printable(name), () => {
      let casesSoFar = 0;
      for (const group of groups) {
        const lastCase = (casesSoFar += group.graphs.length);
        test(testName(group), async () => {
          const failed = (await checks[index]).filter(hasFailed);
          if (failed.some(({ cases }) => cases <= lastCase)) {
            failWith(failed.map((row) => failureText(row, invocation)).join('\n\n'));
          }
        });
      }
    });
  });
}

try {
  declareTests();
} catch (error) {
  if (!(error instanceof InputError)) throw error;
  failWith(printableLines(error.message).join('\n'));
}
