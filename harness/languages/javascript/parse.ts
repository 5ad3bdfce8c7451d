import type * as babel from '@babel/parser';
import { unclosedBracket } from '../brackets';
import { mask } from '../compiled/outline';
import { LoadError, type Source } from '../language';
import { mayHoldJsx } from './extensions';

export interface Parsed extends Source {
  tree: babel.ParseResult['program'];
}

const QUOTED = /'(?:\\[^]|[^'\\\n])*'|`(?:\\[^]|[^`\\])*`/;
const PATTERN = /\/(?<=(?:[(,=:[!&|?{;>]|return) *\/)(?![/*])(?:\\.|\[[^\]\n]*\]|[^/\n\\[])+\//;
const LITERAL = new RegExp(`${QUOTED.source}|${PATTERN.source}`);

/** Errors that the parser can recover from, such as a name declared twice, are left for later. */
export function parseSource(source: Source): Parsed {
  // Loaded here because it is slow to load, and other languages do without it.
  const { parse } = require('@babel/parser') as typeof babel;
  const plugins: babel.ParserPlugin[] = ['decorators', 'decoratorAutoAccessors'];
  if (source.language === 'typescript') plugins.push('typescript');
  if (mayHoldJsx(source)) plugins.push('jsx');
  try {
    const { program } = parse(source.text, {
      sourceType: 'unambiguous',
      plugins,
      errorRecovery: true,
      attachComment: false,
      allowAwaitOutsideFunction: true,
      allowReturnOutsideFunction: true,
    });
    return { ...source, tree: program };
  } catch (error) {
    throw explain(source, error as babel.ParseError);
  }
}

function explain(source: Source, { name, message, loc }: babel.ParseError): LoadError {
  if (name === 'RangeError') return new LoadError('The code is nested too deeply to parse.');
  const asReported = syntaxError(source, message.replace(/\.? \(\d+:\d+\)$/, ''), loc?.line);
  if (message.startsWith('Unterminated')) return asReported;
  const unclosed = unclosedBracket(source.file, mask(source.text, LITERAL));
  return unclosed && unclosed.place!.line <= loc?.line ? unclosed : asReported;
}

/** Words an error from the parser or the compiler, which may have run past the last line. */
export function syntaxError({ file, text }: Source, cause: string, line?: number): LoadError {
  const last = text.trimEnd().split('\n').length;
  const place = line === undefined ? undefined : { file, line: Math.min(line, last) };
  return new LoadError(`The file does not parse: ${cause}.`, place);
}
