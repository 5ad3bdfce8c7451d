import { lackingFeature } from '../../harness/languages/cpp/features';

const GCC = { family: 'g++', major: 12, version: 'g++ 12.2.0' } as const;
const CLANG = { family: 'clang++', major: 14, version: 'clang++ 14.0.6' } as const;

const EXPLICIT_THIS = 'auto dfs = [&](this auto&& dfs, Node* at) -> Node* {';

// Each error is in the words of that compiler.
test.each([
  [GCC, 'views::enumerate(all)', "'enumerate' is not a member of 'std::views'", '`enumerate`'],
  [GCC, 'ranges::contains(all, at)', "'contains' is not a member of 'std::ranges'", '`contains`'],
  [GCC, 'println("{}", 1);', "'println' was not declared in this scope", '`println`'],
  [GCC, 'a.append_range(b);', "'class A' has no member named 'append_range'", '`append_range`'],
  [GCC, 'flat_map<int, int> seen;', "'flat_map' does not name a type", '`flat_map`'],
  [GCC, '#include <print>', 'print: No such file or directory', '`print`'],
  [GCC, EXPLICIT_THIS, "expected identifier before 'this'", 'an explicit `this`'],
  [CLANG, 'flat_map<int, int> seen;', "no template named 'flat_map'", '`flat_map`'],
  [CLANG, 'format("{}", 1);', "use of undeclared identifier 'format'", '`format`'],
  [CLANG, 'all | views::reverse', "use of undeclared identifier 'views'", 'ranges'],
])('%#: a newer feature is named', (compiler, line, error, what) => {
  expect(lackingFeature(error, line, compiler)).toContain(
    `it uses ${what}, which C++23 has and ${compiler.version} lacks`,
  );
});

test.each([
  [GCC, 'ranges::srot(all);', "'srot' is not a member of 'std::ranges'; did you mean 'sort'?"],
  [GCC, 'print(node);', "'print' was not declared in this scope; did you mean 'printf'?"],
  [GCC, 'println("{}", nod);', "'nod' was not declared in this scope"],
  [GCC, 'if (expected != 1) throw 1;', "'expected' was not declared in this scope"],
  [{ ...GCC, major: 14 }, EXPLICIT_THIS, "'Nod' has not been declared"],
])('%#: a slip stays a slip', (compiler, line, error) => {
  expect(lackingFeature(error, line, compiler)).toBeUndefined();
});
