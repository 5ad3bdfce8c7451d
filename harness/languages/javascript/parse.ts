import type * as babel from '@babel/parser';
import path from 'node:path';
import { literalsWith, mask, unclosedBracket } from '../front-end/brackets';
import type { Complaint } from '../front-end/draft';
import { LoadError, type Source } from '../language';
import { EXTENSIONS, mayHoldJsx } from './extensions';

export interface Parsed extends Source {
  tree: babel.ParseResult['program'];
}

const QUOTED = /'(?:\\[^]|[^'\\\n])*'|`(?:\\[^]|[^`\\])*`/;
const PATTERN = /\/(?<=(?:[(,=:[!&|?{;>]|return) *\/)(?![/*])(?:\\.|\[[^\]\n]*\]|[^/\n\\[])+\//;
export const LITERALS = literalsWith(new RegExp(`${QUOTED.source}|${PATTERN.source}`));

/** A file is parsed to be outlined, and is most often built with the same text. */
let last: Parsed | undefined;

/** Errors that the parser can recover from, such as a name declared twice, are left for later. */
export function parseSource(given: Source): Parsed {
  const source = { ...given, language: languageOf(given) };
  if (last?.text === source.text && last.file === source.file && last.language === source.language)
    return last;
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
    return (last = { ...source, tree: program });
  } catch (error) {
    throw explain(source, error as babel.ParseError);
  }
}

/** A file that is imported may be in the other of the two languages. */
function languageOf({ file, language }: Source): Source['language'] {
  const has = (id: keyof typeof EXTENSIONS): boolean =>
    EXTENSIONS[id].includes(path.extname(file).toLowerCase());
  return (['typescript', 'javascript'] as const).find(has) ?? language;
}

function explain(source: Source, { name, message, loc }: babel.ParseError): LoadError {
  if (name === 'RangeError') return new LoadError('The code is nested too deeply to parse.');
  const complaint = asComplaint(source, message, loc?.line);
  const asReported = new LoadError(complaint.message!, complaint.place);
  if (message.startsWith('Unterminated')) return asReported;
  const unclosed = unclosedBracket(source.file, mask(source.text, LITERALS));
  return unclosed && unclosed.place!.line <= loc?.line ? unclosed : asReported;
}

/** Words an error from the parser or the compiler, which may have run past the last line. */
export function asComplaint({ file, text: code }: Source, error: string, line?: number): Complaint {
  const text = error.replace(/\.? \(\d+:\d+\)$/, '');
  return {
    text,
    message: `The file does not parse: ${text}.`,
    place:
      line === undefined
        ? undefined
        : { file, line: Math.min(line, code.trimEnd().split('\n').length) },
    cause: /already been declared|^Multiple exports/.test(text) ? 'redeclared' : undefined,
  };
}
