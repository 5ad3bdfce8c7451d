import path from 'node:path';
import { TimingProcess } from '../../bench/timing-process';
import { MAIN_WORKLOADS } from '../../bench/workloads';
import { prepareAttempt } from '../../harness/check/open';
import { DEFAULT_LIMITS as limits } from '../../harness/runner/limits';
import { variantFile } from '../../harness/variants';
import { attemptAt } from '../support/checking';
import { folderWith } from '../support/folder';
import { describeWith } from '../support/languages';

/** Go's variant makes its own instance, so this one leaves that to the host. */
const GO_METHOD = `type Solution struct{ copies [101]*Node }
func (s *Solution) cloneGraph(node *Node) *Node {
	if s.copies[node.Val] == nil {
		made := &Node{Val: node.Val}
		s.copies[node.Val] = made
		for _, each := range node.Neighbors { made.Neighbors = append(made.Neighbors, s.cloneGraph(each)) }
	}
	return s.copies[node.Val]
}`;

// The usual answer keeps its map in a field, which is no cache: each call has a new instance.
for (const language of ['python', 'go', 'java', 'cpp'] as const) {
  describeWith(language)(language, () => {
    test.each(['Solution.cloneGraph', null])('times and checks the entry %s', async (entry) => {
      const file =
        language === 'go'
          ? path.join(folderWith({ 'a.go': GO_METHOD }), 'a.go')
          : variantFile('class-visit-map', language);
      const prepared = await prepareAttempt(attemptAt(file), { purpose: 'time', limits });
      const host = new TimingProcess({ ...prepared, language, entry } as never, {
        seed: '133',
        limits,
      });
      const [workload] = MAIN_WORKLOADS;
      const [timed, checked] = [await host.time(workload, 0.001), await host.checkCopies(workload)];
      const memory = await host.measureMemory(workload);
      host.close();
      expect(timed).toEqual({ type: 'timed', nanoseconds: expect.any(Number) });
      expect(checked).toEqual({ type: 'checked' });
      expect(memory.retained).toBeGreaterThan(workload.nodes * 16);
    });
  });
}
