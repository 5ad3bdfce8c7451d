import { spawnSync } from 'node:child_process';
import { CPP } from '../../harness/languages/cpp/cpp';
import { kataJson } from '../support/binary';
import { folderWith } from '../support/folder';
import { describeWith } from '../support/languages';
import { testShapes } from '../support/shapes';

/** A correct class, whose method runs `first` on line 6. */
const attempt = (first = '') => `class Solution {
    unordered_map<Node*, Node*> copies;
public:
    Node* cloneGraph(Node* node) {
        if (!node) return nullptr;
        ${first}
        if (copies.count(node)) return copies[node];
        Node* copy = copies[node] = new Node(node->val);
        for (Node* next : node->neighbors) copy->neighbors.push_back(cloneGraph(next));
        return copy;
    }
};
`;

const PASTED = `#include <bits/stdc++.h>
#include "graph.h"
struct Node {
    int val;
    vector<Node*> neighbors;
    explicit Node(int val) : val(val) {}
};
${attempt('new int[9];')}int main() { return *(int*)0; }`;

const FREE = `UndirectedGraphNode* walk(UndirectedGraphNode* node, map<int, UndirectedGraphNode*>& copies) {
    auto& copy = copies[node->label];
    if (copy) return copy;
    copy = new UndirectedGraphNode(node->label);
    for (auto next : node->neighbors) copy->neighbors.push_back(walk(next, copies));
    return copy;
}
UndirectedGraphNode* cloneGraph(UndirectedGraphNode* node) {
    map<int, UndirectedGraphNode*> copies;
    return node ? walk(node, copies) : NULL;
}`;

const RIGHT = {
  '133. pasted': [PASTED, /graph\.h/],
  'free-function': [Buffer.from(`\ufeff// 图\r\n${FREE}`, 'utf16le')],
  'method-alone': [FREE.replace('* cloneGraph', '* Solution::cloneGraph')],
  'another-site': [
    FREE.replaceAll('UndirectedGraphNode', 'graphNode').replace(/label/g, 'data'),
    /does not define graphNode/,
    /has data and neighbors/,
  ],
  'bit-fields': [
    `struct Slot { unsigned made : 1; unsigned linked : 1; };\n${attempt("Slot slot{}; int big = 1'000;")}`,
  ],
  conditions: [
    `#ifdef LOCAL\nstruct Node {};\n#endif\n#if 0\n${attempt('return node;')}#else\n${attempt()}#endif`,
  ],
  'names-of-the-library': [
    `int index[9];\nstd::string data;\nint count = 0;\n${attempt('index[0] = ::count + data.size();').replace('unordered', 'std::unordered')}`,
  ],
  'test-case': [
    `${attempt()}TEST_CASE("empty") {\n  REQUIRE(!Solution().cloneGraph(nullptr));\n}`,
    /Demo code on line 13/,
  ],
  'failing-main': [`${attempt()}int main() { show(build()); }`, /Demo code on line 13/],
  'demo-never-defined': [
    `Node* build();\n${attempt()}Node* graph = build();`,
    /build\(\) is declared, but never defined/,
  ],
  'defined-twice': [attempt('return node;') + attempt(), /more than once/],
};

const WRONG = {
  'null-pointer': [attempt('copies[node]->val = 1;'), 'crashed', /null pointer/, 6],
  dangling: [
    attempt('Node local(node->val); Node* p = &local; return p;'),
    'crashed',
    /dangling/,
    6,
  ],
  freed: [attempt('Node* p = new Node(1); delete p; p->val = 2;'), 'crashed', /freed/, 6],
  'out-of-range': [attempt('node->neighbors[0];'), 'crashed', /out of range/, 6],
  'no-return': [attempt().replace('return copy;', ''), 'crashed', /no return/],
  slip: [attempt('node->neighbours.size();'), 'load-error', /neighbours/, 6],
  'never-defined': [`void helper();\n${attempt('helper();')}`, 'load-error', /never defined/, 1],
  private: [attempt().replace('public:', ''), 'load-error', /private/, 4],
  void: ['void cloneGraph(Node* node) {}', 'load-error', /is void/, 1],
  'ambiguous-name': [
    `std::string data;\n${attempt('data.clear();')}`,
    'load-error',
    /'data' is ambiguous/,
    7,
  ],
  stub: [CPP.stub, 'threw', /not written yet/],
};

const hasClang = !spawnSync('clang++', ['--version']).error || process.env.KATA_EVERY_LANGUAGE;

describeWith('cpp')('C++', () => {
  testShapes('.cpp', { right: RIGHT, wrong: WRONG });

  (hasClang ? test : test.skip)(
    'clang with libc++ and no sanitizer judges, with a note',
    async () => {
      const folder = folderWith({ 'a.cc': PASTED, 'b.cxx': WRONG['null-pointer'][0] });
      const env = { CXX: 'clang++ -stdlib=libc++ -fno-sanitize=address' };
      const [right, wrong] = (await kataJson(folder, ['check', '.'], { env })).attempts;
      expect(right).toMatchObject({ verdict: 'pass', language: 'cpp' });
      expect(right.notes).toContainEqual(expect.stringMatching(/no working AddressSanitizer/));
      expect(wrong.failure.kind).toBe('crashed');
      expect(wrong.failure.lines.map(({ line }) => line)).toContain(6);
    },
  );
});
