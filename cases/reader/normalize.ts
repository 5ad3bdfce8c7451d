const LOOKALIKES: Record<string, string> = { '【': '[', '】': ']', '、': ',', '“': '"', '”': '"' };
const FULL_WIDTH_OFFSET = 0xfee0;

/** Curly quotes inside a JSON string are its text, so a string is matched whole and kept. */
const STRING_OR_CURLY_QUOTE = /"[^"\\\n]*(?:\\.[^"\\\n]*)*"|[“”]/g;

// eslint-disable-next-line no-control-regex
const COLOUR_OR_NUL = /\x1b\[[\d;]*m|\0/g;

/** Undoes what terminals, web pages, word processors and East Asian keyboards do to plain text. */
export function normalize(text: string): string {
  return text
    .replace(COLOUR_OR_NUL, '')
    .replace(/\r\n?|[\u2028\u2029]/g, '\n')
    .replace(/[\u200b-\u200f\u2060\ufeff]/g, '')
    .replace(/[^\S\n ]/g, ' ')
    .replace(/[！-～]/g, (wide) => String.fromCharCode(wide.charCodeAt(0) - FULL_WIDTH_OFFSET))
    .replace(/[【】、]/g, (lookalike) => LOOKALIKES[lookalike])
    .replace(STRING_OR_CURLY_QUOTE, (match) => LOOKALIKES[match] ?? match);
}
