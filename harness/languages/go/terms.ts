import { NOT_WRITTEN, type Terms } from '../../runner/terms';
import { problemStatement } from '../stub';

export const TERMS: Terms = {
  nothing: ['nil'],
  list: 'slice',
  map: 'map',
  value: 'Val',
  neighbors: 'Neighbors',
  threw: 'panicked:',
  lasting: 'a variable of the package',
  hints: {
    'nil-map':
      'a map that is only declared is nil, and takes no entries until it is made with make.',
    index: 'an index must be below the length of its slice, whatever the capacity.',
    deadlock:
      'each receive needs a send or a close, each Wait its Done, and each Lock an Unlock before the next.',
    'concurrent-map': 'only one goroutine at a time may use a map that is being changed.',
  },
};

export const STUB = `${problemStatement('//', TERMS, '&Node{Val: val}')}
package main

type Node struct {
	Val       int
	Neighbors []*Node
}

func cloneGraph(node *Node) *Node {
	panic("${NOT_WRITTEN}")
}
`;
