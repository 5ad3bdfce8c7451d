import fs from 'node:fs';
import path from 'node:path';
import { kataJson, testOnLinux } from '../support/binary';
import { folderWith } from '../support/folder';
import { describeWith } from '../support/languages';
import { expectMirrorToBeSound } from '../support/mirror';
import { testShapes } from '../support/shapes';

/** A correct class with more members on line 2, whose method runs `first` on line 7. */
const attempt = (members = '', first = '') => `class Solution { public:
    ${members}
    unordered_map<Node*, Node*> copies;
    Node* cloneGraph(Node* node) {
        if (!node) return nullptr;
        if (copies.count(node)) return copies[node];
        ${first}
        Node* copy = copies[node] = new Node(node->val);
        for (Node* next : node->neighbors) copy->neighbors.push_back(cloneGraph(next));
        return copy;
    }
};
`;

const NO_NULL_CHECK = 'Node* cloneGraph(Node* start) {\n    return new Node(start->val);\n}';

const BITS = `bitset<101> seen; vector<bool> marks = vector<bool>(101);
    static bool any(bitset<101>& bits) { return bits.any(); }`;

const USES_BITS = `seen[node->val] = marks[node->val] = true;
        auto both = (seen & ~std::bitset<101>("1")) << 0;
        if (!any(both) || both != seen || !unordered_set<bitset<101>>{both}.count(seen)) throw 1;`;

const RIGHT = {
  'bits-in-range': [attempt(BITS, USES_BITS)],
  'rest-of-the-library': [attempt('mutex lock;', 'if (regex_match("a", regex("b"))) throw 1;')],
  'frees-its-own-scratch': [attempt('int* scratch = new int; ~Solution() { delete scratch; }')],
  'other-field-types': [
    `struct Node { double val; list<Node*> neighbors; Node(double val) : val(val) {} };${attempt()}`,
  ],
};

const WRONG = {
  'freed-by-destructor': [
    attempt('~Solution() { for (auto& each : copies) delete each.second; }'),
    'crashed',
    /together with the Solution/,
    2,
  ],
  'part-freed-by-destructor': [
    attempt(
      '~Solution() { for (auto& each : copies) if (each.first->val > 1) delete each.second; }',
    ),
    'crashed',
    /has been freed/,
    2,
  ],
  'kept-in-a-member': [
    attempt('Node pool[101];').replace('new Node(node->val)', '&(pool[node->val] = node->val)'),
    'crashed',
    /together with the Solution/,
  ],
  bitset: [attempt('bitset<3> seen;', 'seen[node->val] = 1;'), 'crashed', /out of range/, 7],
  'vector-of-bool': [
    attempt('const vector<bool> seen{0, 0, 0};', 'if (seen[node->val]) throw 1;'),
    'crashed',
    /out of range/,
    7,
  ],
  'array-that-ends-a-class': [
    attempt('struct { long count; bool at[3]; } seen, *to = &seen;', 'to->at[node->val] = 1;'),
    'crashed',
    /out of range/,
    7,
  ],
  'free-function': [NO_NULL_CHECK, 'crashed', /null pointer/, 2],
  'fraction-added': [
    `struct Node { double val; vector<Node*> neighbors; Node(double val) : val(val) {} };
    ${attempt().replace('Node(node->val)', 'Node(node->val + 0.5)')}`,
    'wrong-value',
    /1\.5/,
  ],
};

