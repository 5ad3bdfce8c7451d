import type { Place } from '../../runner/observation';
import type { Source } from '../language';

const MARK = /kata-source-(\d+)\.go:(\d+)/g;

/** Has the compiler and the runtime speak of what follows as a line of the user's numbered file. */
export function lineDirective(file: number, line: number): string {
  return `//line kata-source-${file}.go:${line}`;
}

/** The places that one of their messages names. One past a file's end becomes its last line. */
export function placesIn(message: string, sources: Source[]): Place[] {
  return Array.from(message.matchAll(MARK), ([, number, line]) => {
    const { file, text } = sources[Number(number)];
    return { file, line: Math.min(Number(line), text.trimEnd().split('\n').length) };
  });
}
