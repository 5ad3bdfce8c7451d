/** Reads what the compiler and the loader say, and puts it at the user's lines. */
import type { Place } from '../../runner/observation';
import type { Mishap } from '../../runner/protocol';
import type { Complaint } from '../front-end/draft';
import type { Source } from '../language';
import { lackingFeature } from './features';
import { placeNamed } from './sources';
import { theCompiler } from './toolchain';

const LINE = /^(.+?):(\d+):(?:\d+:)?\s+(?:(?:fatal )?(error|note): )?(.*)/;
const LONGEST = 300;

const REDECLARED =
  /^redefinition of|cannot be (overloaded|redeclared)|^(redeclaration of|conflicting declaration|ambiguating new|duplicate member)/;
const UNLINKED = /undefined (reference|symbol).*|multiple definition.*/;

/** Whether a failure was the source's, and not the compiler's own. */
export function isReadable(output: string): boolean {
  return (
    UNLINKED.test(output) || output.split('\n').some((line) => LINE.exec(line)?.[3] === 'error')
  );
}

/**
 * An error inside a template is put at the user's line that has used it. g++ names that line before
 * the error, and clang++ after.
 */
export function complaintsIn(output: string, sources: Source[]): Complaint[] {
  const errors: Complaint[] = [];
  let user: Place | undefined;
  for (const line of output.split('\n')) {
    const [, name, number, severity, text] = LINE.exec(line) ?? [];
    if (name === undefined) continue;
    const place = placeNamed(sources, name, Number(number));
    if (severity === 'error') errors.push({ text: plain(text), place: place ?? user });
    else if (severity !== 'note')
      user = /In instantiation|^required from/.test(text) ? (user ?? place) : user;
    else if (errors.length > 0) errors.at(-1)!.place ??= place;
    if (severity === 'error' && place) user = undefined;
  }
  const [text] = UNLINKED.exec(output) ?? [''];
  if (errors.length === 0) return [{ text, message: `The file does not link: ${text}.` }];
  return errors.map((each) => ({
    ...each,
    cause: causeOf(each),
    unavailable: unavailableAt(each, sources),
  }));
}

function plain(message: string): string {
  const text = message.replace(/::(__cxx11|__1)::/g, '::').replace(/ \[-[Wf][\w=+-]+\]$/, '');
  return text.length > LONGEST ? `${text.slice(0, LONGEST)}…` : text;
}

function causeOf({ text }: Complaint): Complaint['cause'] {
  if (REDECLARED.test(text)) return 'redeclared';
  return /^expected|^extraneous|not allowed here|^stray/.test(text) ? 'syntax' : undefined;
}

function unavailableAt({ text, place }: Complaint, sources: Source[]): string | undefined {
  const line = sources.find(({ file }) => file === place?.file)?.text.split('\n')[place!.line - 1];
  return lackingFeature(text, line ?? '', theCompiler());
}

/** A library may need a function or a variable that nobody defines, and only its loader finds that. */
export function complaintOf(mishap: Mishap): Partial<Complaint> | undefined {
  const [, symbol] = (mishap.type === 'ended' && /^undefined (.*)/.exec(mishap.how)) || [];
  if (symbol === undefined) return undefined;
  const text = `${symbol} is declared, but never defined`;
  const name = /(\w+)(\[.*?\])?(\(|$)/.exec(symbol)?.[1];
  return {
    text,
    name,
    message: `The file does not link: ${text}.`,
    hint: 'define it in the file.',
  };
}
