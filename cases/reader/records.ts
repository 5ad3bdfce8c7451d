import type { Cursor } from './cursor';
import { Fields, List, type Value } from './value';

/** One graph as a list or as its first node, or a string that holds graphs. */
interface Written {
  value: List | Fields | string;
  at: number;
}

/** The fields that hold a record's graph. Where it has several, the first of these counts. */
const INPUT_FIELDS = [/^inputs?$/i, /^adj(?:acency)?[-_ ]?list$/i, /^edges$/i, /^graph$/i];
const OUTPUT_FIELD = /output|expect|actual|answer|stdout|^(?:result|out|want|got|copy|clone)$/i;
const NO_INPUT =
  'this object has no "input", "adjList" or "edges". Put its graph under one of them';

/** Finds the graphs in a value: itself, its items, or the inputs of records at any depth. */
export function writtenGraphs(value: Value, at: number, cursor: Cursor): Written[] {
  if (typeof value === 'string') return [{ value, at }];
  if (value instanceof List) {
    if (!value.items.some(isGraph)) return [{ value, at }];
    return value.items.flatMap((item) =>
      item instanceof List && !holdsRecord(item)
        ? [{ value: item, at }]
        : writtenGraphs(item, value.at, cursor),
    );
  }
  if (!(value instanceof Fields)) {
    return cursor.fail(`this list of graphs also holds ${JSON.stringify(value)}. Remove it`, at);
  }
  const { fields } = value;
  if (fields.has('$id') && fields.has('neighbors')) return [{ value, at }];
  const name = inputField(value);
  if (name) {
    const input = fields.get(name)!;
    if (input && (typeof input === 'object' || typeof input === 'string')) {
      return writtenGraphs(input, value.at, cursor);
    }
    cursor.fail(`this "${name}" is not a graph. Write one like [[2],[1]]`, value.at);
  }
  const nested = partsOf(value).filter(holdsRecord);
  if (nested.length > 0) return nested.flatMap((part) => writtenGraphs(part, value.at, cursor));
  const isNode = ['$id', 'val', 'neighbors'].some((field) => fields.has(field));
  return isNode ? [{ value, at }] : cursor.fail(NO_INPUT, value.at);
}

/** An array of graphs nests one level deeper than a graph does, so `[[]]` is always one graph. */
function isGraph(item: Value): boolean {
  if (typeof item === 'string') return /[[{]/.test(item);
  if (!(item instanceof List)) return item instanceof Fields;
  return item.items[0] instanceof List || item.items[0] instanceof Fields;
}

function inputField({ fields }: Fields): string | undefined {
  const names = [...fields.keys()];
  return INPUT_FIELDS.flatMap((pattern) => names.filter((name) => pattern.test(name)))[0];
}

function partsOf({ fields }: Fields): Value[] {
  return [...fields].filter(([name]) => !OUTPUT_FIELD.test(name)).map(([, part]) => part);
}

function holdsRecord(value: Value): boolean {
  if (value instanceof List) return value.items.some(holdsRecord);
  if (!(value instanceof Fields)) return false;
  return inputField(value) !== undefined || partsOf(value).some(holdsRecord);
}
