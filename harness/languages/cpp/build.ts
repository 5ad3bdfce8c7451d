/** Compiles C++ as a library for the prebuilt host, after what the online judge puts before a file. */
import path from 'node:path';
import { StartError } from '../../runner/start-error';
import type { Program } from '../../runner/program';
import { compileOnce, compiling, withProbes } from '../compiled/build';
import { mask } from '../front-end/brackets';
import { type Complaint, type Draft, type Entry, Refusal } from '../front-end/draft';
import type { Edits } from '../front-end/edits';
import type { NodeType } from '../front-end/node-type';
import { type Declaration, groupBy, lastName, type Outline, pathOf } from '../front-end/outline';
import type { Job } from '../language';
import { interpreter } from './crashes';
import { complaintsIn, isReadable } from './diagnostics';
import { CPP_DIALECT } from './dialect';
import { prebuiltHostFor } from './prebuilt-host';
import { labelOf, LITERALS } from './sources';
import { theCompiler } from './toolchain';

const UNIT = 'kata-unit.cpp';
const LIBRARY = 'attempt.so';

/** The words of `offer` that a macro of the user's could change. */
const GLUE_WORDS = ['auto', 'const', 'decltype', 'return', 'static', 'bool'];

/** A global of the user's with the name of a C function, such as `clone` or `index`. */
const CLASH =
  /(\w+)(?: \[\d*\])*' redeclared as different kind|redefinition of '(\w+)' as different/;

const UNSANITIZED =
  'The compiler has no working AddressSanitizer, so a freed node or a dangling pointer may go unnoticed.';
const OWN_ALLOCATOR =
  "The file's own operator new was left out, so that each allocation can be checked.";

export async function build(written: Draft, job: Job): Promise<Program> {
  const prebuilt = await prebuiltHostFor(theCompiler(), job);
  const allocators = written.reading.declarations.filter(
    ({ name, owner }) => owner.length === 0 && /^operator\s+(new|delete)/.test(name),
  );
  const draft = written.without(allocators);
  const sources = draft.reading.outlines.map(({ source }) => source);
  const supplied = draft.sources((edits, outline) => supply(edits, outline, draft));
  const { texts, probes } = await withProbes(supplied, CPP_DIALECT, draft, job);
  const { command } = prebuilt;

  const compile = async (cwd: string): Promise<string[]> => {
    const { ok, output } = await prebuilt.compile(
      [UNIT, '-o', LIBRARY],
      { cwd, progress: compiling(sources[0]) },
      job,
    );
    if (!ok && !isReadable(output))
      throw new StartError(command[0], 'it failed, and named no line', output);
    return ok ? [] : [output];
  };
  let prelude = ['using namespace std;'];
  let fewest: Complaint[] | undefined;
  for (;;) {
    const files = new Map(
      texts.map(({ text }, index) => [
        nameOf(index),
        `#pragma once\n#line 1 "${labelOf(sources[index], index)}"\n${forChecking(text, !probes)}\n`,
      ]),
    );
    const { folder, said } = await compileOnce(
      [command],
      files.set(UNIT, unitFor(draft, prelude)),
      compile,
    );
    const complaints = said.flatMap((output) => complaintsIn(output, sources));
    if (complaints.length > 0) {
      const clear = clearOfClash(prelude, complaints[0], sources[0].text);
      // Another prelude may only bring errors of its own.
      if (!fewest || complaints.length <= fewest.length) fewest = complaints;
      if (!clear) throw new Refusal(fewest);
      prelude = clear;
      continue;
    }
    const library = path.join(folder, LIBRARY);
    const isUnchecked = job.purpose !== 'time' && !prebuilt.sanitized;
    return {
      launch: { command: prebuilt.host, args: [], scratch: true },
      code: { library },
      notes: [
        ...(allocators.length > 0 ? [OWN_ALLOCATOR] : []),
        ...(isUnchecked ? [UNSANITIZED] : []),
      ],
      interpret: interpreter(library, sources),
      probes,
    };
  }
}

function nameOf(index: number): string {
  return `kata-source-${index}.hpp`;
}

/** Points each include at its copy, and declares the class of methods that were handed in alone. */
function supply(edits: Edits, outline: Outline, draft: Draft): void {
  const { reading } = draft;
  const kept = draft.kept(outline);
  for (const { module, start, end } of kept.filter(({ kind }) => kind === 'import')) {
    const index = reading.outlines.findIndex(
      ({ source }) => source.file === outline.imports[module!][0],
    );
    if (index >= 0) edits.replace(start, end, `#include "${nameOf(index)}"`);
    else if (module === 'bits/stdc++.h') edits.replace(start, end, '');
  }
  for (const [owner, methods] of groupBy(
    kept.filter((each) => lacksClass(each, draft)),
    ({ owner }) => owner.at(-1),
  )) {
    const heads = methods.map((each) =>
      mask(reading.textOf(each), LITERALS)
        .split('{')[0]
        .replace(`${owner}::`, '')
        .replace(/\s+/g, ' '),
    );
    edits.insert(methods[0].start, `struct ${owner} { ${heads.join('; ')}; }; `);
  }
}

