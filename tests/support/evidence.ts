/** Checks what a failure says against its trace, with none of the explainer's own reasoning. */
import type { Graph } from '../../cases/graph';
import type { Note } from '../../harness/check/explain/notes';
import type { Trace } from '../../harness/runner/steps';

/** The step that a note must cite in order to use these words. */
const WORDS: [RegExp, (step) => boolean][] = [
  [/did not find|had looked for|had no entry/, ({ type, hit }) => type === 'look-up' && !hit],
  [/\bfound |got .*, under/, ({ type, hit }) => type === 'look-up' && hit],
  [/\bstored |^put |then put |still in /, ({ type }) => type === 'store'],
  [/took .* out of/, ({ type }) => type === 'remove'],
  [/returned |back from/, ({ type }) => type === 'return'],
  [/\bcalled \S+ with/, ({ type }) => type === 'call'],
  [/made (the|a \w+) copy/, ({ type }) => type === 'make'],
  [/\badded /, ({ type }) => type === 'link'],
  [/the very list/, ({ sharedWith }) => sharedWith !== undefined],
  [/made a new|emptied or/, ({ type }) => type === 'table'],
  [/(?<!never )read the list of/, ({ type }) => type === 'read'],
];

const nodesIn = (text: string): string[] => text.match(/(?<=node )\d+/g) ?? [];

/** The values of the nodes that a step is about, and the numbers that it set. */
function nodesOf(step, { steps }, size: number): unknown[] {
  const { node, to, key, found, argument, sharedWith, from, items = [], parameters = {} } = step;
  const value = ['make', 'value'].includes(step.type) ? undefined : step.value;
  const refs = [
    node,
    to,
    key,
    value,
    found,
    argument,
    sharedWith,
    from,
    items,
    Object.values(parameters),
  ];
  return refs.flat().map((ref) => {
    if (typeof ref !== 'number') return /\d+$/.exec(ref)?.[0];
    return ref < size ? ref + 1 : valueIn(steps, ref);
  });
}

function valueIn(steps, node) {
  return steps.findLast((step) => ['make', 'value'].includes(step.type) && step.node === node)
    ?.value;
}

function isTrue({ claim, steps: times }: Note, { steps, outline, leftovers }, size: number) {
  const cited = times.map((time) => steps[time]);
  const [first, second] = cited;
  const [before, after] = [steps.slice(0, times[0]), steps.slice(times[0] + 1)];
  const valueOf = (node) => valueIn(steps, node);
  const isOfEntry = (type) => (step) =>
    step.type === type && step.id === first.id && step.key === first.key;
  switch (claim.is) {
    case 'taken':
      return true;
    case 'repeated':
      return times[0] < times.at(-1) && first.type === cited.at(-1).type;
    case 'stored-before':
      return !first.hit && second.key === first.key && times[1] < times[0];
    case 'not-stored':
      return !first.hit && !before.some(isOfEntry('store'));
    case 'not-run':
      return !before.some(({ line }) => line === claim.line);
    case 'not-taken':
      return !after.some(isOfEntry('remove'));
    case 'skipped': {
      let depth = 0;
      return steps.slice(times[0] + 1, times.at(-1) + 1).every(({ type, line }) => {
        depth += type === 'call' ? 1 : type === 'return' ? -1 : 0;
        return depth > 0 || type !== 'line' || line !== claim.line;
      });
    }
    case 'not-linked':
      return !steps.some(
        ({ type, node, to, items }) =>
          ['link', 'list'].includes(type) &&
          node >= size &&
          valueOf(node) === claim.from + 1 &&
          [to ?? items].flat().some((item) => valueOf(item) === claim.to + 1),
      );
    case 'not-read': {
      const [from, to] = claim.within;
      return !steps.some(
        ({ type, node, line }) =>
          type === 'read' && node === claim.node && from <= line && line <= to,
      );
    }
    case 'no-list-read':
      return !steps.some(({ type, line }) => type === 'read' && line === first.line);
    case 'hides':
      return outline.filter(({ declares }) => declares?.includes(claim.name)).length > 1;
    case 'left-over':
      return leftovers.some(({ name }) => name === claim.name);
  }
}

/** Whatever in these notes the trace does not bear out. */
export function falsehoodsIn(notes: Note[], graph: Graph, trace: Trace): string[] {
  return notes.flatMap((note) => {
    const { text, hint = '', claim, steps: times } = note;
    const cited = times.map((time) => trace.steps[time]);
    if (cited.length === 0 || cited.includes(undefined)) return [`${text}: cites no step`];
    const inClaim = ['from', 'to', 'node'].flatMap((key) => (key in claim ? claim[key] + 1 : []));
    const known = [...inClaim, ...cited.flatMap((step) => nodesOf(step, trace, graph.length))].map(
      String,
    );
    return [
      ...(isTrue(note, trace as Required<Trace>, graph.length) ? [] : [`is not ${claim.is}`]),
      ...WORDS.filter(([words, fits]) => words.test(text) && !cited.some(fits)).map(
        ([words]) => `cites no step for ${words}`,
      ),
      ...nodesIn(`${text} ${hint}`)
        .filter((node) => !known.includes(node))
        .map((node) => `cites no step about node ${node}`),
    ].map((fault) => `${text}: ${fault}`);
  });
}
