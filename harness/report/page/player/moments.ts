import type { Graph } from '../../../../cases/graph';
import { lineInWords } from '../../../languages/notebook';
import type { Ref } from '../../../runner/observation';
import type { Step } from '../../../runner/steps';
import { NodeNames } from '../../../check/explain/node-names';
import { stepSentences } from '../../step-text';
import { shareable } from '../html';
import type { Sources } from '../sources';
import { idOf } from './heap';
import type { Moment } from './script';

export function momentsOf(graph: Graph, steps: Step[], sources: Sources): Moment[] {
  const sentences = stepSentences(graph, steps);
  const names = new NodeNames(graph.length);
  return steps.map((step, index) => {
    names.follow(step);
    return {
      sentence: shareable(sentences[index]),
      source: sources.numberOf(step.file),
      line: step.line,
      place: lineInWords(step),
      nodes: nodesIn(step).map(idOf),
      link: step.type === 'link' ? `${idOf(step.node)} ${idOf(step.to)}` : undefined,
      enters:
        step.type === 'call'
          ? shareable(`${step.name}(${step.argument === undefined ? '' : names.of(step.argument)})`)
          : undefined,
      leaves: step.type === 'return' || step.type === 'throw' || undefined,
    };
  });
}

function nodesIn(step: Step): number[] {
  return refsIn(step).filter((ref) => typeof ref === 'number');
}

function refsIn(step: Step): (Ref | undefined)[] {
  switch (step.type) {
    case 'call':
      return [step.argument];
    case 'return':
    case 'assign':
      return [step.value];
    case 'link':
      return [step.node, step.to];
    case 'look-up':
      return [step.key, step.found];
    case 'store':
      return [step.key, step.value];
    case 'remove':
      return [step.key];
    default:
      return 'node' in step ? [step.node] : [];
  }
}