function lacksClass(declaration: Declaration, { reading }: Draft): boolean {
  const { kind, owner, name } = declaration;
  if (kind !== 'function' || owner.length !== 1 || reading.links.classAt(owner)) return false;
  const isDeclared = reading.links
    .named(name)
    .some((each) => each.bodiless && pathOf(each) === pathOf(declaration));
  return !isDeclared && reading.textOf(declaration).includes(`${owner}::${name}`);
}

/**
 * Pragmas would undo the build's own settings. And g++ turns the address of a local into null as it
 * is returned, which would hide the real fault.
 */
function forChecking(text: string, keepAddresses: boolean): string {
  const code = mask(text, LITERALS);
  const changed =
    /^[ \t]*#\s*pragma\s+GCC\s+(?:optimi|target).*|\breturn(?=\s*\(?\s*&\s*\w+\s*\)?\s*;)/gm;
  return text.replace(changed, (found, at: number) => {
    if (found !== 'return') return '';
    return keepAddresses && code.startsWith(found, at)
      ? 'return ::kata_adapter::Unchanged{} ='
      : found;
  });
}

/** A file that stands alone may use a name that the standard headers have taken. */
function clearOfClash(
  prelude: string[],
  { text }: Complaint,
  source: string,
): string[] | undefined {
  const name = CLASH.exec(text)?.slice(1).join('');
  if (name && !name.endsWith('_')) return [...prelude, `#define ${name} ${name}_`];
  const isAmbiguous = /reference to '\w+' is ambiguous/.test(text) && source.includes('std::');
  return isAmbiguous && prelude[0]?.startsWith('using') ? prelude.slice(1) : undefined;
}

function unitFor(draft: Draft, prelude: string[]): string {
  const { outlines, source } = draft.reading;
  const mark = (file: string, line: number): string => {
    const index = outlines.findIndex((each) => each.source.file === file);
    return `#line ${line} "${labelOf(outlines[index].source, index)}"`;
  };
  return [
    ...draft.standIns.map(nodeClass),
    ...prelude,
    ...outlines.map((_, index) => `#include "${nameOf(index)}"`),
    ...GLUE_WORDS.map((word) => `#undef ${word}`),
    // Whatever the file leaves unfinished is blamed on its last line, and not on an entry.
    mark(source.file, source.text.split('\n').length),
    'namespace kata_adapter {}',
    ...draft.entries.flatMap((each, index) => [
      mark(each.declaration.file, each.declaration.line),
      `static const bool kata_entry_${index} = ${offer(each, draft)};`,
    ]),
    '',
  ].join('\n');
}

function nodeClass({ name: written, value, neighbors }: NodeType): string {
  const name = lastName(written);
  const definition = `class ${name} { public:
    int ${value};
    std::vector<${name}*> ${neighbors};
    ${name}() : ${value}(0) {}
    ${name}(int value) : ${value}(value) {}
    ${name}(int value, std::vector<${name}*> list) : ${value}(value), ${neighbors}(std::move(list)) {}
  };`;
  return written
    .split('.')
    .slice(0, -1)
    .reduceRight((inner, space) => `namespace ${space} { ${inner} }`, definition);
}

/** Hands the host a way to call an entry, and to reach its node's fields. */
function offer({ path: row, name, owner, node, declaration }: Entry, draft: Draft): string {
  const isMethod = !!draft.reading.links.classAt(owner) || lacksClass(declaration, draft);
  const scope = owner.map((each) => `::${each}`).join('');
  const type = isMethod ? scope : 'kata_adapter::Nobody';
  const call = (instance: string, start: string): string =>
    `${isMethod ? `${instance}.` : `${scope}::`}${name}(${start})`;
  const isTemplate = /^template\b|\(\s*auto\b/.test(
    draft.reading.textOf(declaration).split('{')[0],
  );
  const anyNode = isTemplate ? `(${node.name.replaceAll('.', '::')}*)0` : 'kata_adapter::AnyNode{}';
  const lambdas = [
    `[](auto& kata_owner, auto& kata_node) { return ${call('kata_owner', 'kata_node')}; }`,
    ...[node.value, node.neighbors].map(
      (field) => `[](auto& kata_node) -> auto& { return kata_node.${field}; }`,
    ),
  ];
  const result = `decltype(${call(`(*(${type}*)0)`, anyNode)})`;
  return `kata_adapter::offer<${type}, ${result}>(${JSON.stringify(row)}, ${lambdas.join(', ')})`;
}
