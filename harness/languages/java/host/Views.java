import java.util.ArrayList;
import java.util.ConcurrentModificationException;
import java.util.List;

/** Finds the new nodes whose list is a view of one of the input's. */
final class Views {
  private Views() {}

  /** Adds an item to each input list, sees which other lists change, and takes it out again. */
  static List<Integer> find(NodeClass nodeClass, List<Object> nodes, List<List<Object>> inputLists)
      throws IllegalAccessException {
    int[] sizes = new int[nodes.size()];
    for (int id = inputLists.size(); id < sizes.length; id++) {
      sizes[id] = sizeOf(nodeClass.neighborsOf(nodes.get(id)));
    }
    for (List<Object> list : inputLists) {
      list.add(nodes.get(0));
    }
    List<Integer> views = new ArrayList<>();
    for (int id = inputLists.size(); id < sizes.length; id++) {
      if (sizes[id] != sizeOf(nodeClass.neighborsOf(nodes.get(id)))) {
        views.add(id);
      }
    }
    for (List<Object> list : inputLists) {
      list.remove(list.size() - 1);
    }
    return views;
  }

  private static int sizeOf(Object neighbors) {
    try {
      return neighbors instanceof List<?> list ? list.size() : 0;
    } catch (ConcurrentModificationException subListOfChangedList) {
      return -1;
    }
  }
}
