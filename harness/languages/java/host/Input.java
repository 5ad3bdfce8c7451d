import java.util.ArrayList;
import java.util.List;

/** A case's graph, as linked nodes. */
final class Input {
  private final NodeClass nodeClass;
  private final List<Object> nodes = new ArrayList<>();
  private final List<List<Object>> lists = new ArrayList<>();
  private final Object start;

  @SuppressWarnings("unchecked")
  Input(NodeClass nodeClass, Json.Fields testCase) throws ReflectiveOperationException {
    this.nodeClass = nodeClass;
    List<List<Integer>> graph = testCase.at("graph");
    List<Integer> values = testCase.at("values");
    for (int id = 0; id < graph.size(); id++) {
      Object node = nodeClass.make(values == null ? id + 1 : values.get(id));
      nodes.add(node);
      lists.add((List<Object>) nodeClass.neighborsOf(node));
    }
    link(graph);
    start = nodes.isEmpty() ? null : nodes.get(testCase.at("start", 1) - 1);
  }

  Object start() {
    return start;
  }

  void link(List<List<Integer>> graph) {
    for (int id = 0; id < graph.size(); id++) {
      List<Object> list = lists.get(id);
      list.clear();
      for (int next : graph.get(id)) {
        list.add(nodes.get(next - 1));
      }
    }
  }

  /**
   * Calls an entry as the case says, on a new instance, and writes down what came of that. A second
   * call is on the `sameInstance`, or on another.
   */
  Json.Fields cloneWith(Entry entry, Json.Fields testCase, boolean sameInstance) throws Throwable {
    Observer observer = new Observer(nodeClass, nodes, lists);
    List<Object> results = new ArrayList<>();
    Object instance = entry.open();
    results.add(entry.call(instance, start));
    if (testCase.at("twice", false)) {
      results.add(entry.call(sameInstance ? instance : entry.open(), start));
    }
    return Json.object("type", "returned", "observation", observer.observe(results));
  }
}
