import type { HLJSApi } from 'highlight.js';
import type { LanguageId } from '../../languages/language';
import { Html } from './html';

/** Colours for more would cost seconds and megabytes. */
const MOST_CHARACTERS = 50_000;

/** Gives no lines for code that is too long to colour. */
export function highlightedLines(lines: string[], language: LanguageId): Html[] {
  const code = lines.join('\n');
  if (code.length > MOST_CHARACTERS) return [];
  // Loaded late, since most commands write no page.
  const highlighter: HLJSApi = require('highlight.js/lib/core');
  if (!highlighter.getLanguage(language))
    highlighter.registerLanguage(language, require(`highlight.js/lib/languages/${language}`));
  return splitMarkup(highlighter.highlight(code, { language }).value).map((line) => new Html(line));
}

/** A comment or a string may span lines, and each line must close what it opens. */
function splitMarkup(markup: string): string[] {
  const open: string[] = [];
  return markup.split('\n').map((line) => {
    const reopened = open.join('');
    for (const [tag] of line.matchAll(/<[^>]*>/g)) {
      if (tag === '</span>') open.pop();
      else open.push(tag);
    }
    return reopened + line + '</span>'.repeat(open.length);
  });
}
