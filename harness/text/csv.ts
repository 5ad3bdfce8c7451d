import { type Options, stringify } from 'csv-stringify/sync';
import { printable } from './printable';

/** A table for a spreadsheet, which takes no cell for a formula. */
export function csvTable(columns: Options['columns'], records: object[]): string {
  return stringify(records, {
    columns,
    header: true,
    escape_formulas: true,
    // The mark lets a spreadsheet recognise UTF-8.
    bom: true,
    // Where the list separator is a semicolon, a formula could begin after one.
    quoted_match: ';',
    cast: {
      boolean: String,
      string: (text) => printable(text).trimStart(),
      object: (value) => printable(JSON.stringify(value)),
    },
  });
}
