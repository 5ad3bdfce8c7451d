import { sentence } from '../../text/words';
import { unclosedBracket } from '../brackets';
import { LoadError } from '../language';
import { maskJava } from './declarations';
import type { CompileError } from './javac';
import { PACKAGE } from './prelude';
import type { Unit } from './unit';

/** The release that brought all of these, and that the online judge has reached. */
const JUDGES_RELEASE = 21;
const NEWER_METHOD =
  /symbol: +method ((add|get|remove)(First|Last)|reversed|sequenced\w+|(first|last)Entry|new(Linked)?Hash(Map|Set)|clamp)\([^]*location:.*\bjava\./;
const NEWER_CLASS = /symbol: +class Sequenced(Collection|Set|Map)\b/;
const NEWER_SYNTAX = /preview\.feature|feature\.not\.supported|underscore\.as\.identifier/;

/** The compiler's message on one line, with classes named as the user names them. */
export function wordError({ message }: CompileError): string {
  const [first, ...details] = message
    .replace(new RegExp(`\\b(${PACKAGE}|java(\\.[a-z]+)+)\\.(?=[A-Z_])`, 'g'), '')
    .split('\n')
    .map((line) => line.trim().replace(/\s+/g, ' '));
  const labelled = details.filter((line) => /^(symbol|location|required|found): /.test(line));
  return labelled.length > 0 ? `${first} (${labelled.join('; ')})` : first;
}

export function asLoadError(error: CompileError, unit: Unit, release: number): LoadError {
  const place = unit.placeAt(error.position);
  const message = `The file does not compile: ${sentence(wordError(error))}`;
  const newer = [NEWER_METHOD, NEWER_CLASS].some((each) => each.test(error.message));
  if (NEWER_SYNTAX.test(error.code) || (newer && release < JUDGES_RELEASE)) {
    return new LoadError(
      `${message} JDK ${release} is too old for that.`,
      place,
      'install a newer JDK and point JAVA_HOME at it, or do without that feature.',
    );
  }
  const bracketsToBlame = error.syntax && !error.code.includes('unclosed');
  const unclosed = bracketsToBlame ? unclosedBracket(unit.file, maskJava(unit.text)) : undefined;
  return unclosed ?? new LoadError(message, place);
}
