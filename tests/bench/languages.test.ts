import path from 'node:path';
import { Timer } from '../../bench/timer';
import { MAIN_WORKLOADS } from '../../bench/workloads';
import { prepareAttempt } from '../../harness/check/open';
import { DEFAULT_LIMITS as limits } from '../../harness/runner/limits';
import { attemptAt } from '../support/checking';
import { folderWith } from '../support/folder';
import { describeWith } from '../support/languages';

/** The usual answer keeps its map in a field, which is no cache: each call has a new instance. */
const WITH_A_FIELD = {
  python: [
    'a.py',
    `class Solution:
    def __init__(self): self.copies = {}
    def cloneGraph(self, node):
        if node not in self.copies:
            self.copies[node] = Node(node.val)
            self.copies[node].neighbors = [self.cloneGraph(each) for each in node.neighbors]
        return self.copies[node]`,
  ],
  go: [
    'a.go',
    `type Solution struct{ copies [101]*Node }
func (s *Solution) cloneGraph(node *Node) *Node {
	if s.copies[node.Val] == nil {
		made := &Node{Val: node.Val}
		s.copies[node.Val] = made
		for _, each := range node.Neighbors { made.Neighbors = append(made.Neighbors, s.cloneGraph(each)) }
	}
	return s.copies[node.Val]
}`,
  ],
  java: ['../languages/attempts/java/recursive.java'],
  cpp: ['../languages/attempts/cpp/recursive.cpp'],
};

for (const [language, [name, text]] of Object.entries(WITH_A_FIELD)) {
  describeWith(language)(language, () => {
    test.each(['Solution.cloneGraph', null])('times and vets the entry %s', async (entry) => {
      const file = path.join(text ? folderWith({ [name]: text }) : __dirname, name);
      const prepared = await prepareAttempt(attemptAt(file), { purpose: 'time', limits });
      const timer = new Timer({ ...prepared, language, entry } as never, { seed: '133', limits });
      const [workload] = MAIN_WORKLOADS;
      const [timed, vetted] = [await timer.time(workload, 0.001), await timer.vet(workload)];
      timer.close();
      expect(timed).toEqual({ type: 'timed', nanoseconds: expect.any(Number) });
      expect(vetted).toEqual({ type: 'vetted' });
    });
  });
}
