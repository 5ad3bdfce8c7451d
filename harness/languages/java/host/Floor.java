import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.List;

/** The least that any clone must do: make the nodes and link them, knowing where each one is. */
final class Floor {
  private final int[][] rows;

  private Floor(List<List<Integer>> graph) {
    rows = new int[graph.size()][];
    for (int id = 0; id < rows.length; id++) {
      rows[id] = graph.get(id).stream().mapToInt(next -> next - 1).toArray();
    }
  }

  static Entry entryFor(List<List<Integer>> graph) throws Throwable {
    MethodType type = MethodType.methodType(Node.class, Node.class);
    MethodHandle call = MethodHandles.lookup().findVirtual(Floor.class, "cloneGraph", type);
    MethodHandle open = MethodHandles.constant(Floor.class, new Floor(graph));
    return new Entry(open, call, new NodeClass(Node.class, "val", "neighbors"));
  }

  Node cloneGraph(Node unread) {
    Node[] nodes = new Node[rows.length];
    for (int id = 0; id < rows.length; id++) {
      nodes[id] = new Node(id + 1, new ArrayList<>(rows[id].length));
    }
    for (int id = 0; id < rows.length; id++) {
      List<Node> neighbors = nodes[id].neighbors;
      for (int next : rows[id]) {
        neighbors.add(nodes[next]);
      }
    }
    return nodes.length == 0 ? null : nodes[0];
  }

  private static final class Node {
    private final int val;
    private final List<Node> neighbors;

    Node(int val, List<Node> neighbors) {
      this.val = val;
      this.neighbors = neighbors;
    }
  }
}
