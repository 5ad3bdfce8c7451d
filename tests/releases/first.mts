/** Written against the first release, which judged JavaScript and TypeScript. Never to be updated. */
import {
  _Node,
  type AttemptReport,
  buildGraph,
  type FailureKind,
  type FailureReport,
  type Family,
  generateGraph,
  type Graph,
  InputError,
  judgeFile,
  type JudgeOptions,
  type Limits,
  Node,
  parseGraphs,
  type ParseOptions,
  serializeGraph,
  type Shape,
  type TraitName,
} from 'clone-graph-kata';

const [shape, family]: [Shape, Family] = ['path', 'sparse'];
const graphs: Graph[] = [generateGraph(shape, 3), generateGraph(family, 120, 'seed')];
const reading: ParseOptions = { source: 'notes', anyGraph: true };
const start: Node | null = buildGraph(parseGraphs('[[2],[1]]', reading)[0]);
const alone: _Node = new Node(1, []);

const limits: Limits = { time: 20, totalTime: 100, memory: 512 };
const options: JudgeOptions = { seed: 'seed', graphs, limits };
const [right]: AttemptReport[] = await judgeFile('right.js', options);
const [wrong] = await judgeFile('wrong.js');

const row: [string, string, string | null, 'pass' | 'fail', number, string[]] = [
  right.name,
  right.file,
  right.entry,
  right.verdict,
  right.cases,
  right.notes,
];
const deep: boolean = right.traits!.deep;
const others = [
  'any-start',
  'any-values',
  'duplicate-values',
  'self-loops',
  'parallel-edges',
  'directed',
  'keeps-order',
  'repeatable',
] satisfies TraitName[];
const answers: boolean[] = others.map((trait) => right.traits![trait]);

const failure: FailureReport = wrong.failure!;
const kind: FailureKind = failure.kind;
const words: string[] = [failure.message, failure.hint, failure.printed];
const inputs: (Graph | null)[] = [failure.graph, ...failure.before];
const place: { file: string; line: number } | null = failure.at;
const refusal: unknown = await judgeFile('missing.js').catch((error) => error);

export const results = {
  lists: [serializeGraph(start), serializeGraph(alone)],
  row: row.slice(0, 4),
  traits: [deep, ...answers],
  failure: [kind, words.length, inputs, place],
  isRefused: refusal instanceof InputError,
};
