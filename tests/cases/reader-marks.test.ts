/** In a text that marks its inputs, what becomes of the other graphs. */
import fc from 'fast-check';
import { parseGraphs } from '../../cases/reader/parse-graphs';
import '../support/arbitraries';

const [FIRST, SECOND, LOOP] = ['[[2],[1]]', '[[]]', '[[1]]'];

function read(text: string) {
  const skipped: string[] = [];
  const graphs = parseGraphs(text, { onSkip: (message) => skipped.push(message) });
  return { graphs: graphs.map((graph) => JSON.stringify(graph)), skipped };
}

/** Before a graph in these places, there is no doubt that it is meant as an input. */
const INPUTS = [
  '\n\nlone: `',
  '\n\nA lone node\n',
  '\n\nCase 2\nlone: ',
  '\n12\n',
  '\n\nOne more of the class of (small) graphs\n\n',
  '\n\nAccepted graphs\n\n',
  '\n\nA size in\n[10,100]\n\n',
  `\nOutput: ${FIRST}\n---\n`,
  '\nOutput: null\n\nlone: ',
  `\nOutput: ${FIRST}\n\n`,
  '\nOutput: {1, 2#2,1} ',
  ' Output: [[2... Input: ',
  ' Output: [[2... Input : ',
  ...[
    'Input\n-->',
    'Input\nedges',
    'Input\nadjList2 =',
    'Input\nedges: `',
    'Copy it. Input:',
    'Copy it. **Input**:',
    'Case 2\n12\nedges =',
    'Stdout\n1\nInput',
    'Stdout\n1\n## Input',
    'Stdout\n1\nLast Executed Input',
    '标准输出\n1\n输入',
  ].map((lines) => `\nAccepted\n${lines}\n`),
];

/** In these, it could also be an illustration, or what an attempt returned. */
const LOOSE = [
  '\n\nThis one broke my BFS ',
  '\n\nNote:take ',
  '\nWhat came back: ',
  '\n\nWrong Answer\n',
  '\n\nRuntime: 4 ms\n\n',
  '\n\nclass Solution:\n\n',
  '\n\nvar clone=function\n\n',
  '\nAccepted\nInput\nIt was not shown.\n',
  '\nAccepted\nBad Input:\n',
];

test.each([...INPUTS, ...LOOSE])('a graph after an example and %j is read', (words) => {
  expect(read(`Input: ${FIRST}${words}${SECOND}`)).toEqual({
    graphs: [FIRST, SECOND],
    skipped: [],
  });
});

test.each(INPUTS)('an illegal graph after an example and %j is refused', (words) => {
  expect(() => read(`Input: ${FIRST}${words}${LOOP}`)).toThrow('node 1 lists itself');
});

test.each(LOOSE)(
  'an illegal graph after an example and %j is skipped, with the reason',
  (words) => {
    expect(read(`Input: ${FIRST}${words}${LOOP}`)).toEqual({
      graphs: [FIRST],
      skipped: [expect.stringMatching(`^text:${words.split('\n').length}: node 1 lists itself`)],
    });
  },
);

test.each(['adjList = %', 'print(clone(%))', 'check(name, %)', 'return %'])(
  "a program's own graph, in %j, is skipped with the reason",
  (line) => {
    expect(read(`Input: ${FIRST}\ndef f(x):\n  ${line.replace('%', SECOND)}`)).toEqual({
      graphs: [FIRST],
      skipped: [expect.stringMatching(/^text:3: this graph is part of a program/)],
    });
  },
);

test.each(['[[ 1 ]]', '{1,1#2}', '{"input":[[1]]}', '{\n  "input": [[1]]}'])(
  'a skipped graph is mentioned in any notation, such as %j',
  (graph) => {
    expect(read(`Input: ${FIRST}\n\nThis one broke my BFS ${graph}`)).toEqual({
      graphs: [FIRST],
      skipped: [expect.stringContaining('node 1 lists itself')],
    });
  },
);

test('each skipped graph is mentioned with its own line', () => {
  const { skipped } = read(`Input: ${FIRST}\n\nNot ${LOOP}\n\nNor ${LOOP}\nand not ${LOOP}`);
  expect(skipped.map((message) => message.split(': ')[0])).toEqual(['text:3', 'text:5', 'text:6']);
});

test.each([
  ['[]', [FIRST, '[]']],
  ['seen = []', [FIRST]],
  ['[] if x else x', [FIRST]],
])('in a program, [] is a graph only on a line of its own: %j', (line, graphs) => {
  expect(read(`Input: ${FIRST}\ndef f(x):\n${line}\n`)).toEqual({ graphs, skipped: [] });
});

test('a graph in a sentence above a program is not part of it', () => {
  const text = `Input: ${FIRST}\n\nI also tried (${SECOND})\n\ndef f(x):\n  return x`;
  expect(read(text)).toEqual({ graphs: [FIRST, SECOND], skipped: [] });
});

test('an output with fewer graphs than its input ends at a blank line, but not in a panel', () => {
  const text = `Input:\n${FIRST}\n[]\nOutput:\n${FIRST}\n\n${SECOND}`;
  expect(read(text).graphs).toEqual([FIRST, '[]', SECOND]);
  expect(read(`Wrong Answer\n${text}`).graphs).toEqual([FIRST, '[]']);
});

test('a tab marks the inputs of a panel, and is only a title elsewhere', () => {
  const text = `Case 1\n${FIRST}\nThis one broke my BFS ${LOOP}`;
  expect(read(`Wrong Answer\n${text}`).graphs).toEqual([FIRST]);
  expect(() => read(text)).toThrow('node 1 lists itself');
});

test('several graphs may follow one label, and the empty graph a verdict', () => {
  expect(read(`Input: ${FIRST}\n\nsmall: [] ${SECOND}`).graphs).toEqual([FIRST, '[]', SECOND]);
  expect(read(`Input: ${FIRST}\n\nWrong Answer\n[]`).graphs).toEqual([FIRST, '[]']);
});

test('in any mix of places, every graph but an output is read', () => {
  const place = fc.constantFrom(...LOOSE, '\n\nInput: ', '\n\nlone: ', '\n\n', '\n\nOutput: ');
  fc.assert(
    fc.property(fc.array(place, { maxLength: 6 }), (places) => {
      const { graphs } = read(`Input: ${FIRST}${places.map((each) => each + SECOND).join('')}`);
      const wanted = places.filter((each) => !each.includes('Output'));
      expect(graphs).toHaveLength(1 + wanted.length);
    }),
  );
});
