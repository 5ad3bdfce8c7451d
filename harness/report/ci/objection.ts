import { stripVTControlCharacters } from 'node:util';
import { hasFailed, lacking, type Row } from '../../check/check';
import { printable } from '../../text/printable';
import { inWords } from '../../text/words';
import type { Invocation } from '../again';
import { failureText } from '../failure-text';
import { reasons } from '../summary';

/** Why a row makes the check exit with 1. */
export interface Objection {
  kind: string;
  message: string;
  /** The whole explanation, without colour. */
  text: string;
}

export function objectionTo(row: Row, invocation: Invocation): Objection | undefined {
  if (hasFailed(row)) {
    const { kind, message } = row.failure;
    return { kind, message, text: stripVTControlCharacters(failureText(row, invocation)) };
  }
  if (!invocation.strict || lacking(row).length === 0) return undefined;
  const message = `It lacks ${inWords(lacking(row))}, which --strict asks for.`;
  return { kind: 'missing-trait', message, text: reasons([row]).map(printable).join('\n') };
}
