import { placeIn } from '../compiled/build';
import type { Complaint } from '../front-end/draft';
import type { Source } from '../language';
import type { CompileError } from './javac';
import { theJdk } from './jdk';

/** The release that brought these methods and classes, and that the online judge has reached. */
const JUDGES_RELEASE = 21;
const NEWER_NAMES = [
  /symbol: +method ((add|get|remove)(First|Last)|reversed|sequenced\w+|(first|last)Entry)\([^]*location:.*\bjava\.util\.[\w.]*(List|Deque|Stack|Vector|Linked|Sorted|Navigable|Tree)/,
  /symbol: +method (new(Linked)?Hash(Map|Set)|clamp)\([^]*location:.*\bjava\./,
  /symbol: +class (Sequenced(Collection|Set|Map))\b/,
];
const NEWER_SYNTAX = /preview\.feature|feature\.not\.supported|underscore\.as\.identifier/;

export function asComplaint(error: CompileError, source: Source | undefined): Complaint {
  const { code, message, line, syntax } = error;
  const { release } = theJdk();
  const text = onOneLine(message);
  const name =
    release < JUDGES_RELEASE
      ? NEWER_NAMES.map((each) => each.exec(message)?.[1]).find(Boolean)
      : undefined;
  const feature = name ?? (NEWER_SYNTAX.test(code) && `newer syntax (${text})`);
  return {
    text,
    place: source && placeIn(source, line),
    cause: syntax
      ? 'syntax'
      : /duplicate\.class|already\.defined/.test(code)
        ? 'redeclared'
        : undefined,
    unavailable: feature
      ? `it uses ${feature}, which JDK ${release} lacks: install a newer JDK, and point JAVA_HOME at it`
      : undefined,
  };
}

/** With classes named as the user names them. */
function onOneLine(message: string): string {
  const [first, ...details] = message
    .replace(/\b([a-z]\w*\.)+(?=_?[A-Z])/g, '')
    .split('\n')
    .map((line) => line.trim().replace(/\s+/g, ' '));
  const labelled = details.filter((line) => /^(symbol|location|required|found): /.test(line));
  return labelled.length > 0 ? `${first} (${labelled.join('; ')})` : first;
}
