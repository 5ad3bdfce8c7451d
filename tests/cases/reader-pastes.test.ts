import { parseCommentedGraphs, parseGraphs } from '../../cases/reader/parse-graphs';

const IN = '[[2],[1]]';
/** Legal, so that reading it as an input would go unnoticed. */
const OUT = '[[2],[1,3],[2]]';
const PAIR = [[2], [1]];
const LONE = [[]];

const CODE = `class Solution:
    def cloneGraph(self, node):
        seen = {}
        todo = [node]
        return seen[node]
adjList = ${OUT}
`;

test.each([
  `Your input ${IN}\nOutput (4 ms): ${OUT}\nExpected (0 ms): ${OUT}`,
  `Input:\nadjList=${IN}\n\nYour Output:\n${OUT}\n\nCorrect answer:\n${OUT}`,
  `Wrong Answer\n3 / 22 testcases passed\n\nInput\nUse Testcase\nedges =\n${IN}\n\nOutput\n${OUT}\nExpected\n${OUT}`,
  `Accepted\nRuntime: 41 ms\nCase 1\nCase 2\nInput\nedges =\n${IN}\nStdout\n[]\ninput: ${OUT}\n{ val: 1 }\nOutput\n${OUT}`,
  `Runtime Error\nLine 4: seen = {};\nNode[] all\n    at f (a.js:4:2)\nLast Executed Input\nOpen Testcase\nedges =\n${IN}`,
  `Time Limit Exceeded\nLast executed input: ${IN}\nstdout:\n1\n2\n${OUT}`,
  `Testcase\nTest Result\nCase 1\nCase 2\n+\nedges =\n${IN}\nSource`,
  `Testcase\n${IN}\nYour answer\n${OUT}\nExpected answer\n${OUT}`,
  `✘ Wrong Answer\n✘ Testcase: '${IN}'\n✘ Answer: ${OUT}\n✘ Expected Answer: ${OUT}`,
  `解答失败:\n\t测试用例:${IN}\n\t测试结果:${OUT}\n\t期望结果:${OUT}`,
  `Input\n${IN}\nOutput\nDiff\n${OUT}`,
  `Input: ${IN}\nOutput: [[2],[1,3],[2...\nExpected: ${OUT}`,
  `解答错误\n执行用时: 52 ms\n输入\nedges =\n${IN}\n标准输出\n[]\n输出\n${OUT}\n预期结果\n${OUT}`,
  `执行出错\n最后执行的输入\n添加到测试用例\nedges =\n${IN}`,
  `### Input\n\n\`\`\`\n${IN}\n\`\`\`\n\n### Output\n\n\`\`\`\n${OUT}\n\`\`\``,
  `# Input\n${IN}\n# Expected output\n${OUT}`,
  `Input: ${IN}\nfunction f(n) {\n  switch (n) {\n    case 0: return [];\n  }\n}`,
  `Constraints:\n1 <= n\nTestcase\nCase 1\nedges =\n${IN}`,
  `Input\na pair: ${IN}\nExplanation: two nodes\nExpected\n${OUT}`,
  `Input: the pair, from the first example ${IN}`,
  `A pair ${IN}\nInput`,
  `\x1b[32mInput\x1b[0m\0\n${IN}\n\x1b[1;31mOutput\x1b[0m\n${OUT}`,
  `Example 1: Input: adjList = ${IN} Output: ${OUT}`,
  `Copy the graph. Input: ${IN} Output: ${OUT}`,
  `Input\n${IN}\nStdout\n1\n\n${OUT}\nOutput\n${OUT}`,
  `Input: ${IN}\nclass A {\n  int[][] a = {{2,4},{1,3}};\n  A()\n  {}\n}`,
  `133. Clone Graph\n9.8K\n412\nclass Node {\n  List<Node> next;\n}\nExample 1:\n\nInput: adjList = ${IN}\nOutput: ${OUT}\n\nConstraints:\n\nA size in\n[0, 100]\n1 <= val\n${CODE}`,
  `{"input":${IN},"output":${OUT},"ok":false,"ms":[0.5,1e3],"note":"a \\"b\\" “c”"}`,
  `[{"adjList":"${IN}\\n"}]`,
  `{"edges":${IN},"expected":{"edges":${OUT}}}`,
  `{"tags":["graph"],"suite":{"cases":[{"input":{"adjList":${IN}}}]},"expected":[{"edges":${OUT}}]}`,
  `{"input":"adjList = ${IN}","about":"Two. Input: ${OUT}"}`,
  `[\n  {\n    input: ${IN},\n    output: ${OUT},\n  },\n]`,
  `{'input': ['${IN}'], 'passed': True, 'error': None}`,
  `{"input":${IN},"note":"say “hi”"}`,
  `{"input":${IN},"note":"one\\nthen “two” \\n and “three” too"}`,
  `{'note':'it\\'s small','input':${IN}}`,
  `{"ms":[12.25,1e-10,1e+5],"input":${IN}}`,
  `{"input":"\\u005b[2],\\t[1]]"}`,
  `{"input":"# a pair\\n${IN}"}`,
  `{"input":"# a pair\\r${IN}"}`,
  `{"$id":"a","input":${IN}}`,
  `[[{"input":${IN}}]]`,
  `{"about":{"size":2},"suite":{"name":"a","case":{"input":${IN}}}}`,
  `/* not ${OUT} */ ${IN}`,
  `Week 12\n12 nodes\nStart at node 1:\nNode 1: a leaf\n${IN}`,
  `{  1,2#  2,1}`,
  `// @lcpr  case = start\n// {10,11#11,10}\\n\n// @lcpr  case = end`,
  `// @lcpr case=start\n//\n// @lcpr case=end\n${IN}`,
  `${CODE}# @lcpr case=start\n# ${IN}\\n\n# @lcpr case=end`,
])('reads only the input of %j', (text) => {
  expect(parseGraphs(text)).toEqual([PAIR]);
});

