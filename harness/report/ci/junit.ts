import type { Results, Row } from '../../check/check';
import { PACKAGE_NAME } from '../../home';
import { element, escapeXml } from '../../text/xml';
import type { Invocation } from '../again';
import { type Objection, objectionTo } from './objection';

export const JUNIT_MARK = `<testsuites name="${PACKAGE_NAME}"`;

/** A test case for each row, and a skipped one for each file that was not judged. */
export function junitReport({ rows, notJudged, seed }: Results, invocation: Invocation): string {
  const objections = rows.map((row) => objectionTo(row, invocation));
  const skipped = notJudged.map(({ file, reason }) =>
    element(
      'testcase',
      { name: file, classname: 'not judged', file },
      element('skipped', { message: reason }),
    ),
  );
  const cases = [...rows.map((row, index) => testCase(row, objections[index])), ...skipped];
  const failures = objections.filter(Boolean).length;
  const counts = { tests: cases.length, failures, errors: 0, skipped: skipped.length };
  const properties = element('properties', {}, element('property', { name: 'seed', value: seed }));
  const suite = element(
    'testsuite',
    { name: 'Clone Graph', ...counts },
    onLines([properties, ...cases]),
  );
  const suites = element('testsuites', { name: PACKAGE_NAME, ...counts }, onLines([suite]));
  return `<?xml version="1.0" encoding="UTF-8"?>\n${suites}\n`;
}

function testCase({ name, file, language, notes }: Row, objection?: Objection): string {
  const text = (lines: string[]): string => lines.map(escapeXml).join('\n');
  const failure = objection
    ? element(
        'failure',
        { type: objection.kind, message: objection.message },
        text(objection.text.split('\n')),
      )
    : '';
  const said = notes.length > 0 ? element('system-out', {}, text(notes)) : '';
  return element('testcase', { name, classname: language, file }, failure + said);
}

function onLines(elements: string[]): string {
  return `\n${elements.join('\n')}\n`;
}
