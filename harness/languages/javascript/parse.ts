import { type ParseResult, parse } from '@babel/parser';
import { LoadError, type Source } from '../language';

export interface Parsed extends Source {
  tree: ParseResult['program'];
}

/** Errors that the parser can recover from, such as a name declared twice, are left to Node. */
export function parseSource(source: Source): Parsed {
  try {
    const { program } = parse(source.text, {
      sourceType: 'unambiguous',
      plugins: source.language === 'typescript' ? ['typescript'] : [],
      errorRecovery: true,
      attachComment: false,
      allowAwaitOutsideFunction: true,
      allowReturnOutsideFunction: true,
    });
    return { ...source, tree: program };
  } catch (error) {
    throw syntaxError(source.file, error);
  }
}

/** Words an error from the parser or the compiler, which both give a `loc`. */
export function syntaxError(file: string, error: unknown): LoadError {
  const { name, message, loc } = error as Error & { loc?: { line: number } };
  if (name === 'RangeError') return new LoadError('The code is nested too deeply to parse.');
  const cause = message.replace(/\.? \(\d+:\d+\)$/, '');
  return new LoadError(`The file does not parse: ${cause}.`, loc && { file, line: loc.line });
}