test.each([
  `Your input\n${IN}\n[[]]\nOutput\n${OUT}\n${OUT}\nExpected\n${OUT}\n${OUT}`,
  `Accepted\nCase 1\nedges =\n${IN}\nStdout\n[]\nCase 2\nedges =\n[[]]`,
  `{"input":${IN}}\n{"input":"[[]]"}`,
  `${IN}\n{"$id":"1","val":1,"neighbors":[],"input":3}`,
  `${IN}\n// @lcpr case=start\n// [[]]\\n\n// @lcpr case=end`,
  `-- @lcpr case=start\n-- ${IN}\\n\n-- @lcpr case=end\n[[]]`,
  `Case 1: ${IN}\nthe lone node [[]]`,
  `Input: ${IN}\nOutput: ${OUT}\n\nlone: [[]]`,
  `# Input: ${OUT}\n${IN}\n\nWrong Answer\nInput: [[]]`,
  `Input: ${IN}\n\nThis one broke my BFS [[]]`,
  `A pair is written ${IN}, say.\n\nInput: [[]]`,
  `Input: ${IN}\n\nWrong Answer\n[[]]`,
  `Input: ${IN}\nStdout\n${OUT}\n\nlone: [[]]`,
  `Input: ${IN}\n${CODE}\nIt fails on [[]] too.`,
  `Input: ${IN}\nOutput: ${OUT}\n\nConstraints:\n\nA size in\n[0, 100]\n\nMine:\n[[]]`,
  `输入：${IN}\n输出：${OUT}\n\n提示：\n\n[[]]`,
  `# result\n${IN}\n# stdout\n[[]]`,
])('reads both inputs of %j', (text) => {
  expect(parseGraphs(text)).toEqual([PAIR, LONE]);
});

test.each([
  '// %',
  '# %',
  '-- %',
  ';; %',
  ' * %',
  '/* % */',
  '/*%*/',
  '(* % *)',
  '<!-- % -->',
  '%',
])('reads cases in comments like %j', (form) => {
  const lines = ['@lcpr case=start', '[[2],', '[1]]\\n', '@lcpr case=end'];
  const comments = lines.map((line) => form.replace('%', line)).join('\n');
  expect(parseCommentedGraphs(`Input: ${OUT}\n${CODE}${comments}`)).toEqual([PAIR]);
  expect(parseGraphs(`${CODE}${comments}`)).toEqual([PAIR]);
});

test.each([
  `{"inputs":${IN},"adjList":${OUT}}`,
  `{"adjacency_list":${IN},"edges":${OUT}}`,
  `{"edges":${IN},"graph":${OUT}}`,
  `{"graph":${IN}}`,
  ...[
    'my input',
    'input size',
    'my adjList',
    'adjList2',
    'hedges',
    'edges2',
    'subgraph',
    'graph2',
  ].map((other) => `{"${other}":${OUT},"graph":${IN}}`),
  ...['result', 'out', 'want', 'got', 'copy', 'clone', 'actual', 'my answer', 'stdout'].map(
    (output) => `{"${output}":{"edges":${OUT}},"case":{"edges":${IN}}}`,
  ),
  `{"outer":{"edges":${IN}}}`,
  `{"layout":{"edges":${IN}}}`,
])('takes the right field of %s', (text) => {
  expect(parseGraphs(text)).toEqual([PAIR]);
});

test.each([
  ['{"input":5}', 'this "input" is not a graph'],
  ['{"input":null}', 'this "input" is not a graph'],
  ['{"name":"a"}', 'this object has no "input"'],
  [`[${IN},5]`, 'this list of graphs also holds 5'],
  [`# @lcpr case=start\n# ${IN}`, 'this case never ends'],
  [`@lcpr case=start\n@lcpr  case=start\n${IN}\n@lcpr case=end`, 'text:1: this case never ends'],
  [`[[${IN}]]`, 'node 1 lists something that is no number'],
  ['["a"]', 'the neighbours of node 1 are not a list'],
  ['{"input":"{1\\t2}"}', 'expected ",", "#" or "}"'],
  ['{"val":1}', 'this object has no "$id"'],
  ['{"neighbors":[]}', 'this object has no "$id"'],
  ['{"$id":"1"}', 'this object has no whole number'],
  ['{"$id":"1","val":"1","neighbors":[]}', 'this object has no whole number'],
])('refuses %j', (text, message) => {
  expect(() => parseGraphs(text)).toThrow(message);
});

test('keeps the order of commented cases and others, and holds them to the rules', () => {
  const commented = (graph) => `# @lcpr case=start\n# ${graph}\n# @lcpr case=end\n`;
  expect(parseGraphs(`${commented(IN)}${commented('[]')}[[]]`)).toEqual([PAIR, [], LONE]);
  expect(() => parseCommentedGraphs(commented('[[1]]'))).toThrow('text:2: node 1 lists itself');
});
