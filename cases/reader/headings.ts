/** The words by which the online judge, in English or Chinese, says what a graph is. */

/** A `tab` names an input in a result panel, and is only a title anywhere else. */
export type Heading = 'input' | 'tab' | 'output' | 'printed' | 'explanation';

const WHOSE =
  '(?:(?:your|my|the|sample|example|test|custom|last executed|expected|actual|correct|code)[ _]?){0,2}';

const NAMES: Record<Heading, string> = {
  input: `${WHOSE}inputs?(?![*_ ]*=)|stdin|(?:最后执行的|我的|你的|样例)?输入`,
  tab: '(?:use |open )?test ?cases?|case|(?:添加到)?测试用例|用例',
  printed: 'std ?out|std ?err|standard output|标准输出',
  output: `${WHOSE}(?:output|answer)|(?:your |my |expected |actual )?result|expected|actual|(?:预期|期望|实际|我的|你的|正确|样例)?(?:输出|答案)|(?:预期|期望)结果|测试结果(?=: *\\[)`,
  explanation: 'explanation|constraints|解释',
};

/** `#` starts a comment, unless the line is a Markdown heading and nothing more. */
const HASHES = '(?:##+|#(?= *(?:input|output|expected)))(?=[^:=[{\\n]*:?[* ]*$)';
const EXAMPLE = '(?:example|case|示例) ?\\d*[:.*_ ]+(?=input|输入)';
const BEFORE = `(?:${HASHES})?[-*_>\`,;|•✘✗×✔✓√ ]*(?:${EXAMPLE})?`;
const AFTER = '[\\d*_ ]*(?:#\\d+ *)?(?:\\([^()\\n]{0,30}\\)[*_ ]*)?(?::|=|$|(?=\\[ *[[\\]]))[*_]*';

function pattern(heading: Heading): string {
  return `${BEFORE}(?:${NAMES[heading]})${AFTER}`;
}

/** Sticky patterns, each with the heading that it finds. */
export const HEADINGS = (Object.keys(NAMES) as Heading[]).map(
  (heading) => [heading, new RegExp(pattern(heading), 'imy')] as const,
);

/** The source of a pattern for a line that holds one of the panel's headings and no more. */
export const LONE_HEADING = `${BEFORE}(?:${NAMES.input}|${NAMES.tab}|${NAMES.output})[\\d*_: ]*`;

const INPUT = new RegExp(`(?:^|[.:] )${pattern('input')}[^[{]*[[{]`, 'im');
const TAB = new RegExp(`^${pattern('tab')}`, 'im');

const CODE =
  /^ *(?:(?:class|struct|def|func|function|impl|fn|public) [^\n]*[{(]|class \w+:|(?:var|let|const) \w+ *= *(?:function|\())/m;
const PANEL = new RegExp(
  '^[#*_ ]*(?:Accepted|Wrong Answer|(?:Runtime|Compile) Error|\\w+ Limit Exceeded|Finished|Test ?Result|' +
    'Last executed input|Stdout|Runtime(?= *:? *\\d)|' +
    '通过|解答错误|执行出错|超出..限制|测试结果|最后执行的输入|标准输出)' +
    '[*_ ]*(?:$|:|\\d|Runtime|Details)',
  'im',
);

export interface Layout {
  /** Whether the text marks its inputs. Then the rest of it need not make sense. */
  marked: boolean;
  /** From where it is a program. */
  codeFrom: number;
  /** From where the text is a pasted panel or program, in which not every bracket is a graph. */
  pastedFrom: number;
}

export function layoutOf(text: string, hasCommentedCases: boolean): Layout {
  const codeFrom = CODE.exec(text)?.index ?? Infinity;
  const start = codeFrom < Infinity ? 0 : text.search(PANEL);
  const pasted = start >= 0;
  const marked = hasCommentedCases || INPUT.test(text) || (pasted && TAB.test(text));
  return { marked, codeFrom, pastedFrom: marked && pasted ? start : Infinity };
}
