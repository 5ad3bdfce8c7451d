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

  List<Object> nodes() {
    return nodes;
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

  /** Calls an entry on a new instance, as the case says. A second call is on the same one. */
  List<Object> cloneWith(Entry entry, Json.Fields testCase) throws Throwable {
    Object instance = entry.open();
    return repeated(() -> entry.call(instance, start), testCase);
  }

  /** Clones once, or twice if the case says so. */
  static List<Object> repeated(Cloning cloning, Json.Fields testCase) throws Throwable {
    List<Object> results = new ArrayList<>();
    results.add(cloning.once());
    if (testCase.at("twice", false)) {
      results.add(cloning.once());
    }
    return results;
  }

  /** The reply to a call on this input: "mirrored", or else the observation. */
  Json.Fields report(List<Object> results, Json.Fields testCase, boolean brief)
      throws IllegalAccessException {
    if (brief && new Mirror(nodeClass, testCase).matches(nodes, lists, results)) {
      return Json.object("type", "mirrored");
    }
    Observer observer = new Observer(nodeClass, nodes, lists, testCase.at("graph"));
    return Json.object("type", "returned", "observation", observer.observe(results));
  }

  interface Cloning {
    Object once() throws Throwable;
  }
}
