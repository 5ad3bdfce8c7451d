import path from 'node:path';
import { InputError } from '../../../cases/input-error';
import { languageOf } from '../../languages/languages';
import { inCell } from '../../languages/notebook';
import { type Origin, readCode } from '../../languages/source';
import { highlightedLines } from './highlight';
import { type Html, html, shareable } from './html';

const MOST_INDENT = 32;

/** The files of a page. Each is listed once, and the players show those same listings. */
export class Sources {
  private readonly files: string[] = [];

  constructor(private readonly attempts: Origin[]) {
    for (const { file } of attempts) this.numberOf(file);
  }

  numberOf(file: string): number {
    const whole = path.resolve(file);
    if (!this.files.includes(whole)) this.files.push(whole);
    return this.files.indexOf(whole);
  }

  /** Comes after the players, which may add the files that an attempt imports. */
  section(): Html {
    const listings = this.files.map((file, number) => {
      const origins = this.attempts.filter((each) => path.resolve(each.file) === file);
      return html`<details id="source-${number}"><summary>${origins[0]?.file ?? file}</summary>${listing(file, origins)}</details>`;
    });
    return html`<h2>Source</h2>${listings}`;
  }
}

/** A write-up holds several blocks of code, each in its own language, with prose between them. */
function listing(file: string, origins: Origin[]): Html {
  const written = shareable(read(file)).split('\n');
  const indents = written.map((line) => /^[ \t]*/.exec(line)![0]);
  const text = written.map((line, index) => line.slice(indents[index].length));
  const lines = text.map((line) => html`${line}`);
  const blocks: Partial<Origin>[] = origins.length > 0 ? origins : [{ language: languageOf(file) }];
  for (const { language, lines: [first, last] = [1, text.length] } of blocks) {
    const coloured = language ? highlightedLines(text.slice(first - 1, last), language) : [];
    coloured.forEach((line, index) => (lines[first - 1 + index] = line));
  }
  const spans = lines.map((code, index) => {
    const { cell, line } = inCell({ file, line: index + 1 });
    return listedLine(indents[index], code, line === 1 ? cell : undefined);
  });
  return html`<pre class="listing">${spans}</pre>`;
}

/** The style draws the indent, so that a long line wraps under its own start. Its text is for copying. */
function listedLine(indent: string, code: Html, opensCell: number | undefined): Html {
  const columns = Math.min(indent.replaceAll('\t', '    ').length, MOST_INDENT);
  const cell = opensCell !== undefined && html` data-cell="${opensCell}"`;
  if (columns === 0) return html`<span${cell}>${code}\n</span>`;
  return html`<span${cell} style="--indent:${columns}"><span class="indent">${indent}</span>${code}\n</span>`;
}

function read(file: string): string {
  try {
    return readCode(file);
  } catch (error) {
    if (error instanceof InputError) return error.message;
    throw error;
  }
}
