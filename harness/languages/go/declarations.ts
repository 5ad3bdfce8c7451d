/** Enough of a reading of Go to tell what a file declares, and what each declaration uses. */
import { blank, lineAt } from '../compiled/outline';
import type { Source } from '../language';
import { namesIn, type Uses, usesOf } from './names';

export interface Declaration extends Uses {
  kind: 'package' | 'import' | 'func' | 'type' | 'var' | 'const';
  /** What it declares. A method is `Type.name`. */
  names: string[];
  source: Source;
  start: number;
  end: number;
  line: number;
  /** Its text, without comments and literals. */
  code: string;
  /** Whether it stands, without a keyword, among others in parentheses. */
  grouped: boolean;
}

type Span = [start: number, end: number];

const COMMENT_OR_LITERAL =
  /\/\/.*|\/\*[^]*?\*\/|`[^`]*`|"(\\.|[^"\\\n])*"|'(\\.[^'\n]*|[^'\\\n])'/g;
const KEYWORD = /^(package|import|func|type|var|const)\b/;
const GROUP = /^(var|type)\s*\(/;
const NAMED_FUNCTION = /^\n[ \t]*func +[\p{L}\d_]+\(/u;
const RECEIVER = /^func\s*\(\s*(?:[\p{L}\d_]+[\s*]+|\*\s*)?([\p{L}\d_]+)[^)]*\)\s*([\p{L}\d_]+)/u;
const LEADING_NAMES = /^[\p{L}\d_]+(\s*,\s*[\p{L}\d_]+)*/u;

/** Blanks comments. A literal becomes a pair of brackets, since it can end a statement as they do. */
export function maskGo(text: string): string {
  return text.replace(COMMENT_OR_LITERAL, (found) =>
    found.startsWith('/') ? blank(found) : `[${blank(found.slice(1, -1))}]`,
  );
}

export function declarationsIn(source: Source): Declaration[] {
  const masked = maskGo(source.text);
  const read = (kind: Declaration['kind'], [start, end]: Span, grouped: boolean): Declaration => {
    const code = masked.slice(start, end);
    const names = declaredBy(kind, code);
    const line = lineAt(masked, start);
    return { kind, names, source, start, end, line, code, grouped, ...usesOf(code) };
  };
  return statementsIn(masked, [0, masked.length]).flatMap(([start, end]) => {
    const code = masked.slice(start, end);
    const kind = KEYWORD.exec(code)?.[0] as Declaration['kind'] | undefined;
    if (!kind) return [];
    const opening = GROUP.exec(code)?.[0].length;
    if (!opening || !code.endsWith(')')) return read(kind, [start, end], false);
    return statementsIn(masked, [start + opening, end - 1]).map((span) => read(kind, span, true));
  });
}

/** Cuts code where Go would put a semicolon, outside all brackets. */
function statementsIn(masked: string, [from, to]: Span): Span[] {
  const spans: Span[] = [];
  let depth = 0;
  let start = -1;
  let last = -1;
  for (let at = from; at < to; at++) {
    const character = masked[at];
    // A named function cannot be nested, so a bracket left open before it spoils nothing after.
    if (depth > 0 && character === '\n' && NAMED_FUNCTION.test(masked.slice(at, at + 100)))
      depth = 0;
    const ends = character === ';' || (character === '\n' && !/[-+*/,.=&|]/.test(masked[last]));
    if (ends && depth <= 0 && start >= 0) {
      spans.push([start, character === ';' ? at + 1 : last + 1]);
      [start, depth] = [-1, 0];
    } else if (/\S/.test(character)) {
      if (start < 0) start = at;
      last = at;
      depth += Number('([{'.includes(character)) - Number(')]}'.includes(character));
    }
  }
  return start < 0 ? spans : [...spans, [start, last + 1]];
}

function declaredBy(kind: Declaration['kind'], code: string): string[] {
  const method = RECEIVER.exec(code);
  if (method) return [`${method[1]}.${method[2]}`];
  const rest = code.replace(KEYWORD, '').trimStart();
  const specs = kind === 'const' ? rest.replace(/^\(/, '').split(/[\n;]/) : [rest];
  return specs.flatMap((spec) => namesIn(LEADING_NAMES.exec(spec.trim())?.[0] ?? ''));
}
