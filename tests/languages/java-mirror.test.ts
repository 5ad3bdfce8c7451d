/** Whatever the Java host's shortcut accepts, the full judge does too. */
import { describeWith } from '../support/languages';
import { expectMirrorToBeSound } from '../support/mirror';

const SPOILER = `class Solution {
    static Random dice = new Random(133);
    static Node last;

    public Node cloneGraph(Node node) {
        if (node == null) return dice.nextBoolean() ? null : last;
        Map<Node, Node> copies = new HashMap<>(Map.of(node, new Node(node.val)));
        List<Node> all = new ArrayList<>(List.of(node));
        for (int at = 0; at < all.size(); at++) {
            for (Node next : all.get(at).neighbors) {
                if (copies.putIfAbsent(next, new Node(next.val)) == null) all.add(next);
                copies.get(all.get(at)).neighbors.add(copies.get(next));
            }
        }
        for (Node each : List.copyOf(all)) all.add(copies.get(each));
        Node one = all.get(dice.nextInt(all.size())), other = all.get(dice.nextInt(all.size()));
        List<Node> list = one.neighbors;
        int roll = dice.nextInt(18);
        if (roll == 0) one.val++;
        if (roll == 1) one.neighbors = other.neighbors;
        if (roll == 2) one.neighbors = other.neighbors.subList(0, other.neighbors.size());
        if (roll == 3) one.neighbors = new ArrayList<>(list);
        if (roll == 4) list.add(other);
        if (roll == 5) Collections.reverse(list);
        if (roll == 6) return other;
        if (roll == 7) return last;
        if (!list.isEmpty()) {
            Node first = list.get(0);
            if (roll == 8) list.remove(0);
            if (roll == 9) list.set(0, other);
            if (roll == 10) list.set(0, null);
            if (roll == 11) list.set(0, new Node(first.val, new ArrayList<>(first.neighbors)));
        }
        return last = copies.get(node);
    }
}`;

describeWith('java')('Java', () => {
  test('mirrors no call that has a fault', () => expectMirrorToBeSound('a.java', SPOILER));
});
