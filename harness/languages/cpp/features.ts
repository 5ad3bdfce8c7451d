/** Tells a fault in a file from something that the online judge's C++23 has and a compiler lacks. */
import type { Compiler } from './toolchain';

/**
 * Uses of what C++23's library has added, each with the name as its first group. A compiler that has
 * a name never calls it unknown, so no versions are needed.
 */
const LIBRARY_USES = [
  /\b(?:views|ranges)::(?:views::)?(zip(_transform)?|enumerate|adjacent(_transform)?|pairwise(_transform)?|chunk(_by)?|slide|stride|repeat|cartesian_product|join_with|as_const|as_rvalue)\b/g,
  /\branges::(to|contains(_subrange)?|(starts|ends)_with|find_last(_if|_if_not)?|iota|shift_(left|right)|fold_(left(_first)?|right(_last)?))\b/g,
  /\b(flat_(multi)?(map|set)|generator|expected|mdspan|move_only_function|forward_like)\s*</g,
  /\b(print|println|format)\s*\(\s*(?:"|stderr\b|(?:std::)?c(?:out|err)\b)/g,
  /\b((append|assign|insert|prepend|push)_range|from_range|to_underlying|unreachable|byteswap|bind_back)\b/g,
  /#\s*include\s*<(print|format|ranges|flat_map|flat_set|generator|expected|mdspan|stacktrace|spanstream)>/g,
];

/** How g++ and clang++ say that they do not have a name or a header. */
const UNKNOWN = [
  /(\w+)' (?:was not declared|has not been declared|is not a member|.*does not name a|file not found)/,
  /(?:undeclared identifier|no \w+ named) '(\w+)/,
  /^(\w+): No such file/,
];

/** What is refused in other words, with the first version of each compiler that takes it. */
const SYNTAX = [
  { use: /[(,]\s*this\s+[\w:]/, what: 'an explicit `this`', 'g++': 14, 'clang++': 18 },
  { use: /\b\d+(uz|zu?)\b/i, what: 'a `uz` literal', 'g++': 11, 'clang++': 13 },
  {
    use: /\bstatic\b.*\boperator\s*\(|\)\s*static\b/,
    what: 'a static `operator()`',
    'g++': 13,
    'clang++': 16,
  },
  { use: /[=(,]\s*auto\s*[({]/, what: '`auto(x)`', 'g++': 12, 'clang++': 15 },
  { use: /\b(ranges|views)::/, what: 'ranges', 'g++': 10, 'clang++': 16 },
];

/** Given an error and the line that it is about, a clause on what the compiler lacks, if anything. */
export function lackingFeature(
  error: string,
  line: string,
  { family, major, version }: Pick<Compiler, 'family' | 'major' | 'version'>,
): string | undefined {
  const lacks = (what: string, wanted: string): string =>
    `it uses ${what}, which C++23 has and ${version} lacks: install ${wanted}, and name it in CXX`;
  const name = UNKNOWN.map((words) => words.exec(error)?.[1]).find(Boolean);
  const uses = LIBRARY_USES.flatMap((use) => [...line.matchAll(use)]);
  if (uses.some(([, used]) => used === name))
    return lacks(`\`${name}\``, 'a newer compiler with its standard library');
  const syntax = SYNTAX.find((each) => major < each[family] && each.use.test(line));
  return syntax && lacks(syntax.what, `${family} ${syntax[family]} or later`);
}
