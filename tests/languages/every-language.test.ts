/** The same mistakes and the same unruly attempts, written in each language. */
import path from 'node:path';
import { Plan } from '../../harness/check/plan';
import { LANGUAGE_IDS } from '../../harness/languages/languages';
import { checkedFolder } from '../support/checking';
import { describeWith } from '../support/languages';
import { readText } from '../support/platform';

/** The kind, and the nodes in the smallest graph that shows it. */
const VERDICTS = {
  'sees-no-environment': ['pass'],
  'reads-empty-input': ['pass'],
  'syntax-error': ['load-error'],
  'no-null-check': [/threw|crashed/, 0],
  'prints-and-throws': ['threw', 1],
  'endless-recursion': ['stack-overflow', 2],
  'endless-loop': ['timeout', 0],
  'prints-for-ever': ['timeout', 0],
  'runaway-memory': ['out-of-memory', 0],
  exits: ['crashed', 0],
  'returns-nothing': ['not-a-node', 1],
  'returns-the-input': ['shared-node', 1],
  'copies-twice': ['duplicate-node', 2],
  'returns-the-last-copy': ['wrong-start', 2],
  'forgets-the-value': ['wrong-value', 1],
  'skips-seen-neighbors': ['wrong-neighbors', 2],
  'drains-the-input': ['input-changed', 2],
  'global-map-by-value': ['state-leak'],
};

/** In these, the line that must be shown ends with this comment. */
const LOCATED = ['syntax-error', 'no-null-check', 'prints-and-throws'];
const HERE = /(\/\/|#) here$/;

const PLAN = new Plan('133', [], { time: 0.6, totalTime: 10, memory: 128 });

// JavaScript runs on TypeScript's host.
for (const id of LANGUAGE_IDS.filter((each) => each !== 'javascript')) {
  describeWith(id)(id, () => {
    const reportOn = checkedFolder(path.join(__dirname, 'attempts', id), PLAN);

    test.each(Object.entries(VERDICTS))('%s gets %s', (name, [kind, nodes]) => {
      const { failure, language } = reportOn(name);
      expect(failure?.kind ?? 'pass').toMatch(kind);
      if (nodes !== undefined) expect(failure.graph).toHaveLength(nodes);
      expect(language).toBe(id);
    });

    test.each(LOCATED)("%s is shown at the user's line", (name) => {
      const { file, failure } = reportOn(name);
      const lines = readText(file).split('\n');
      expect(path.resolve(failure.at.file)).toBe(file);
      expect(lines[failure.at.line - 1]).toMatch(HERE);
    });

    test('what was printed is kept, up to a cap', () => {
      expect(reportOn('prints-and-throws').failure.printed).toBe('at node 1\n');
      expect(reportOn('prints-for-ever').failure.printed).toMatch(
        /^x{1000}\n… \(the rest is cut\)$/,
      );
    });
  });
}
