import { escapeCode, printable } from './printable';

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/** One line as XML text, with nothing in it that XML forbids. */
export function escapeXml(line: string): string {
  return printable(line)
    .replace(/[\p{Cs}\ufffe\uffff]/gu, escapeCode)
    .replace(/[&<>"]/g, (character) => ENTITIES[character]);
}

/** The content is XML already. */
export function element(
  name: string,
  attributes: Record<string, string | number>,
  content = '',
): string {
  const listed = Object.entries(attributes).map(
    ([key, value]) => ` ${key}="${escapeXml(String(value))}"`,
  );
  return `<${name}${listed.join('')}${content ? `>${content}</${name}>` : '/>'}`;
}
