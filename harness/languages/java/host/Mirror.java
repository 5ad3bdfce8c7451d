import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedList;
import java.util.List;
import java.util.Set;

/** Recognises a call that is plainly right, and so needs no observation. */
final class Mirror {
  private final NodeClass nodeClass;
  private final List<List<Integer>> graph;
  private final List<Integer> values;
  private final int start;
  private final Set<Object> met;

  Mirror(NodeClass nodeClass, Json.Fields testCase) {
    this.nodeClass = nodeClass;
    graph = testCase.at("graph");
    values = testCase.at("values");
    start = testCase.at("start", 1) - 1;
    met = Collections.newSetFromMap(new IdentityHashMap<>(4 * graph.size()));
  }

  /**
   * Whether the input is unchanged, and each result is a copy that has its lists in the same order
   * and shares nothing. False means unknown, not wrong: send the full observation.
   */
  boolean matches(List<Object> nodes, List<List<Object>> lists, List<Object> results)
      throws IllegalAccessException {
    if (graph.isEmpty()) {
      return results.stream().allMatch(result -> result == null);
    }
    for (int id = 0; id < nodes.size(); id++) {
      if (nodeClass.neighborsOf(nodes.get(id)) != lists.get(id)) {
        return false;
      }
    }
    boolean matches = walk(nodes.get(start), nodes.toArray());
    for (Object result : results) {
      matches = matches && walk(result, new Object[graph.size()]);
    }
    return matches;
  }

  /** Whether the nodes reached from `first` have the right shape. `known` fixes some, by index. */
  private boolean walk(Object first, Object[] known) throws IllegalAccessException {
    boolean[] queued = new boolean[graph.size()];
    List<Integer> queue = new ArrayList<>(List.of(start));
    queued[start] = true;
    known[start] = first;
    for (int head = 0; head < queue.size(); head++) {
      int id = queue.get(head);
      if (!isNewNode(known[id], id)) {
        return false;
      }
      int index = 0;
      for (Object item : (List<?>) nodeClass.neighborsOf(known[id])) {
        int next = graph.get(id).get(index++) - 1;
        if (item == null || known[next] != null && known[next] != item) {
          return false;
        }
        known[next] = item;
        if (!queued[next]) {
          queued[next] = true;
          queue.add(next);
        }
      }
    }
    return queue.size() == graph.size();
  }

  private boolean isNewNode(Object node, int id) throws IllegalAccessException {
    if (!nodeClass.has(node) || !met.add(node)) {
      return false;
    }
    Object value = values == null ? id + 1 : values.get(id);
    return value.equals(nodeClass.valueOf(node))
        && nodeClass.neighborsOf(node) instanceof List<?> list
        && isPlain(list)
        && list.size() == graph.get(id).size()
        && met.add(list);
  }

  /** Any other kind of list could be a view of the input's. */
  private static boolean isPlain(List<?> list) {
    return list.getClass() == ArrayList.class || list.getClass() == LinkedList.class;
  }
}
