import type { Test } from '@jest/test-result';
import DefaultSequencer, { type TestSequencerOptions } from '@jest/test-sequencer';
import path from 'node:path';
import { InputError } from '../../cases/input-error';
import { chooseSeed } from '../../cases/random';
import { customCaseFiles, readCaseFiles } from '../../cases/reader/case-files';
import { type AttemptFile, discover } from '../check/discover';
import { SOLUTIONS_FOLDER } from '../check/project';
import { Plan } from '../check/plan';
import { filesOf } from '../languages/survey';
import { type KataTest, type Suite, testTitle } from './suite';

/** Turns the files that Jest has picked, by name or as changed, into the attempts to judge. */
export default class AttemptSequencer extends DefaultSequencer {
  constructor(private readonly options: TestSequencerOptions) {
    super(options);
  }

  override async sort(picked: Test[]): Promise<KataTest[]> {
    // `--onlyFailures` has what is left sorted again.
    if (picked.some((test) => 'suite' in test || 'problem' in test)) return picked as KataTest[];
    const [context] = this.options.contexts;
    try {
      const { attempts, notJudged } = await discover([SOLUTIONS_FOLDER]);
      const plan = new Plan(chooseSeed(process.env.KATA_SEED), readCaseFiles(customCaseFiles()));
      const wanted = this.options.globalConfig.testNamePattern ?? '';
      const suite = { plan, notJudged, pattern: new RegExp(wanted, 'i') };
      const chosen = await this.affected(named(attempts, wanted, suite), attempts, picked);
      return [...new Set(chosen.map(({ file }) => file))].map((file) => ({
        context,
        path: path.resolve(file),
        suite,
        attempts: chosen.filter((each) => each.file === file),
      }));
    } catch (error) {
      if (!(error instanceof InputError || error instanceof SyntaxError)) throw error;
      return [{ context, path: path.resolve(SOLUTIONS_FOLDER), problem: error.message }];
    }
  }

  /** A file of cases bears on every attempt, and a helper on those that import it. */
  private async affected(
    chosen: AttemptFile[],
    all: AttemptFile[],
    picked: Test[],
  ): Promise<AttemptFile[]> {
    const { testPathPatterns, onlyChanged, shard } = this.options.globalConfig;
    const paths = new Set(picked.map((test) => test.path));
    const isPicked = (file: string): boolean => paths.has(path.resolve(file));
    const isNarrowed = testPathPatterns.isSet() || onlyChanged || shard;
    if (!isNarrowed || (!shard && customCaseFiles().some(isPicked))) return chosen;
    const isHelper = (file: string): boolean =>
      !all.some((each) => path.resolve(each.file) === file);
    const files = await Promise.all(chosen.map((each) => filesOf(each)));
    return chosen.filter(
      (each, index) =>
        isPicked(each.file) || (!shard && files[index].filter(isHelper).some(isPicked)),
    );
  }
}

/** The attempts that `-t` asks for. An attempt's exact name means that one alone. */
function named(attempts: AttemptFile[], wanted: string, { plan, pattern }: Suite): AttemptFile[] {
  if (wanted === '') return attempts;
  const exact = attempts.filter(({ name }) => name === wanted);
  const matching = attempts.filter(({ name }) =>
    plan.groups().some((group) => pattern.test(`${name} ${testTitle(group)}`)),
  );
  if (matching.length > 0) return exact.length > 0 ? exact : matching;
  throw new InputError(
    `No attempt matches -t ${wanted}. Choose among ${attempts.map(({ name }) => name).join(', ')}.`,
  );
}
