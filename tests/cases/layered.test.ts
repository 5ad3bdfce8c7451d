import { checkedFolder } from '../support/checking';
import { folderWith } from '../support/folder';

/** Right on every graph, given the time: it expands a node once for each shortest path to it. */
const MARKS_ON_DEQUEUE = `function cloneGraph(start) {
  const copies = new Map([[null, null]]);
  const queue = start ? [start] : [];
  for (const node of queue) {
    copies.set(node, new Node(node.val));
    queue.push(...node.neighbors.filter((next) => !copies.has(next)));
  }
  for (const [node, copy] of copies) node?.neighbors.forEach((next) => copy.neighbors.push(copies.get(next)));
  return copies.get(start);
}`;

const reportOn = checkedFolder(folderWith({ 'marks-on-dequeue.js': MARKS_ON_DEQUEUE }));

test('a search that marks a node only when it leaves the queue runs past a limit', () => {
  expect(reportOn('marks-on-dequeue').failure.kind).toMatch(/^(timeout|out-of-memory)$/);
});
