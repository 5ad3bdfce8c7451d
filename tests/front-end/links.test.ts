/** What a declaration refers to, and which declarations that may mean. */
import { pathOf } from '../../harness/languages/front-end/outline';
import { drafted } from '../support/reading';

async function declared(extension, text, name = 'f', beside = undefined) {
  const { reading } = await drafted(extension, text, { beside });
  return { links: reading.links, declaration: reading.links.named(name).at(-1) };
}

/** Such as `a.b(c, .d) walked`. */
function inWords({ name, receiver, arguments: given, walked, entered, changed, local }) {
  const flags = Object.entries({ local, walked, entered, changed }).flatMap(([flag, is]) =>
    is ? flag : [],
  );
  const before = receiver === undefined ? '' : `${receiver}.`;
  return [before + name + (given ? `(${given.join(', ')})` : ''), ...flags].join(' ');
}

test.each([
  ['py', 'def f(a):\n  b = c\n  return a, b', ['c']],
  ['py', 'def f(a):\n  return g(a, a.b, 1, a.b())', ['g(a, .b, , )', 'a.b', 'a.b()']],
  ['py', 'def f(a):\n  for b in a: return c[b]', ['a local walked', 'c walked']],
  ['py', 'def f(self):\n  self.a.b = c.d', ['this.a entered', 'self.a.b', 'c entered', 'c.d']],
  ['py', 'def f():\n  g().a\n  h[i] += j', ['g() changed', '.a', 'h walked changed', 'i', 'j']],
  ['py', 'def f(a: A):\n  return g(key=b)', ['g()', 'b']],
  [
    'py',
    'def f():\n  def g(a): return a, f, h\n  (b, c) = d\n  return a, c, g',
    ['f', 'h', 'd', 'a'],
  ],
  [
    'py',
    `def f():\n  return ${'a'.repeat(200)}.b, ${'a'.repeat(199)}.c`,
    [`${'a'.repeat(200)} entered`, '.b', `${'a'.repeat(199)} entered`, `${'a'.repeat(199)}.c`],
  ],
  ['py', 'def f():\n  return é2.a', ['é2 entered', 'é2.a']],
  ['js', 'function f() { function g() {} return g(), h; }', ['h']],
  ['js', 'function f() { { let a; } return a; }', ['a']],
  ['js', 'function f() { [a, b] = c; }', ['a changed', 'b changed', 'c']],
  ['java', 'class A { int f() { return g(new B<C>(d)); } }', ['this.g()', 'B(d)', 'C', 'd']],
  ['cpp', 'int f() { return g<T>(/* no */ a->b); }', ['g(.b)', 'T', 'a entered', 'a.b']],
  [
    'go',
    'func f(a []T) { for _, b := range a { c.d(b) } }',
    ['T', 'a local walked', 'c entered changed', 'c.d(b)'],
  ],
])('in %s, %j refers to %j', async (extension, text, references) => {
  const { declaration } = await declared(extension, text);
  expect(declaration.references.map(inWords)).toEqual(references);
});

test.each([
  ['def f(a): return len(a)', '[]'],
  ['def f(a): return a.split()', '[]'],
  ['def f(a): return b[a], a[0]', '[]'],
  ['def f(a, b): return b[0], len(b), b.split(), len, length2(a), to_map(a)', undefined],
])('the parameter of %j has the type %s', async (text, type) => {
  expect((await declared('py', text)).declaration.parameters[0].type).toBe(type);
});

const PYTHON =
  'def g(): pass\nclass A:\n  def g(self): pass\nclass B(A): pass\nclass C:\n  def g(self): pass\n';
const JAVA = 'class A { int g() {} }\nclass B { int g() {} int h() {} }\n';
const OVERLOADS = 'int g();\nint g(int a);\nint g(int a, int b, int c = 0);\n';

