import type { Test, TestContext } from '@jest/test-result';
import DefaultSequencer, { type TestSequencerOptions } from '@jest/test-sequencer';
import path from 'node:path';
import { InputError } from '../../cases/input-error';
import { chooseSeed } from '../../cases/random';
import { customCaseFiles, readCaseFiles } from '../../cases/reader/case-files';
import { type AttemptFile, discover, type Discovery } from '../check/discover';
import { SOLUTIONS_FOLDER } from '../check/project';
import { Plan } from '../check/plan';
import { filesOf } from '../languages/survey';
import { tellOfSkipped } from '../report/summary';
import { type KataTest, type OwnTest, type Suite, testTitle } from './suite';

const TEST_FILE = /(\.(test|spec)|[\\/]__tests__[\\/].*)\.[cm]?[jt]sx?$/;

/** There is no attempt to judge, which is an error only if no test runs either. */
class NoAttempts extends InputError {}

/** Turns the files that Jest has picked, by name or as changed, into attempts and test files. */
export default class AttemptSequencer extends DefaultSequencer {
  private hasSorted = false;

  constructor(private readonly options: TestSequencerOptions) {
    super(options);
  }

  override async sort(picked: Test[]): Promise<(KataTest | OwnTest)[]> {
    // `--onlyFailures` has what is left sorted again.
    if (this.hasSorted) return picked;
    this.hasSorted = true;
    // Jest measures no coverage in what it takes for a test, which until here was every file.
    const [wide] = this.options.contexts;
    const context = { ...wide, config: { ...wide.config, testRegex: [TEST_FILE.source] } };
    const paths = picked.map((test) => test.path);
    const own = await super.sort(paths.filter(isTestFile).map((path) => ({ context, path })));
    try {
      const others = paths.filter((file) => !isTestFile(file));
      return [...(await this.attemptTests(others, context)), ...own];
    } catch (error) {
      if (!(error instanceof InputError || error instanceof SyntaxError)) throw error;
      if (error instanceof NoAttempts && own.length > 0) {
        return own.map((test) => ({ ...test, whyNoAttempts: error.message }));
      }
      return [{ context, path: path.resolve(SOLUTIONS_FOLDER), problem: error.message }, ...own];
    }
  }

  private get isNarrowed(): boolean {
    const { testPathPatterns, onlyChanged, shard } = this.options.globalConfig;
    return testPathPatterns.isSet() || onlyChanged || shard !== undefined;
  }

  private async attemptTests(picked: string[], context: TestContext): Promise<KataTest[]> {
    if (this.isNarrowed && picked.length === 0) return [];
    const { attempts, notJudged } = await discoverSolutions();
    const own = readCaseFiles(customCaseFiles(), false, tellOfSkipped);
    const plan = new Plan(chooseSeed(process.env.KATA_SEED), own);
    const wanted = this.options.globalConfig.testNamePattern ?? '';
    const suite = { plan, notJudged, pattern: new RegExp(wanted, 'i') };
    const chosen = await this.affected(named(attempts, wanted, suite), attempts, picked);
    return [...new Set(chosen.map(({ file }) => file))].map((file) => ({
      context,
      path: path.resolve(file),
      suite,
      attempts: chosen.filter((each) => each.file === file),
    }));
  }

  /** A file of cases bears on every attempt, and a helper on those that import it. */
  private async affected(
    chosen: AttemptFile[],
    all: AttemptFile[],
    picked: string[],
  ): Promise<AttemptFile[]> {
    const { shard } = this.options.globalConfig;
    const paths = new Set(picked);
    const isPicked = (file: string): boolean => paths.has(path.resolve(file));
    if (!this.isNarrowed || (!shard && customCaseFiles().some(isPicked))) return chosen;
    const isHelper = (file: string): boolean =>
      !all.some((each) => path.resolve(each.file) === file);
    const files = await Promise.all(chosen.map((each) => filesOf(each)));
    return chosen.filter(
      (each, index) =>
        isPicked(each.file) || (!shard && files[index].filter(isHelper).some(isPicked)),
    );
  }
}

function isTestFile(file: string): boolean {
  return TEST_FILE.test(path.relative('.', file));
}

/** A test file is Jest's to run, so it is neither an attempt nor a file that was left out. */
async function discoverSolutions(): Promise<Discovery> {
  try {
    const { attempts, notJudged } = await discover([SOLUTIONS_FOLDER]);
    return {
      attempts: attempts.filter(({ file }) => !isTestFile(file)),
      notJudged: notJudged.filter(({ file }) => !isTestFile(file)),
    };
  } catch (error) {
    throw error instanceof InputError ? new NoAttempts(error.message) : error;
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
  throw new NoAttempts(
    `No attempt matches -t ${wanted}. Choose among ${attempts.map(({ name }) => name).join(', ')}.`,
  );
}
