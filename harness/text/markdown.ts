import { printable } from './printable';

/** Keeps text from becoming markup, HTML, a link or a list. */
export function escapeMarkdown(text: string): string {
  return printable(text.trim())
    .replace(/[\\`*_[\]<>|~&$!]|^[-+=#]|(?<=^\d+)[.)](?= )|:(?=\S)|(?<=www)\./gi, '\\$&')
    .replace(/[@#](?=\w)/g, '$&&#8288;');
}

export function markdownList(sentences: string[]): string[] {
  return sentences.map((each) => `- ${escapeMarkdown(each)}`);
}

/** The cells are Markdown already. */
export function markdownRow(cells: string[]): string {
  return `| ${cells.join(' | ')} |`;
}

/** A code block that nothing in the text can close. */
export function markdownBlock(text: string): string[] {
  let fence = '```';
  while (text.includes(fence)) fence += '`';
  return [`${fence}text`, text, fence];
}
