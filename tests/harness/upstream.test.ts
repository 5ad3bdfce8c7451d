/** Where the line that goes wrong got its values. */
import { checkedFolder } from '../support/checking';
import { folderWith } from '../support/folder';
import { isTested } from '../support/languages';

const ATTEMPTS = {
  'variable.js': [
    `function cloneGraph(node) {
      if (!node) return null;
      const value = node.val + 1;
      const each = 'hidden below';
      return new Node(value, [].map((each) => each));
    }`,
    [[3, 'last set value, which line 5 uses']],
  ],
  'parameter.js': [
    `function cloneGraph(node) {
      const value = 7;
      function make(value) {
        return new Node(value);
      }
      return node && make(2);
    }`,
    [],
  ],
  'helper.js': [
    `function cloneGraph(node) {
      const twice = (value) => 2 * value;
      return node && new Node(twice(node.val));
    }`,
    [],
  ],
  'contents.py': [
    `def cloneGraph(node):
      links = []
      for each in node.neighbors if node else []:
          links.append(each)
      return node and Node(node.val, links)`,
    [[4, 'last added to links, which line 5 uses']],
  ],
  'no-round.py': [
    `def cloneGraph(node):
      if not node: return None
      other = [last for last in node.neighbors]
      for last in node.neighbors:
          other = last
      return Node(last.val)`,
    [],
  ],
};

const tested = Object.entries(ATTEMPTS).filter(
  ([file]) => file.endsWith('.js') || isTested('python'),
);
const reportOn = checkedFolder(
  folderWith(Object.fromEntries(tested.map(([file, [source]]) => [file, source]))),
);

test.each(tested)(
  'names only the lines that were seen to feed the fault in %s',
  (file, [, fed]) => {
    const { lines } = reportOn(file.slice(0, -3)).failure;
    const sources = lines.filter(({ note }) => note.startsWith('last '));
    expect(sources.map(({ line, note }) => [line, note])).toEqual(fed);
  },
);
