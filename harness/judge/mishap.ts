import type { Graph } from '../../cases/graph';
import type { Mishap, PastLimit, Threw } from '../runner/protocol';
import { NOT_WRITTEN, ownHint, type Terms } from '../runner/terms';
import { sentence } from '../text/words';
import type { Fault } from './fault';
import { emptyHint } from './rules/nodes';

/** What a call needs in order to end, and soon. */
function endingHint(graph: Graph): string {
  return graph.some((row) => row.length > 0)
    ? "a right copy goes through each node's list once, though every edge leads back."
    : 'this graph has no edges to go round, so a right copy of it takes only a few steps.';
}

/** The fault in a call that did not return. */
export function faultInCall(mishap: Mishap, graph: Graph, terms: Terms): Fault {
  switch (mishap.type) {
    case 'threw':
      return thrownFault(mishap, graph, terms);
    case 'past-limit':
      return limitFault(mishap, graph);
    case 'ended': {
      const message = mishap.cause ?? `Its process ended, with ${mishap.how}.`;
      const hint = ownHint(terms, mishap.code) ?? returningHint(graph, terms);
      return { kind: 'crashed', message, hint };
    }
  }
}

/** The fault in a file that did not finish loading. */
export function faultInLoad(mishap: Mishap, terms: Terms): Fault {
  if (mishap.type === 'threw') {
    const message = `The file does not load: ${sentence(mishap.text)}`;
    const hint = 'mend that line, or take it out if your function does without it.';
    return { kind: 'load-error', message, hint };
  }
  const { kind, message } = faultInCall(mishap, [], terms);
  const hint = 'the code outside your functions runs when the file is loaded. Look there.';
  return { kind, message: `${message} That was while the file was loading.`, hint };
}

function thrownFault({ text, code, overflow }: Threw, graph: Graph, terms: Terms): Fault {
  if (overflow) {
    return { kind: 'stack-overflow', message: 'It ran out of stack.', hint: endingHint(graph) };
  }
  if (text.endsWith(NOT_WRITTEN)) {
    const hint = 'put your solution in place of that line, and run the check again.';
    return { kind: 'threw', message: `This attempt is ${NOT_WRITTEN}.`, hint };
  }
  const message = `It ${terms.threw} ${sentence(text)}`;
  return { kind: 'threw', message, hint: ownHint(terms, code) ?? returningHint(graph, terms) };
}

function returningHint(graph: Graph, { nothing: [nothing] }: Terms): string {
  return graph.length === 0
    ? emptyHint(nothing)
    : 'this is a legal graph, so the function must come to its end and return the copy.';
}

function limitFault({ limit, amount }: PastLimit, graph: Graph): Fault {
  const advice = endingHint(graph);
  const rounded = Number(amount.toPrecision(3));
  switch (limit) {
    case 'time':
      return {
        kind: 'timeout',
        message: `It was still running after ${rounded} s.`,
        hint: `${advice} If it is only slow, raise --time-limit.`,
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
        hint: `${advice} If it needs that much, raise --memory-limit.`,
      };
  }
}
