import type { Graph } from '../../cases/graph';
import { lineInWords } from '../languages/notebook';
import type { Ref } from '../runner/observation';
import type { Step } from '../runner/steps';
import { inWords } from '../text/words';
import { NodeNames } from '../check/explain/node-names';

const MOST_ITEMS = 4;

/** One short sentence for each step of a call on `graph`. They hold users' text, unescaped. */
export function stepSentences(graph: Graph, steps: Step[]): string[] {
  const names = new NodeNames(graph.length);
  return steps.map((step) => {
    // A new node has no name before its step, and one that gets a value is known by its old name.
    if (step.type === 'make') names.follow(step);
    const words = sentence(step, names);
    names.follow(step);
    return words;
  });
}

function sentence(step: Step, names: NodeNames): string {
  switch (step.type) {
    case 'line':
      return `Reached ${lineInWords(step)}.`;
    case 'call':
      return `Called ${step.name}${step.argument === undefined ? '' : ` with ${names.of(step.argument)}`}.`;
    case 'return':
      return `Returned ${names.of(step.value)}.`;
    case 'throw':
      return `Threw ${step.text.replace(/\.$/, '')}.`;
    case 'assign':
      return `Set ${step.name} to ${names.of(step.value)}.`;
    case 'absent':
      return `Read ${step.name} from ${names.of(step.from)}, which has no such field.`;
    case 'read':
      return `Read the list of ${names.of(step.node)}.`;
    case 'table':
      return `Started ${step.table} afresh.`;
    case 'remove':
      return `Took ${names.of(step.key)} out of ${step.table}.`;
    case 'make':
      return step.old
        ? `Met ${names.of(step.node)}, left from before this call.`
        : `Made ${names.of(step.node)}.`;
    case 'link':
      return `Linked ${names.of(step.node)} to ${names.of(step.to)}.`;
    case 'list':
      return step.sharedWith === undefined
        ? `Set the list of ${names.of(step.node)} to ${listInWords(step.items, names)}.`
        : `Gave ${names.of(step.node)} the very list that ${names.of(step.sharedWith)} has.`;
    case 'value':
      return `Gave ${names.of(step.node)} the value ${step.value}.`;
    case 'property':
      return `Gave ${names.of(step.node)} a field called ${step.name}.`;
    case 'look-up': {
      const found = step.found === undefined ? 'it is there' : `found ${names.of(step.found)}`;
      return `Looked up ${names.of(step.key)} in ${step.table}: ${step.hit ? found : 'not there'}.`;
    }
    case 'store':
      return step.value === undefined
        ? `Put ${names.of(step.key)} in ${step.table}.`
        : `Stored ${names.of(step.value)} in ${step.table}, under ${names.of(step.key)}.`;
  }
}

function listInWords(items: Ref[] | string, names: NodeNames): string {
  if (typeof items === 'string') return items;
  if (items.length === 0) return 'an empty list';
  const shown = items.slice(0, MOST_ITEMS).map((item) => names.of(item));
  const rest = items.length - shown.length;
  return `hold ${inWords(rest > 0 ? [...shown, `${rest} more`] : shown)}`;
}
