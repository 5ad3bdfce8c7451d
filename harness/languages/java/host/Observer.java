import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Describes an input and the results of calls on it, as harness/runner/observation.ts says. */
final class Observer {
  private static final int BUDGET_PER_ENTRY = 4;
  private static final int SPARE_BUDGET = 1000;

  private final NodeClass nodeClass;
  private final List<List<Object>> inputLists;
  private final List<Object> nodes;
  private final Map<Object, Integer> nodeIds;
  private final Map<Object, Integer> listIds;
  private final List<List<Object>> lists = new ArrayList<>();
  private int budget = SPARE_BUDGET;
  private boolean cut;

  Observer(NodeClass nodeClass, List<Object> input, List<List<Object>> inputLists,
      List<List<Integer>> graph) {
    this.nodeClass = nodeClass;
    this.inputLists = inputLists;
    nodes = new ArrayList<>(input);
    nodeIds = new IdentityHashMap<>(2 * input.size());
    listIds = new IdentityHashMap<>(2 * input.size());
    for (int id = 0; id < input.size(); id++) {
      nodeIds.put(input.get(id), id);
      listIds.put(inputLists.get(id), id);
      lists.add(new ArrayList<>());
      budget += BUDGET_PER_ENTRY * (graph.get(id).size() + 1);
    }
  }

  Json.Fields observe(List<Object> returned) throws IllegalAccessException {
    List<Object> results = new ArrayList<>();
    List<Object> values = new ArrayList<>();
    List<Object> listOf = new ArrayList<>();
    for (Object result : returned) {
      results.add(nodeRef(result));
    }
    // Reading a list may add to the nodes, which makes this a breadth-first walk.
    for (int id = 0; id < nodes.size(); id++) {
      Object value = nodeClass.valueOf(nodes.get(id));
      values.add(value instanceof Integer || value instanceof Long ? value : describe(value));
      listOf.add(listRef(nodeClass.neighborsOf(nodes.get(id))));
    }
    List<Integer> views = Views.find(nodeClass, nodes, inputLists);
    return Json.object("results", results, "values", values, "listOf", listOf, "lists", lists,
        "views", views, "cut", cut);
  }

  private Object nodeRef(Object value) {
    Integer id = nodeIds.get(value);
    if (id != null) {
      return id;
    }
    if (!nodeClass.has(value)) {
      return describe(value);
    }
    nodeIds.put(value, nodes.size());
    nodes.add(value);
    return nodes.size() - 1;
  }

  private Object listRef(Object value) {
    if (!(value instanceof List<?> list)) {
      return describe(value);
    }
    Integer id = listIds.get(list);
    if (id == null || isSharedByTheJdk(list)) {
      id = lists.size();
      listIds.put(list, id);
      lists.add(new ArrayList<>());
    }
    if (lists.get(id).isEmpty()) {
      read(list, lists.get(id));
    }
    return id;
  }

  private void read(List<?> list, List<Object> items) {
    for (Object item : list) {
      if (budget == 0) {
        cut = true;
        return;
      }
      budget--;
      items.add(nodeRef(item));
    }
  }

  /** The JDK has one of each immutable empty list, so two nodes may rightly have the same one. */
  private static boolean isSharedByTheJdk(List<?> list) {
    return list == Collections.emptyList() || list == List.of() || list == Stream.empty().toList();
  }

  static String describe(Object value) {
    if (value == null) {
      return "null";
    }
    return value instanceof List ? "a list" : "an object of class " + Mishaps.classOf(value);
  }
}