/** Its lists can share their items, as no vector can. */
const SPOILER = `struct Node;
struct List {
    shared_ptr<vector<Node*>> items = make_shared<vector<Node*>>();
    List() {}
    List(Node* const* first, Node* const* last) { items->assign(first, last); }
    size_t size() const { return items->size(); }
    Node** data() const { return items->data(); }
};
struct Node {
    int val;
    List neighbors;
};
mt19937 dice(133);
Node* last;

Node* cloneGraph(Node* node) {
    if (!node) return dice() % 2 ? nullptr : last;
    map<Node*, Node*> copies{{node, new Node{node->val}}};
    vector<Node*> all{node};
    for (size_t at = 0; at < all.size(); at++) {
        for (Node* next : *all[at]->neighbors.items) {
            if (copies.emplace(next, new Node{next->val}).second) all.push_back(next);
            copies[all[at]]->neighbors.items->push_back(copies[next]);
        }
    }
    for (Node* each : vector(all)) all.push_back(copies[each]);
    Node* one = all[dice() % all.size()];
    Node* other = all[dice() % all.size()];
    auto list = one->neighbors.items;
    int roll = dice() % 16;
    if (roll == 0) one->val++;
    if (roll == 1) one->neighbors = other->neighbors;
    if (roll == 2) one->neighbors.items = make_shared<vector<Node*>>(*list);
    if (roll == 3) list->push_back(other);
    if (roll == 4) reverse(list->begin(), list->end());
    if (roll == 5) return other;
    if (roll == 6) return last;
    if (!list->empty()) {
        Node*& first = list->front();
        if (roll == 7) list->pop_back();
        if (roll == 8) first = other;
        if (roll == 9 && !copies.count(one)) first = nullptr;
        if (roll == 10) first = new Node(*first);
    }
    return last = copies[node];
}`;

/** As Apple's, it finds nothing from a signal handler's own stack. */
const BLIND_BACKTRACE = `#include <execinfo.h>
#include <signal.h>
inline int blindBacktrace(void** addresses, int room) {
  stack_t spare;
  sigaltstack(nullptr, &spare);
  return spare.ss_flags & SS_ONSTACK ? 0 : backtrace(addresses, room);
}
#define backtrace blindBacktrace
`;

/**
 * What it links with the sanitizer never starts, and counts its tries. It refuses probes, so that a
 * crash's lines can only come from the stack.
 */
const TROUBLED_COMPILER = `#!/bin/sh
here=$(dirname "$0")
if grep -qs kata_adapter::note kata-source-*; then exit 1; fi
case "$*" in
  *main.cpp*) exec c++ -include "$here/backtrace.h" "$@" ;;
  *-fsanitize=address*'-o host'*)
    printf '#!/bin/sh\\necho >> "%s/tries"\\nexec /bin/sleep 600\\n' "$here" > host
    chmod +x host ;;
  *) exec c++ "$@" ;;
esac
`;

/** As an addr2line that is given a library for macOS. */
const BLIND_ADDR2LINE = `#!/bin/sh
printf '??\\n??:0\\n'
`;

/** Writes what the real addr2line finds in the form of Apple's tool, with tidy paths. */
const ATOS = `#!/bin/sh
shift 2
PATH=\${PATH#*:} addr2line -Cfp -e "$@" |
  sed -E 's|/\\./|/|; s| at (.*:[0-9]+).*| (in attempt.so) (\\1)|'
`;

describeWith('cpp')('the C++ host', () => {
  testShapes('.cpp', { right: RIGHT, wrong: WRONG });

  test('mirrors no call that has a fault', () => expectMirrorToBeSound('a.cpp', SPOILER));

  testOnLinux(
    'gives a crash its lines with tools that behave as on macOS, under any names',
    async () => {
      const folder = folderWith({
        'José 工具/my c++': TROUBLED_COMPILER,
        'José 工具/addr2line': BLIND_ADDR2LINE,
        'José 工具/llvm-addr2line': BLIND_ADDR2LINE,
        'José 工具/atos': ATOS,
        'José 工具/backtrace.h': BLIND_BACKTRACE,
        '图 a.cpp': attempt('', 'if (node->val == 2) copies[node]->val = 2;'),
      });
      const CXX = path.join(folder, 'José 工具', 'my c++');
      const tools = path.dirname(CXX);
      for (const tool of fs.readdirSync(tools)) fs.chmodSync(path.join(tools, tool), 0o755);
      const env = { CXX, XDG_CACHE_HOME: path.join(folder, "缓存 d'été") };
      for (let run = 0; run < 2; run++) {
        const [{ failure, notes }] = (await kataJson(folder, ['check', '图 a.cpp'], { env }))
          .attempts;
        expect(failure).toMatchObject({ message: expect.stringMatching(/null pointer/) });
        expect(failure.lines.map(({ line }) => line)).toContain(7);
        expect(notes).toContainEqual(expect.stringMatching(/no working AddressSanitizer/));
      }
      expect(fs.readFileSync(path.join(tools, 'tries'), 'utf8')).toBe('\n');
    },
    180_000,
  );
});
