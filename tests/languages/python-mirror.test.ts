/** Whatever the Python host's shortcut accepts, the full judge does too. */
import { describeWith } from '../support/languages';
import { expectMirrorToBeSound } from '../support/mirror';

/** It clones, then spoils something, or nothing. Each load makes the same choices. */
const SPOILER = `
dice = random.Random(133)
made = []

class View:
    def __init__(self, of, neighbors): self.of, self.neighbors = of, neighbors
    val = property(lambda self: self.of.val)

class Equal(int):
    __eq__ = lambda *_: True

def cloneGraph(node):
    if not node:
        return dice.choice([None, None, 0, Node()])
    copies = {node: Node(node.val)}
    originals = [node]
    for each in originals:
        for other in each.neighbors:
            if other not in copies:
                copies[other] = Node(other.val)
                originals.append(other)
            copies[each].neighbors.append(copies[other])
    a, b = dice.choice(originals), dice.choice(originals)
    x, y = dice.choice([a, copies[a]]), dice.choice([b, copies[b]])
    def swap(old, new):
        for each in copies.values():
            each.neighbors[:] = [new if item is old else item for item in each.neighbors]
        if copies[node] is old: copies[node] = new
    dice.choice([lambda: 0] * 6 + [
        lambda: setattr(x, "val", dice.choice([y.val, x.val + 1, True, "1", Equal(7)])),
        lambda: setattr(x, "neighbors", dice.choice([y.neighbors, x.neighbors[:], tuple(x.neighbors), None])),
        lambda: delattr(x, dice.choice(["val", "neighbors"])),
        lambda: x.neighbors.append(dice.choice([y, None])),
        lambda: x.neighbors and x.neighbors.pop(),
        lambda: x.neighbors.reverse(),
        lambda: x.neighbors and x.neighbors.__setitem__(-1, dice.choice([y, copy.copy(x.neighbors[-1])])),
        lambda: swap(copies[a], dice.choice([a, y, View(a, copies[a].neighbors)])),
        lambda: made and copies.update({node: made[-1]}),
        lambda: copies.update({node: y}),
    ])()
    made.append(copies[node])
    return copies[node]
`;

describeWith('python')('Python', () => {
  test('mirrors no call that has a fault', () => expectMirrorToBeSound('a.py', SPOILER));
});
