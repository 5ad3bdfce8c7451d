import type { Graph } from '../../cases/graph';
import type { AttemptFile } from '../../harness/check/discover';
import { tryRecording } from '../../harness/check/explain/record';
import { openAttempt } from '../../harness/check/open';
import type { Observation, Ref } from '../../harness/runner/observation';
import { Runner } from '../../harness/runner/runner';
import type { Step } from '../../harness/runner/steps';

const LIMITS = { time: 0.4, totalTime: 10, memory: 128 };

/** Calls an attempt's first entry as the judge does, and again traced. Nothing, if it does not load. */
export async function judgedAndTraced(attempt: AttemptFile, graph: Graph, before: Graph[] = []) {
  const runner = new Runner({ limits: LIMITS, outputCap: 0 });
  try {
    const opened = await openAttempt(attempt, runner);
    if (opened.state === 'broken') return undefined;
    const [subject] = opened.subjects;
    let judged;
    for await (const call of subject.calls([...before, graph].map((each) => ({ graph: each }))))
      judged = call.outcome;
    const seconds = judged.type === 'past-limit' ? LIMITS.time : 10;
    return { judged, traced: await tryRecording(subject, { before, graph }, seconds) };
  } finally {
    runner.close();
  }
}

interface Nodes {
  values: (number | string)[];
  lists: (Ref[] | string)[];
}

/** What the steps of a call that returned say of the input and the result, in the form of `observed`. */
export function rebuilt(graph: Graph, steps: Step[]) {
  const values: Nodes['values'] = graph.map((_, id) => id + 1);
  const lists: Nodes['lists'] = graph.map((row) => row.map((next) => next - 1));
  let result: Ref;
  for (const step of steps) {
    if (step.type === 'make') lists[step.node] = [];
    if (step.type === 'make' || step.type === 'value') values[step.node] = step.value;
    if (step.type === 'link') lists[step.node] = [...lists[step.node], step.to];
    if (step.type === 'list') lists[step.node] = step.items;
    if (step.type === 'return') result = step.value;
  }
  return reachable(graph, result, { values, lists });
}

export function observed(graph: Graph, { results, values, listOf, lists }: Observation) {
  const items = listOf.map((list) => (typeof list === 'string' ? list : lists[list]));
  return reachable(graph, results[0], { values, lists: items });
}

/** Numbers the nodes breadth first. Words are blanked, since a tracer may have closer ones. */
function reachable(graph: Graph, result: Ref, { values, lists }: Nodes) {
  const order = [...graph.keys()];
  const renumber = (ref: Ref) => {
    if (typeof ref === 'string' || typeof lists[ref] === 'string') return 'no node';
    if (!order.includes(ref)) order.push(ref);
    return order.indexOf(ref);
  };
  const found = { result: renumber(result), nodes: [] };
  for (const id of order) {
    const value = typeof values[id] === 'string' ? 'no number' : values[id];
    found.nodes.push({ value, list: Array.isArray(lists[id]) && lists[id].map(renumber) });
  }
  return found;
}
