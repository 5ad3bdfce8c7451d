/** Every attempt in the repository is called on one graph, as it is and traced. */
import fs from 'node:fs';
import path from 'node:path';
import pLimit from 'p-limit';
import { HOME } from '../../harness/home';
import { languageOf } from '../../harness/languages/languages';
import { attemptAt } from '../support/checking';
import { folderWith } from '../support/folder';
import { describeWith, isTested } from '../support/languages';
import { judgedAndTraced, observed, rebuilt } from '../support/tracing';

/** A triangle with a tail. */
const GRAPH = [[2, 3], [1, 3], [1, 2, 4], [3]];

const FOLDERS = [
  'solutions',
  'variants',
  'tests/attempts',
  'tests/languages/attempts',
  'tests/languages/traced',
];

/** Tests, types, and the helpers that an attempt has beside it. */
const NO_ATTEMPT = /\.(test|d)\.ts$|siblings.(?!solution\.)/i;

const DOES_NOT_LOAD = /syntax-error|Must get: load-error/;

/** These tracers keep their steps until the call ends, so a process that dies takes them along. */
const LOSES_ITS_STEPS = /\b(exits\.(py|ts)|runaway-memory\.ts)$/;

/** Python lives to give its steps if it is refused memory before it is seen to use it. */
const MAY_LOSE_ITS_STEPS = /\brunaway-memory\.py$/;

const FILES = FOLDERS.flatMap((folder) =>
  fs
    .readdirSync(path.join(HOME, folder), { recursive: true, encoding: 'utf8' })
    .map((name) => path.join(folder, name)),
).filter((file) => languageOf(file) && isTested(languageOf(file)) && !NO_ATTEMPT.test(file));

const twoAtATime = pLimit(2);
const runs = new Map<string, ReturnType<typeof judgedAndTraced>>();

/** Starts on the next files too, so that two compilers are at work. */
function runOf(file: string) {
  for (const each of FILES.slice(FILES.indexOf(file)).slice(0, 3)) {
    const run = () => judgedAndTraced(attemptAt(path.join(HOME, each)), GRAPH);
    if (!runs.has(each)) runs.set(each, twoAtATime(run));
  }
  return runs.get(file);
}

afterAll(() => Promise.allSettled(runs.values()));

test.each(FILES)('%s ends as it did untraced, and its steps rebuild what it did', async (file) => {
  const run = await runOf(file);
  if (!run) return expect(file + fs.readFileSync(path.join(HOME, file))).toMatch(DOES_NOT_LOAD);
  const { judged, traced } = run;
  if (LOSES_ITS_STEPS.test(file) || (MAY_LOSE_ITS_STEPS.test(file) && typeof traced === 'string')) {
    return expect(traced).toMatch(/before it gave any steps/);
  }
  if (typeof traced === 'string') throw new Error(`There is no trace: ${traced}.`);
  const { trace, end } = traced;
  expect(trace.steps.map(({ type }) => type)).toContain('call');
  const ranOut = judged.overflow || judged.type === 'out-of-memory';
  if (judged.type === 'past-limit' || (ranOut && !end)) {
    expect([trace.cut, end]).toEqual([true, null]);
  } else if (judged.type === 'returned') {
    expect(end).toEqual(judged);
    expect(rebuilt(GRAPH, trace.steps)).toEqual(observed(GRAPH, judged.observation));
  } else {
    expect([end?.type, end?.['places']?.[0]]).toEqual([judged.type, judged.places?.[0]]);
  }
});

/** A line that ends "gives make, no link" must give a step of the one type, and none of the other. */
test.each(FILES.filter((file) => file.includes('traced')))(
  'each line of %s gives the steps that it says',
  async (attempt) => {
    const { steps } = (await runOf(attempt)).traced['trace'];
    const folder = path.join(HOME, path.dirname(attempt));
    const names = attempt.includes('siblings') ? fs.readdirSync(folder) : [path.basename(attempt)];
    const told = steps.map(({ file, line, type }) => `${path.basename(file)}:${line} ${type}`);
    const claims = names.flatMap((name) =>
      fs
        .readFileSync(path.join(folder, name), 'utf8')
        .split(/\r?\n/)
        .flatMap((text, index) =>
          (/\/\/ gives (.*)$/.exec(text)?.[1].split(', ') ?? []).map(
            (claim) => `${name}:${index + 1} ${claim}`,
          ),
        ),
    );
    const isTrue = (claim) => told.includes(claim.replace(' no ', ' ')) !== claim.includes(' no ');
    expect(claims).not.toEqual([]);
    expect(claims.filter((claim) => !isTrue(claim))).toEqual([]);
  },
);

async function traceOf(name: string, text: string, before = []) {
  const attempt = attemptAt(path.join(folderWith({ [name]: text }), name));
  return (await judgedAndTraced(attempt, GRAPH, before)).traced;
}

describeWith('go')('in Go', () => {
  const withBody = (body: string) => `func cloneGraph(node *Node) *Node {\n${body}\nreturn node\n}`;

  test('a goroutine is a reason to give no steps', async () => {
    const body = 'done := make(chan bool)\ngo func() { done <- true }()\n<-done';
    expect(await traceOf('a.go', withBody(body))).toBe('it runs in more than one thread');
  });

  test('so is a probe that does not compile', async () => {
    const body = 'wide := map[int64]int{}\nwide[1] = 1';
    expect(await traceOf('a.go', withBody(body))).toMatch(/did not compile .* at line 3$/);
  });

  test("a loop's counter is set once, and then updated", async () => {
    const { steps } = (await traceOf('a.go', withBody('for i := 0; i < 3; i++ {}')))['trace'];
    const assigned = steps.filter(({ type }) => type === 'assign');
    expect(assigned.map(({ value, update = false }) => [value, update])).toEqual([
      ['0', false],
      ['1', true],
      ['2', true],
    ]);
  });

  test('a global that earlier calls have filled is left over, and a local never is', async () => {
    const types = 'type pair struct{ node *Node }\nvar seen []*Node\n';
    const body = 'stack := []*Node{node}\nseen = append(seen, stack[0])';
    const { leftovers } = (await traceOf('a.go', types + withBody(body), [[[]]]))['trace'];
    expect(leftovers).toMatchObject([{ name: 'seen', line: 2 }]);
  });
});

describeWith('java')('in Java', () => {
  const withBody = (body: string) =>
    `class Solution { public Node cloneGraph(Node node) {\n${body}\nreturn node; } }`;

  test('a thread is a reason to give no steps', async () => {
    const body = 'java.util.concurrent.CompletableFuture.runAsync(() -> node.hashCode()).join();';
    expect(await traceOf('a.java', withBody(body))).toBe('it runs in more than one thread');
  });

  test("an error's words do not name a probe", async () => {
    const { steps } = (await traceOf('a.java', withBody('Set<Node> s = null; s.size();')))['trace'];
    expect(steps.at(-1).text).toBe('NullPointerException: Cannot invoke "java.util.Set.size()"');
  });
});

describeWith('cpp')('in C++', () => {
  test('a static local that earlier calls have filled is left over', async () => {
    const body = 'static vector<Node*> seen;\nseen.push_back(node);\nreturn node;';
    const text = `class Solution { public: Node* cloneGraph(Node* node) {\n${body} } };`;
    const { leftovers } = (await traceOf('a.cpp', text, [[[]]]))['trace'];
    expect(leftovers).toMatchObject([{ name: 'seen', line: 2 }]);
  });
});
