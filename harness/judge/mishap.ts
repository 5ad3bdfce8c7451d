import type { Graph } from '../../cases/graph';
import type { Mishap, PastLimit, Threw } from '../runner/protocol';
import type { Fault } from './fault';

/** What the stub that `kata new` writes throws. */
export const NOT_WRITTEN = 'not written yet';

const CYCLES_HINT = 'every edge leads back. Mark a node as seen before you go on to its neighbours';

/** The fault in a call that did not return. */
export function faultInCall(mishap: Mishap, graph: Graph): Fault {
  switch (mishap.type) {
    case 'threw':
      return thrownFault(mishap, graph);
    case 'past-limit':
      return limitFault(mishap);
    case 'ended':
      return {
        kind: 'crashed',
        message: `Its process ended, with ${mishap.how}.`,
        hint: 'return from the function, and take out any process.exit().',
      };
  }
}

/** The fault in a file that did not finish loading. */
export function faultInLoad(mishap: Mishap): Fault {
  if (mishap.type === 'threw') {
    const hint = 'mend that line, or take it out if it is only demo code.';
    return {
      kind: 'load-error',
      message: `The file does not load: ${sentence(mishap.text)}`,
      hint,
    };
  }
  const { kind, message } = faultInCall(mishap, []);
  const hint = 'the code outside your functions runs when the file is loaded. Look there.';
  return { kind, message: `${message} That was while the file was loading.`, hint };
}

function sentence(text: string): string {
  return /[.!?…]$/.test(text) ? text : `${text}.`;
}

function thrownFault({ text, overflow }: Threw, graph: Graph): Fault {
  if (overflow) {
    const hint =
      "record a node's copy before you visit its neighbours, and look it up before you recurse.";
    return { kind: 'stack-overflow', message: 'It ran out of stack.', hint };
  }
  if (text === `Error: ${NOT_WRITTEN}`) {
    const hint = 'replace the throw with your solution, and run the check again.';
    return { kind: 'threw', message: `This attempt is ${NOT_WRITTEN}.`, hint };
  }
  return { kind: 'threw', message: `It threw ${sentence(text)}`, hint: hintForThrow(text, graph) };
}

function hintForThrow(text: string, graph: Graph): string {
  if (text.includes('Access to this API has been restricted')) {
    return 'an attempt may not write files or start processes.';
  }
  return graph.length === 0 && /\bnull\b/.test(text)
    ? 'the empty graph arrives as null. Return null before you read from the node.'
    : 'follow this input through your code by hand, up to the line that threw.';
}

function limitFault({ limit, amount }: PastLimit): Fault {
  const rounded = Number(amount.toPrecision(3));
  switch (limit) {
    case 'time':
      return {
        kind: 'timeout',
        message: `It was still running after ${rounded} s.`,
        hint: `${CYCLES_HINT}, or the walk never ends. If it is only slow, raise --time-limit.`,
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
        hint: `${CYCLES_HINT}, or the copy grows for ever. If it needs that much, raise --memory-limit.`,
      };
  }
}
