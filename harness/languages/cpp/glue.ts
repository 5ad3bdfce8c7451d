/** Writes out what the compiler is given: the user's code between a few lines that fit it to the host. */
import fs from 'node:fs';
import path from 'node:path';
import type { Place } from '../../runner/observation';
import type { Declaration } from './declarations';
import { HOST_SOURCES } from './prebuilt-host';
import { fieldsFor } from './node-class';
import { placeAt, type Reading } from './reading';
import { labelOf, masked, type Unit } from './unit';

/** How the file's own global names are kept clear of the library's. */
export interface Naming {
  usesStd: boolean;
  renamed: string[];
}

/** The words of `offer` that a macro of the user's could change. */
const GLUE_WORDS = ['auto', 'const', 'decltype', 'return', 'static', 'bool'];

export function render(
  reading: Reading,
  { usesStd, renamed }: Naming,
  text = keepAddresses(reading),
): string {
  const { unit, entries, missing } = reading;
  const nodeClass = fs.readFileSync(path.join(HOST_SOURCES, 'attempt/node.hpp'), 'utf8');
  return [
    usesStd ? 'using namespace std;' : '',
    ...missing.map((name) => `#define KATA_NODE ${name}\n${nodeClass}`),
    ...renamed.map((name) => `#define ${name} ${name}_`),
    numbered(unit, text),
    '',
    ...GLUE_WORDS.map((word) => `#undef ${word}`),
    // Whatever the file leaves unfinished is blamed here, and not on an entry.
    lineMark(unit, unit.places.at(-1)!),
    'namespace kata_adapter {}',
    ...entries.map(({ name, declaration }, index) => {
      const mark = lineMark(unit, placeAt(unit, declaration.start));
      return `${mark}\nstatic const bool kata_entry_${index} = ${offer(name, declaration, reading)};`;
    }),
    '',
  ].join('\n');
}

function lineMark(unit: Unit, { file, line }: Place): string {
  return `#line ${line} "${labelOf(unit, file)}"`;
}

function numbered(unit: Unit, text: string): string {
  const lines = text.split('\n').map((line, index) => {
    const place = unit.places[index];
    return place.file === unit.places[index - 1]?.file ? line : `${lineMark(unit, place)}\n${line}`;
  });
  return lines.join('\n');
}

/** g++ turns the address of a local into null as it is returned, which would hide the real fault. */
function keepAddresses({ unit }: Reading): string {
  const code = masked(unit.text);
  return unit.text.replace(/\breturn(?=\s*\(?\s*&\s*\w+\s*\)?\s*;)/g, (word, at: number) =>
    code.startsWith(word, at) ? 'return ::kata_adapter::Unchanged{} =' : word,
  );
}

function offer(name: string, entry: Declaration, reading: Reading): string {
  const { code, declarations, missing } = reading;
  const { value, neighbors } = fieldsFor(entry, declarations, missing);
  const isMethod = declarations.some(
    (each) => each.kind === 'class' && each.name === entry.scope.at(-1),
  );
  const scope = entry.scope.map((each) => `::${each}`).join('');
  const owner = isMethod ? scope : 'kata_adapter::Nobody';
  const call = (instance: string, node: string): string =>
    `${isMethod ? `${instance}.` : `${scope}::`}${entry.name}(${node})`;
  const isTemplate = code.startsWith('template', entry.start);
  const anyNode = isTemplate ? '(Node*)0' : 'kata_adapter::AnyNode{}';
  const field = (each: string): string =>
    `[](auto& kata_node) -> auto& { return kata_node.${each}; }`;
  const lambdas = [
    `[](auto& kata_owner, auto& kata_node) { return ${call('kata_owner', 'kata_node')}; }`,
    field(value),
    field(neighbors),
  ];
  const result = `decltype(${call(`(*(${owner}*)0)`, anyNode)})`;
  return `kata_adapter::offer<${owner}, ${result}>(${JSON.stringify(name)}, ${lambdas.join(', ')})`;
}
