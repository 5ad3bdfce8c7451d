import { generateGraph } from '../../cases/generate';
import { load } from '../../harness/check/load';
import { DEFAULT_LIMITS } from '../../harness/runner/limits';
import { Runner } from '../../harness/runner/runner';
import { describeWith } from '../support/languages';
import { expectMirrorToBeSound } from '../support/mirror';
import { attempt, WALK } from './go-sources';

const SPOILER = `${WALK}
var dice = rand.New(rand.NewSource(133))
var last *Node

func cloneGraph(node *Node) (result *Node) {
	if node == nil {
		return []*Node{nil, last}[dice.Intn(2)]
	}
	defer func() { last = result }()
	copies := map[*Node]*Node{}
	result = walk(node, copies)
	all, listed := []*Node{node}, map[*Node]bool{nil: true, node: true}
	for at := 0; at < len(all); at++ {
		for _, next := range append([]*Node{copies[all[at]]}, all[at].Neighbors...) {
			if !listed[next] {
				all, listed[next] = append(all, next), true
			}
		}
	}
	one, other := all[dice.Intn(len(all))], all[dice.Intn(len(all))]
	list := one.Neighbors
	switch roll := dice.Intn(20); {
	case roll == 0:
		one.Val++
	case roll == 1:
		one.Neighbors = other.Neighbors
	case roll == 2:
		one.Neighbors = append(list, other)
	case roll == 3:
		return other
	case roll == 9:
		return last
	case len(list) == 0:
	case roll == 4:
		one.Neighbors = list[1:]
	case roll == 5:
		list[0] = other
	case roll == 6:
		list[0] = nil
	case roll == 7 && list[0] != nil:
		twin := *list[0]
		twin.Neighbors = append([]*Node{}, twin.Neighbors...)
		list[0] = &twin
	case roll == 8:
		list[0], list[len(list)-1] = list[len(list)-1], list[0]
	}
	return result
}`;

describeWith('go')("Go's host", () => {
  const runner = new Runner({ limits: DEFAULT_LIMITS, outputCap: 0 });
  afterAll(() => runner.close());

  const ask = async (request) => (await runner.ask(request)).outcome as never;

  test('mirrors no call that has a fault', () => expectMirrorToBeSound('a.go', SPOILER));

  test('times, weighs and vets an entry and the floor', async () => {
    const source = { file: '/nowhere/mine.go', text: attempt(), language: 'go' as const };
    await load(source, { purpose: 'time', limits: DEFAULT_LIMITS }, runner);
    const weights = [];
    for (const [slot, entry] of ['cloneGraph', null].entries()) {
      await ask({ type: 'stage', slot, entry, graph: generateGraph('cycle', 100) });
      expect((await ask({ type: 'time', slot, seconds: 0.001 })).nanoseconds).toBeGreaterThan(100);
      weights.push(await ask({ type: 'weigh', slot }));
    }
    const [own, floor] = weights;
    // A node takes 32 bytes and its list 16, where a pointer has 8.
    expect(floor.retained / 100).toBeCloseTo(48, -1);
    expect(own.retained / 100).toBeCloseTo(48, -1);
    expect(own.allocated).toBeGreaterThan(floor.allocated);
    const star = { graph: generateGraph('star', 100) };
    expect(await ask({ type: 'vet', slot: 0, case: star })).toEqual({ type: 'mirrored' });
  });
});
