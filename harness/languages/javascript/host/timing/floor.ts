import type { Graph } from '../../../../../cases/graph';
import type { Node } from '../../node';

/** The least that any clone must do: make the nodes and link them, knowing where each one is. */
export function floorFor(graph: Graph, NodeClass: typeof Node): () => Node {
  return () => {
    const nodes = new Array<Node>(graph.length);
    for (let id = 0; id < graph.length; id++) {
      nodes[id] = new NodeClass(id + 1, new Array<Node>(graph[id].length));
    }
    for (let id = 0; id < graph.length; id++) {
      const row = graph[id];
      const { neighbors } = nodes[id];
      for (let index = 0; index < row.length; index++) neighbors[index] = nodes[row[index] - 1];
    }
    return nodes[0];
  };
}