/** Each is given by its path and its line. */
test.each([
  ['py', `${PYTHON}def f(): g()`, ['g 1']],
  ['py', `${PYTHON}def f(x): x.g()`, ['A.g 3', 'C.g 6']],
  ['py', `${PYTHON}def f(): C, B.g()`, ['C 5', 'B 4', 'A.g 3']],
  ['py', `${PYTHON}def f(): C().g()`, ['C 5', 'C.g 6']],
  ['py', `${PYTHON}class D(B):\n  def f(self): self.g()`, ['A.g 3']],
  ['py', `${PYTHON}class D(C):\n  def f(self): g()`, ['g 1']],
  ['py', 'class A:\n  def g(self): pass\nclass B:\n  def f(self): self.g()', ['A.g 2']],
  ['py', 'class A:\n  def g(self): pass\ndef f(): g()', []],
  ['py', 'def g(): pass\ndef f(g): g[0]', []],
  ['py', 'def g(a, b): pass\ng = 1\ndef f(): g(1)', ['g 1', 'g 2']],
  ['py', 'g = 1\ng = 2\nh = 3\ndef f(): g', ['g 2']],
  ['py', 'if a:\n  g = 1\nif b:\n  g = 2\n  def f(): g', ['g 4']],
  ['py', 'if a:\n  g = 1\nif b:\n  g = 2\ndef f(): g', ['g 2', 'g 4']],
  ['py', 'g = 1\nif b:\n  g = 2\ndef f(): g', ['g 1']],
  ['java', `${JAVA}class C extends A { class D { int f() { g(); } } }`, ['A.g 1']],
  ['java', `${JAVA}class C extends A { class D extends B { int f() { g(); } } }`, ['B.g 2']],
  ['java', `${JAVA}class C { int f() { h(); } }`, ['B.h 2']],
  ['java', 'class A { int g; }\nclass B { int g;\nint f() { return g; } }', ['B.g 2']],
  ['cpp', 'struct A { int g; };\nint f() { return g; }', ['A.g 1']],
  ['cpp', 'struct A { int g; };\nint g;\nstruct B { int f() { return g; } };', ['g 2']],
  ['cpp', `${OVERLOADS}int f() { g(1); }`, ['g 2']],
  ['cpp', `${OVERLOADS}int f() { g(1, 2); }`, ['g 3']],
  ['cpp', `${OVERLOADS}int f() { g(1, 2, 3); }`, ['g 3']],
  ['cpp', `${OVERLOADS}int f() { return g; }`, ['g 1', 'g 2', 'g 3']],
  ['cpp', 'int g();\nint g(int a);\nint f() { g(1, 2); }', ['g 1', 'g 2']],
  ['cpp', 'struct g {};\nint g(int a);\nint f() { g(1); }', ['g 1', 'g 2']],
])('in %s, f of %j uses %j', async (extension, text, used) => {
  const { links, declaration } = await declared(extension, text);
  const found = [...links.uses(declaration)];
  expect(found.map((each) => `${pathOf(each)} ${each.line}`)).toEqual(used);
  for (const each of found) expect(links.usersOf(each)).toContain(declaration);
});

test("a free function follows a dot only if it is another file's", async () => {
  const beside = { 'kit.py': '\ndef g(): pass' };
  const { links, declaration } = await declared(
    'py',
    'def g(): pass\ndef f():\n  import kit\n  kit.g()',
    'f',
    beside,
  );
  expect([...links.uses(declaration)].map(({ line }) => line)).toEqual([2]);
});

test('the last setting of a variable uses the earlier ones', async () => {
  const { links, declaration } = await declared('py', 'g = 1\nh = 2\ng = 3', 'g');
  expect([...links.uses(declaration)].map(({ line }) => line)).toEqual([1]);
});

test('a function that calls only itself reaches nothing', async () => {
  const { links, declaration } = await declared('py', 'def f(): f()');
  expect([...links.reachedFrom([declaration])]).toEqual([]);
});
