import type { Place } from '../../runner/observation';
import { sentence } from '../../text/words';
import { unclosedBracket } from '../brackets';
import { LoadError } from '../language';
import type { Compiler } from './toolchain';
import { codeOf, placeNamed, type Unit } from './unit';

export interface Diagnostic {
  message: string;
  /** The user's line, also for an error inside a template that the line has used. */
  place?: Place;
}

const LINE = /^(.+?):(\d+):(?:\d+:)?\s+(?:(?:fatal )?(error|note): )?(.*)/;
const LONGEST = 300;

/** What the online judge has and an older compiler lacks, as it looks on the line that is refused. */
const NEWER = [
  { use: /[(,]\s*this\s+[\w:]/, what: "C++23's explicit `this`", 'g++': 14, 'clang++': 18 },
  { use: /\bprint(ln)?\s*\(\s*"/, what: "C++23's `std::print`", 'g++': 14, 'clang++': 18 },
  { use: /\bformat\s*\(\s*"/, what: "C++20's `std::format`", 'g++': 13, 'clang++': 17 },
  { use: /\branges::to\b/, what: "C++23's `ranges::to`", 'g++': 14, 'clang++': 17 },
  { use: /\bviews::(zip|enumerate)\b/, what: "C++23's newer views", 'g++': 13, 'clang++': 17 },
  { use: /\branges::contains\b/, what: "C++23's `ranges::contains`", 'g++': 13, 'clang++': 18 },
  { use: /\b(ranges|views)::/, what: "C++20's ranges", 'g++': 10, 'clang++': 16 },
];

/** g++ names the line that used a template before the error in it, and clang++ after. */
export function errorsIn(output: string, unit: Unit): Diagnostic[] {
  const errors: Diagnostic[] = [];
  let user: Place | undefined;
  for (const line of output.split('\n')) {
    const [, name, number, severity, text] = LINE.exec(line) ?? [];
    if (name === undefined) continue;
    const place = placeNamed(unit, name, Number(number));
    if (severity === 'error') errors.push({ message: plain(text), place: place ?? user });
    else if (severity !== 'note')
      user = /In instantiation|^required from/.test(text) ? (user ?? place) : user;
    else if (errors.length > 0) errors.at(-1)!.place ??= place;
    if (severity === 'error' && place) user = undefined;
  }
  return errors;
}

function plain(message: string): string {
  const text = message.replace(/::(__cxx11|__1)::/g, '::').replace(/ \[-[Wf][\w=+-]+\]$/, '');
  return text.length > LONGEST ? `${text.slice(0, LONGEST)}…` : text;
}

/** The header whose absence this error is about. */
export function missingHeader({ message }: Diagnostic): string | undefined {
  return /^(.+): No such file or directory$|^'(.+)' file not found/
    .exec(message)
    ?.slice(1)
    .join('');
}

export function refusal({ message, place }: Diagnostic, unit: Unit, tool: Compiler): LoadError {
  const unclosed = /terminat/.test(message) ? undefined : unclosedIn(unit);
  if (unclosed) return unclosed;
  const index = unit.places.findIndex((at) => at.file === place?.file && at.line === place.line);
  const line = unit.text.split('\n')[index] ?? '';
  const newer = NEWER.find((each) => tool.major < each[tool.family] && each.use.test(line));
  if (!newer) return new LoadError(`The file does not compile: ${sentence(message)}`, place);
  return new LoadError(
    `The file uses ${newer.what}, which the online judge has, but ${tool.version} is too old for it: ${sentence(message)}`,
    place,
    `install ${tool.family} ${newer[tool.family]} or later and name it in CXX, or do without that feature.`,
  );
}

export function unclosedIn({ text, places, files }: Unit): LoadError | undefined {
  const lines = codeOf(text).split('\n');
  const linesOf = (file: string): string[] => lines.filter((_, at) => places[at].file === file);
  return files.map((file) => unclosedBracket(file, linesOf(file).join('\n'))).find(Boolean);
}
