/** Tells a file's author where it was not judged just as the online judge would judge it. */
import type { Place } from '../../runner/observation';
import { count, inWords, sentence } from '../../text/words';
import { mask } from './brackets';
import type { Draft } from './draft';
import { passedOver } from './entries';
import { JUDGES_ENTRY, NODE_CLASS_NAMES, OLDER_VALUE } from './names';
import { lastName, pathOf } from './outline';

/** An answer to an error. `refused` says whether the online judge would have had that error too. */
export type Note =
  | { type: 'redeclared'; name: string }
  /** An import was not found, and gave only the node class. */
  | { type: 'stand-in'; name: string }
  | { type: 'demo' | 'import'; text: string; place?: Place; refused: boolean };

const MOST_DEMOS = 3;

/** The online judge's name, where it is declared or called. */
const JUDGES_NAME = new RegExp(`\\b${JUDGES_ENTRY}\\s*[(=]`);

export function wordNotes(draft: Draft, repairs: Note[]): string[] {
  const unsaid = repairs.filter(({ type }) => type === 'demo').slice(MOST_DEMOS);
  const words = [
    ...repairs.filter((note) => !unsaid.includes(note)).map(onRepair),
    ...(unsaid.length > 0
      ? [`Demo code also failed in ${count(unsaid.length, 'more place')}.`]
      : []),
    ...onSuperseded(draft),
    ...onNodes(draft),
    ...onEntries(draft),
  ];
  return [...new Set(words)];
}

function onRepair(note: Note): string {
  if (note.type === 'redeclared')
    return `${note.name} is declared more than once; the last declaration wins. The online judge would refuse the file.`;
  if (note.type === 'stand-in')
    return `"${note.name}" was not found; the harness's node class stands in.`;
  const what = note.type === 'demo' ? 'Demo code' : 'The import';
  const where = note.place ? ` on line ${note.place.line}` : '';
  const refusal = note.refused ? ', though the online judge would refuse it' : '';
  return `${what}${where} failed, and was passed over${refusal}: ${sentence(note.text)}`;
}

/** Where the language itself lets one declaration replace another. */
function onSuperseded({ reading, leftOut }: Draft): string[] {
  const { superseded, source, links, reader } = reading;
  if (reader.typed) return [];
  return superseded
    .filter(
      (each) =>
        each.file === source.file && !leftOut.has(each) && !superseded.includes(each.parent!),
    )
    .flatMap((each) => {
      const winner = links.at(pathOf(each)).findLast(({ file }) => file === each.file);
      if (!winner) return [];
      const which =
        winner.start > each.start ? 'the last declaration' : `the one on line ${winner.line}`;
      return `${pathOf(each)} is declared more than once; ${which} wins.`;
    });
}

function onNodes({ nodes, judges }: Draft): string[] {
  return nodes.flatMap(({ name, value, neighbors, declaration, import: giver }) => {
    const isUsual =
      (value === judges.value || value.toLowerCase() === OLDER_VALUE) &&
      neighbors === judges.neighbors;
    const isKnown = declaration ?? giver ?? NODE_CLASS_NAMES.includes(lastName(name));
    const notes: string[] = [];
    if (!isKnown)
      notes.push(
        `The file does not define ${name}, so a node class stands in; the online judge calls it ${NODE_CLASS_NAMES[0]}.`,
      );
    if (!isUsual)
      notes.push(
        `The file's node class has ${value} and ${neighbors}, so its input does too; the online judge uses ${judges.value} and ${judges.neighbors}.`,
      );
    return notes;
  });
}

function onEntries({ entries, reading }: Draft): string[] {
  const { rows, callables, links, source, reader } = reading;
  if (entries.length === 0 || reading.entries !== rows) return [];
  const said = (paths: string[], verb: string): string =>
    `${inWords(paths)} ${paths.length > 1 ? 'were' : 'was'} ${verb}`;
  const others = [...new Set(passedOver(callables, rows, links).map(({ path }) => path))];
  const judged = entries.map(({ path }) => path);
  const notes: string[] = [];
  if (!entries.some(({ name }) => name === JUDGES_ENTRY)) {
    notes.push(`${said(judged, 'judged')}; the online judge calls ${JUDGES_ENTRY}.`);
    const line =
      mask(source.text, reader.literals)
        .split('\n')
        .findIndex((each) => JUDGES_NAME.test(each)) + 1;
    if (line > 0 && !callables.some(({ name }) => name === JUDGES_ENTRY))
      notes.push(
        `The ${JUDGES_ENTRY} on line ${line} is no function that the online judge could call.`,
      );
  }
  if (others.length > 0)
    notes.push(
      `${said(others, 'not judged')}; to judge ${others.length > 1 ? 'one' : 'it'}, add --entry ${others[0]}.`,
    );
  return notes;
}
