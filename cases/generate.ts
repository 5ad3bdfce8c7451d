import { FAMILIES } from './families';
import { fromEdges, type Graph } from './graph';
import { InputError } from './input-error';
import { DEFAULT_SEED, Random } from './random';
import { scramble } from './scramble';
import { SHAPES } from './shapes';

export type Shape = keyof typeof SHAPES;
export type Family = keyof typeof FAMILIES;

export const SHAPE_NAMES = Object.keys(SHAPES) as Shape[];
export const FAMILY_NAMES = Object.keys(FAMILIES) as Family[];

/**
 * Makes a connected graph of `size` nodes. A named shape comes with its natural labels and sorted
 * neighbours. A random family comes scrambled, and is the same for the same seed.
 */
export function generateGraph(kind: Shape | Family, size: number, seed = DEFAULT_SEED): Graph {
  const kinds = [...SHAPE_NAMES, ...FAMILY_NAMES];
  if (!kinds.includes(kind)) {
    throw new InputError(`"${kind}" is no kind of graph. Choose one of ${kinds.join(', ')}.`);
  }
  if (!Number.isInteger(size) || size < 0) {
    throw new InputError(`A graph cannot have ${size} nodes. Give a whole number, 0 or more.`);
  }
  if (isShape(kind)) return fromEdges(size, SHAPES[kind](size));
  const random = new Random(`${seed} ${kind} ${size}`);
  return scramble(fromEdges(size, FAMILIES[kind](size, random)), random);
}

function isShape(kind: string): kind is Shape {
  return kind in SHAPES;
}
