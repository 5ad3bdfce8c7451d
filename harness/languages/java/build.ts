/** Compiles Java with what the online judge puts around a file: its imports, `Pair` and the node. */
import fs from 'node:fs';
import path from 'node:path';
import type { Program } from '../../runner/program';
import { compiling, withProbes } from '../compiled/build';
import { type Draft, type Entry, Refusal } from '../front-end/draft';
import type { Edits } from '../front-end/edits';
import { JUDGES_ENTRY, NODE_CLASS_NAMES } from '../front-end/names';
import type { NodeType } from '../front-end/node-type';
import { type Declaration, lastName, type Outline } from '../front-end/outline';
import type { Job } from '../language';
import { JAVA_DIALECT, probeSource } from './dialect';
import { asComplaint } from './errors';
import { compile, type CompileError } from './javac';
import { HOST_FOLDER } from './jdk';
import { autopsy, launchFor } from './launch';

const JUDGES_IMPORTS = [
  ...['util', 'util.function', 'util.stream', 'util.regex'],
  ...['util.concurrent', 'util.concurrent.atomic', 'io', 'math'],
].map((each) => `import java.${each}.*; `);

export async function build(draft: Draft, job: Job): Promise<Program> {
  const { reading, entries } = draft;
  const sources = draft.sources((edits, outline) => supply(edits, outline, draft));
  const { texts, probes } = await withProbes(sources, JAVA_DIALECT, draft, job);
  const nameOf = (index: number): string => `attempt-${index}.java`;
  const own = packageOf(reading.outlines[0], draft);

  const compileWith = (list: string): ReturnType<typeof compile> => {
    const files = new Map(texts.map(({ text }, index) => [nameOf(index), text]));
    for (const node of draft.standIns) files.set(`${node.name}.java`, nodeClass(node, list, own));
    if (sources.some(usesPair))
      files.set(
        'Pair.java',
        fs.readFileSync(path.join(HOST_FOLDER, 'prelude', 'Pair.java'), 'utf8'),
      );
    if (probes) files.set(...probeSource());
    return compile(files, compiling(reading.source), job);
  };
  let { folder, errors } = await compileWith('List');
  if (errors.some((each) => wantsArrayList(each, draft)))
    ({ folder, errors } = await compileWith('ArrayList'));
  if (errors.length > 0) {
    const sourceOf = ({ source }: CompileError): number =>
      sources.findIndex((_, at) => nameOf(at) === source);
    throw new Refusal(
      errors.map((each) => asComplaint(each, reading.outlines[sourceOf(each)]?.source)),
    );
  }
  return {
    launch: await launchFor(job),
    code: {
      classes: folder,
      qualifier: own && `${own}.`,
      files: Object.fromEntries(sources.map(({ file }, index) => [nameOf(index), file])),
      entries: Object.fromEntries(entries.map((each) => [each.path, addressOf(each, draft)])),
    },
    notes: entries
      .filter((each) => isPrivateEntry(each, draft))
      .map(({ path }) => `${path} is private, so the online judge could not call it.`),
    autopsy,
    probes,
  };
}

function isPrivateEntry({ name, declaration }: Entry, { reading }: Draft): boolean {
  return name === JUDGES_ENTRY && /^[^(]*\bprivate\s/.test(reading.textOf(declaration));
}

function usesPair({ text }: { text: string }): boolean {
  return /\bPair\b/.test(text);
}

/** Imports go after the `package` line. Methods that were handed in alone get their class. */
function supply(edits: Edits, outline: Outline, draft: Draft): void {
  const heading = outline.declarations.find(isHeading);
  const pair = usesPair(outline.source) ? 'import javafx.util.*; ' : '';
  if (heading && !packageOf(outline, draft)) edits.replace(heading.start, heading.end, '');
  edits.insert(heading?.end ?? 0, JUDGES_IMPORTS.join('') + pair);
  const loose = outline.declarations.find(({ owner, parent }) => owner.length > 0 && !parent);
  if (!loose) return;
  edits.insert(loose.start, `class ${loose.owner} { `);
  edits.insert(outline.source.text.length, '\n}');
}

function isHeading({ kind, module }: Declaration): boolean {
  return kind === 'import' && module === undefined;
}

/** The JVM keeps the packages under `java` for itself. */
function packageOf(outline: Outline, draft: Draft): string {
  const { package: name = '' } = outline;
  return draft.kept(outline).some(isHeading) && !/^java\b/.test(name) ? name : '';
}

/** Older versions of the online judge take any `List`, so this does too. */
function nodeClass(
  { name: written, value, neighbors }: NodeType,
  list: string,
  own: string,
): string {
  const name = lastName(written);
  const home = written.slice(0, -name.length - 1) || own;
  return `${home && `package ${home};`}
    import java.util.*;
    public class ${name} {
      public int ${value};
      public ${list}<${name}> ${neighbors};
      public ${name}() { this(0); }
      public ${name}(int value) { this(value, new ArrayList<>()); }
      public ${name}(int value, ${list}<${name}> list) { this.${value} = value; this.${neighbors} = list; }
    }`;
}

/** Other sites, and the kata's oldest versions, declare an `ArrayList`. */
function wantsArrayList({ message }: CompileError, { standIns, reading }: Draft): boolean {
  const isDeclaredSo = /\bArrayList<\w+>\s+neighbou?rs\s*;/.test(reading.source.text);
  const mayHaveOne = standIns.some(({ name }) => isDeclaredSo || name !== NODE_CLASS_NAMES[0]);
  return mayHaveOne && /\bList<.*ArrayList</s.test(message);
}

/** What the host needs to find a method, and the fields of its node, by reflection. */
function addressOf({ owner, name, node, declaration }: Entry, draft: Draft): object {
  const home = packageOf(
    draft.reading.outlineOf(draft.reading.links.classAt(owner) ?? declaration),
    draft,
  );
  const { value, neighbors } = node;
  return {
    owner: (home && `${home}.`) + owner.join('$'),
    name,
    node: lastName(node.name),
    value,
    neighbors,
  };
}
