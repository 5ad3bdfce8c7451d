import { literalsWith, mask, unclosedBracket } from '../../harness/languages/front-end/brackets';

const STYLES = {
  'braces at the end of a line': `class A {
public:
  int f(int a,
        int b) {
    if (a) {
      g(h(a), [b]);
    } else {
      while (b) { b--; }
    }
    each(a, (x) => {
      switch (x) {
      case 1:
        return;
      }
    });
    return a;
  }

  int g() {
    return 1;
  }
}`,
  'braces on lines of their own':
    'f()\n{\n\tif (a)\n\t{\n\t\tb[0]();\n\t}\n\tc();\n}\ng()\n{\n\td();\n}',
};

test.each(Object.entries(STYLES))('finds the partner of any missing closer, with %s', (_, code) => {
  expect(unclosedBracket('a', code)).toBeUndefined();
  const open = [];
  for (const { 0: bracket, index } of code.matchAll(/[{}()[\]]/g)) {
    if ('{(['.includes(bracket)) open.push([bracket, code.slice(0, index).split('\n').length]);
    else {
      const [opening, line] = open.pop();
      expect(unclosedBracket('a', `${code.slice(0, index)}${code.slice(index + 1)}`)).toMatchObject(
        {
          message: `The file does not parse: the ${opening} on line ${line} is never closed.`,
          place: { file: 'a', line },
          hint: `add the ${bracket} that closes it.`,
        },
      );
    }
  }
});

test('without indentation, names the bracket that is left over', () => {
  expect(unclosedBracket('a', 'f() {\na;\n}\ng() {\nif (a) {\nb;\n}').place.line).toBe(4);
});

test('a closer too many leaves nothing open', () => {
  expect(unclosedBracket('a', 'f() {\n  a;\n  }\n}')).toBeUndefined();
});

test.each([
  ['a // b\nc', 'a     \nc'],
  ['a /* b\n */ c /* d', 'a     \n    c     '],
  ['a "b\\"c" d "e\nf', 'a        d   \nf'],
  ["'(' '\\u0028' 1'000", "             1'000"],
  ['a `b` c', 'a     c'],
])('%j is masked as %j', (text, masked) => {
  expect(mask(text, literalsWith(/`.*`/))).toBe(masked);
});
