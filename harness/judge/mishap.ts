import type { Graph } from '../../cases/graph';
import type { Mishap, PastLimit, Threw } from '../runner/protocol';
import { NOT_WRITTEN, type Terms } from '../runner/terms';
import { sentence } from '../text/words';
import { advised, type Fault } from './fault';

const CYCLES_HINT = 'every edge leads back. Mark a node as seen before you go on to its neighbours';
const NO_EDGES_HINT = 'this input has no edges to go round. See that each loop gets nearer its end';

function hasEdges(graph: Graph): boolean {
  return graph.some((row) => row.length > 0);
}

/** The fault in a call that did not return. */
export function faultInCall(mishap: Mishap, graph: Graph, terms: Terms): Fault {
  switch (mishap.type) {
    case 'threw':
      return thrownFault(mishap, graph, terms);
    case 'past-limit':
      return advised(limitFault(mishap, graph), terms);
    case 'ended': {
      const message = mishap.cause ?? `Its process ended, with ${mishap.how}.`;
      const hint = 'return from the function, and take out whatever ends the program.';
      return advised({ kind: 'crashed', message, hint }, terms);
    }
  }
}

/** The fault in a file that did not finish loading. */
export function faultInLoad(mishap: Mishap, terms: Terms): Fault {
  if (mishap.type === 'threw') {
    const message = `The file does not load: ${sentence(mishap.text)}`;
    const hint = 'mend that line, or take it out if your function does without it.';
    return advised({ kind: 'load-error', message, hint }, terms);
  }
  const { kind, message } = faultInCall(mishap, [], terms);
  const hint = 'the code outside your functions runs when the file is loaded. Look there.';
  return { kind, message: `${message} That was while the file was loading.`, hint };
}

function thrownFault({ text, overflow }: Threw, graph: Graph, terms: Terms): Fault {
  if (overflow) {
    const hint = hasEdges(graph)
      ? "record a node's copy before you visit its neighbours, and look it up before you recurse."
      : 'this input has no edges to go round. See what the function calls itself with.';
    return advised({ kind: 'stack-overflow', message: 'It ran out of stack.', hint }, terms);
  }
  if (text.endsWith(NOT_WRITTEN)) {
    const hint = 'put your solution in place of that line, and run the check again.';
    return { kind: 'threw', message: `This attempt is ${NOT_WRITTEN}.`, hint };
  }
  const message = `It ${terms.threw} ${sentence(text)}`;
  const [nothing] = terms.nothing;
  if (graph.length === 0 && text.toLowerCase().includes(nothing.toLowerCase())) {
    const hint = `the empty graph arrives as ${nothing}. Return ${nothing} before you read from the node.`;
    return { kind: 'threw', message, hint };
  }
  const hint = 'a value on that line is not what the code expects. Print each, and run it again.';
  return advised({ kind: 'threw', message, hint }, terms);
}

function limitFault({ limit, amount }: PastLimit, graph: Graph): Fault {
  const advice = hasEdges(graph) ? CYCLES_HINT : NO_EDGES_HINT;
  const rounded = Number(amount.toPrecision(3));
  switch (limit) {
    case 'time':
      return {
        kind: 'timeout',
        message: `It was still running after ${rounded} s.`,
        hint: `${advice}, or the walk never ends. If it is only slow, raise --time-limit.`,
      };
    case 'totalTime':
      return {
        kind: 'timeout',
        message: `Its calls together took more than ${rounded} s, though no single one was past the limit.`,
        hint: 'look for slow work that is done on every call, or raise --total-time-limit.',
      };
    case 'memory':
      return {
        kind: 'out-of-memory',
        message: `It used more than ${rounded} MB of memory.`,
        hint: `${advice}, or the copy grows for ever. If it needs that much, raise --memory-limit.`,
      };
  }
}
