/** What the online judge puts around a file. */
import fs from 'node:fs';
import path from 'node:path';
import { NODE_CLASS_NAMES } from '../entries';
import { maskJava } from './declarations';
import { HOST_FOLDER } from './jdk';
import { Unit } from './unit';

/** All files are moved into one package, and one that has a name, so that imports of them work. */
export const PACKAGE = 'kata_attempt';

const IMPORTED = [
  ...['util', 'util.function', 'util.stream', 'util.regex'],
  ...['util.concurrent', 'util.concurrent.atomic', 'io', 'math'],
];

export const HEADER = `package ${PACKAGE}; ${IMPORTED.map((each) => `import java.${each}.*; `).join('')}`;

/** The type of the stand-in's `neighbors`. */
export type ListType = 'List' | 'ArrayList';

/** The oldest versions of the kata declare an ArrayList, and some files count on that. */
export function listTypesFor({ text }: Unit): ListType[] {
  return /UndirectedGraphNode|ArrayList<\w+> neighbors;/.test(text)
    ? ['List', 'ArrayList']
    : ['List'];
}

/** The sources of the judge's classes that the units name and do not declare, by name. */
export function standIns(units: Unit[], listType: ListType): Map<string, string> {
  const declarations = units.flatMap((unit) => unit.declarations);
  const imports = declarations.filter(({ kind }) => kind === 'import').map(({ names }) => names[0]);
  const isDeclared = (name: string): boolean =>
    declarations.some(
      ({ kind, names, owner }) =>
        kind === 'type' &&
        names[0] === name &&
        (!owner || imports.some((each) => each.endsWith(`.${owner.names[0]}.*`))),
    );
  const missing = [...NODE_CLASS_NAMES, 'Pair'].filter(
    (name) => declarations.some(({ words }) => words.has(name)) && !isDeclared(name),
  );
  return new Map(
    missing.map((name) => [name, name === 'Pair' ? read(name) : node(name, listType, units[0])]),
  );
}

function read(name: string): string {
  const text = fs.readFileSync(path.join(HOST_FOLDER, 'prelude', `${name}.java`), 'utf8');
  return `package ${PACKAGE};\n${text}`;
}

function node(name: string, listType: ListType, { text }: Unit): string {
  const code = maskJava(text);
  const usesLabel = /\.label\b/.test(code) && !/\.val\b/.test(code);
  const labelled = usesLabel && (name !== 'Node' || /\bint label;/.test(text));
  return read('Node')
    .replace(/\bList<Node>/g, `${listType}<Node>`)
    .replace(/\bNode\b/g, name)
    .replace(/\bval\b/g, labelled ? 'label' : 'val');
}

/** Takes the units out of their packages, and points what names their classes in full at ours. */
export function repackage(units: Unit[]): Unit[] {
  const types = units.flatMap((unit) => unit.ofKind('type')).filter(({ owner }) => !owner);
  const own = new Set(types.map(({ names }) => names[0]));
  return units.map((unit) => {
    const bare = unit.without(unit.ofKind('package'));
    let { text } = bare;
    const qualified = /(?<![\w.])(?!javax?\.)((?:[a-z_]\w*\.)+)(_?[A-Z]\w*)/g;
    for (const { 1: prefix, 2: name, index } of [...maskJava(text).matchAll(qualified)].reverse()) {
      const isImport = /\bimport\s+(static\s+)?$/.test(text.slice(Math.max(0, index - 20), index));
      if (own.has(name) || (NODE_CLASS_NAMES.includes(name) && !isImport)) {
        text = `${text.slice(0, index)}${PACKAGE}.${text.slice(index + prefix.length)}`;
      }
    }
    const packages = units.flatMap((each) => each.ofKind('package')).map(({ names }) => names[0]);
    const moved = new Unit(unit.file, text, unit.notes);
    const imports = moved.ofKind('import');
    return moved.without(imports.filter(({ names }) => packages.includes(names[0].slice(0, -2))));
  });
}
