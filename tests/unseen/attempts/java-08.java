class Solution {
    public Node cloneGraph(Node start) {
        if (start == null) {
            return null;
        }

        // list every node once
        List<Node> originals = new ArrayList<>();
        originals.add(start);
        for (int i = 0; i < originals.size(); i++) {
            for (Node n : originals.get(i).neighbors) {
                if (!originals.contains(n)) {
                    originals.add(n);
                }
            }
        }

        // make the copies
        List<Node> copies = new ArrayList<>();
        for (int i = 0; i < originals.size(); i++) {
            copies.add(new Node(i + 1));
        }

        // connect them
        for (int i = 0; i < originals.size(); i++) {
            for (Node n : originals.get(i).neighbors) {
                copies.get(i).neighbors.add(copies.get(originals.indexOf(n)));
            }
        }
        return copies.get(0);
    }
}
