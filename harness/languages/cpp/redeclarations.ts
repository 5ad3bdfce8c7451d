import type { Note } from '../../runner/findings';
import { type Declaration, declarationsIn, pathOf } from './declarations';
import { codeOf, type Unit, without } from './unit';

/** Takes out each definition that a later one repeats, as when two variants were pasted in a row. */
export function keepLastDefinitions(unit: Unit): { unit: Unit; notes: Note[] } {
  const code = codeOf(unit.text);
  const textOf = ({ start, end }: Declaration): string => code.slice(start, end).replace(/\s/g, '');
  const latest = new Map<string, Declaration>();
  const lost: Declaration[] = [];
  const replaced: [Declaration, Declaration][] = [];
  for (const each of declarationsIn(code).filter((one) => isDefinition(one, code))) {
    const key = `${each.parent?.start} ${signatureOf(each, code)}`;
    const earlier = latest.get(key);
    // Of two that are the same, the first stays, since the code between them may need it.
    if (earlier && textOf(earlier) === textOf(each)) lost.push(each);
    else {
      if (earlier) replaced.push([earlier, each]);
      latest.set(key, each);
    }
  }
  let { text } = without(unit, [...lost, ...replaced.map(([earlier]) => earlier)]);
  for (const [earlier, later] of replaced) {
    const { kind, parent, start, body } = earlier;
    const head = body && code.slice(start, body.start - 1);
    const canStay = kind === 'function' && !parent && earlier.type === later.type;
    // For the same reason, a free function leaves its prototype.
    if (head && canStay && !/=|::/.test(head.replaceAll('std::', ''))) {
      text = `${text.slice(0, start)}${head};${text.slice(body.start)}`;
    }
  }
  const names = [...lost, ...replaced.map(([earlier]) => earlier)].map(({ name }) => name);
  return { unit: { ...unit, text }, notes: names.map((name) => ({ type: 'redeclared', name })) };
}

function isDefinition({ kind, name, type, body, start, end }: Declaration, code: string): boolean {
  if (name === '' || /^template\b/.test(code.slice(start, end))) return false;
  if (kind === 'variable') return type !== '' && !/\b(extern|using|typedef|friend)\b/.test(type);
  // A function without a type is a constructor, or a test framework's macro.
  return body !== undefined && (kind === 'class' || type !== '');
}

function signatureOf(each: Declaration, code: string): string {
  if (each.kind !== 'function') return `${each.kind} ${pathOf(each)}`;
  const head = code.slice(each.start, each.body!.start - 1);
  const types = head
    .slice(head.indexOf('('))
    .replace(/\s*=[^,)]*/g, '')
    .replace(/(?<=[\w>*&]\s+|[>*&])\w+\s*(?=[,)][^>]*(<|$))/g, '')
    .replace(/\s|std::/g, '');
  return pathOf(each) + types;
}
