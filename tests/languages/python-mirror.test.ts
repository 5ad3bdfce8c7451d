/** Whatever the Python host's shortcut accepts, the full judge does too. */
import fc from 'fast-check';
import path from 'node:path';
import { Random } from '../../cases/random';
import * as vary from '../../cases/variations';
import { attemptAt } from '../../harness/check/discover';
import { openAttempt } from '../../harness/check/open';
import { DEFAULT_LIMITS } from '../../harness/runner/limits';
import { Runner } from '../../harness/runner/runner';
import { legalGraph } from '../support/arbitraries';
import { folderWith } from '../support/folder';
import { describeWith } from '../support/languages';

/** It clones, then spoils something, or nothing. Each load makes the same choices. */
const SPOILER = `
dice = random.Random(133)
made = []

class View:
    def __init__(self, of, neighbors): self.of, self.neighbors = of, neighbors
    val = property(lambda self: self.of.val)

class Equal(int):
    __eq__ = lambda *_: True

def cloneGraph(node):
    if not node:
        return dice.choice([None, None, 0, Node()])
    copies = {node: Node(node.val)}
    originals = [node]
    for each in originals:
        for other in each.neighbors:
            if other not in copies:
                copies[other] = Node(other.val)
                originals.append(other)
            copies[each].neighbors.append(copies[other])
    a, b = dice.choice(originals), dice.choice(originals)
    x, y = dice.choice([a, copies[a]]), dice.choice([b, copies[b]])
    def swap(old, new):
        for each in copies.values():
            each.neighbors[:] = [new if item is old else item for item in each.neighbors]
        if copies[node] is old: copies[node] = new
    dice.choice([lambda: 0] * 6 + [
        lambda: setattr(x, "val", dice.choice([y.val, x.val + 1, True, "1", Equal(7)])),
        lambda: setattr(x, "neighbors", dice.choice([y.neighbors, x.neighbors[:], tuple(x.neighbors), None])),
        lambda: delattr(x, dice.choice(["val", "neighbors"])),
        lambda: x.neighbors.append(dice.choice([y, None])),
        lambda: x.neighbors and x.neighbors.pop(),
        lambda: x.neighbors.reverse(),
        lambda: x.neighbors and x.neighbors.__setitem__(-1, dice.choice([y, copy.copy(x.neighbors[-1])])),
        lambda: swap(copies[a], dice.choice([a, y, View(a, copies[a].neighbors)])),
        lambda: made and copies.update({node: made[-1]}),
        lambda: copies.update({node: y}),
    ])()
    made.append(copies[node])
    return copies[node]
`;

const VARIATIONS = [
  (graph) => ({ graph }),
  (graph) => ({ graph, twice: true }),
  (graph) => ({ graph, ordered: true }),
  vary.startingElsewhere,
  vary.withRepeatedValues,
  vary.withSelfLoops,
  vary.withParallelEdges,
  vary.withOneWayEdges,
];

describeWith('python')('Python', () => {
  test('a call that is mirrored has no fault', async () => {
    const random = new Random('133');
    const graphs = fc.sample(legalGraph(1, 6), 4000);
    const cases = graphs.map((graph, at) =>
      at % 100 ? random.pick(VARIATIONS)(graph, random) : { graph: [] },
    );
    const runner = new Runner({ limits: DEFAULT_LIMITS, outputCap: 0 });
    const file = path.join(folderWith({ 'a.py': SPOILER }), 'a.py');
    const [subject] = (await openAttempt(attemptAt(file), runner)).subjects;
    const callAll = async (brief) => {
      const calls = [];
      // A spoilt input may make the second of two calls throw, which ends a run of calls.
      while (calls.length < cases.length) {
        for await (const call of subject.calls(cases.slice(calls.length), { brief }))
          calls.push(call);
      }
      return calls;
    };
    const [brief, full] = [await callAll(true), await callAll(false)];
    runner.close();

    const mirrored = full.filter((_, at) => brief[at].outcome.type === 'mirrored');
    expect(mirrored.filter(({ fault }) => fault)).toEqual([]);
    expect(mirrored.length).toBeGreaterThan(1000);
    expect(full.filter(({ fault }) => fault).length).toBeGreaterThan(1000);
  });
});
