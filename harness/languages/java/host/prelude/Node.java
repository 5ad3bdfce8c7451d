import java.util.ArrayList;
import java.util.List;

/** The online judge's node. Its older versions take any List, so this one does too. */
class Node {
  public int val;
  public List<Node> neighbors;

  Node() {
    this(0);
  }

  Node(int number) {
    this(number, new ArrayList<>());
  }

  Node(int number, List<Node> list) {
    val = number;
    neighbors = list;
  }
}
