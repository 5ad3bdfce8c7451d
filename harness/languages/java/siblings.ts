import fs from 'node:fs';
import path from 'node:path';
import { FIELD_NAMES, NODE_CLASS_NAMES } from '../entries';
import { LoadError } from '../language';
import { readSources } from '../source';
import { namesFromElsewhere } from './needs';
import { tidy } from './tidy';
import type { Unit } from './unit';

const MOST_UNITS = 20;

/** A file, then the user's other files that declare the classes that its entries need. */
export function withSiblings(main: Unit): Unit[] {
  const units = [main];
  for (const unit of units) {
    for (const name of namesFromElsewhere(units)) {
      if (units.length === MOST_UNITS || !/^_?\p{Lu}/u.test(name)) continue;
      const sibling = filesFor(name, unit)
        .filter((file) => units.every((each) => each.file !== file))
        .flatMap(read)
        .find((each) => declares(each, name));
      if (sibling) units.push(withoutTypesOf(units, sibling));
    }
  }
  return units;
}

/** Where javac would look, and then beside the file, since packages are often flattened. */
function filesFor(name: string, unit: Unit): string[] {
  const folder = path.dirname(unit.file);
  const depth = unit.ofKind('package')[0]?.names[0].split('.').length ?? 0;
  const root = path.join(folder, '../'.repeat(depth));
  const imported = (ending: string): string[] =>
    unit
      .ofKind('import')
      .map(({ names }) => names[0].split('.'))
      .filter((parts) => parts.at(-1) === ending)
      .flatMap((parts) => {
        const outer = parts.findIndex((part) => /^_?\p{Lu}/u.test(part));
        const file = outer < 0 ? parts.with(-1, name) : parts.slice(0, outer + 1);
        return [path.join(root, ...file), path.join(folder, file.at(-1)!)];
      });
  const stems = [...imported(name), path.join(folder, name), ...imported('*')];
  return [...new Set(stems)].map((stem) => `${stem}.java`);
}

function read(file: string): Unit[] {
  try {
    return fs.existsSync(file) ? [tidy(readSources({ file, language: 'java' })[0])] : [];
  } catch (error) {
    if (error instanceof LoadError) return [];
    throw error;
  }
}

/** Other katas have a Node too, for a list or a tree. */
function declares(unit: Unit, name: string): boolean {
  const type = unit.ofKind('type').find(({ names }) => names[0] === name);
  if (!type || !NODE_CLASS_NAMES.includes(name)) return type !== undefined;
  const words = [type, ...type.members].flatMap((each) => [...each.words]);
  return FIELD_NAMES.neighbors.some((field) => words.includes(field));
}

function withoutTypesOf(units: Unit[], sibling: Unit): Unit {
  const outermost = (unit: Unit): Unit['declarations'] =>
    unit.ofKind('type').filter(({ owner }) => !owner);
  const taken = units.flatMap(outermost).map(({ names }) => names[0]);
  return sibling.without(outermost(sibling).filter(({ names }) => taken.includes(names[0])));
}
