import { NOT_WRITTEN, type Terms } from '../../runner/terms';
import { problemStatement } from '../stub';

export const TERMS: Terms = {
  nothing: ['nil'],
  list: 'slice',
  map: 'map',
  value: 'Val',
  neighbors: 'Neighbors',
  threw: 'panicked:',
  hints: [
    {
      kind: 'threw',
      when: /nil map/,
      hint: 'a map that is only declared is nil. Make it with make(map[*Node]*Node) before you store in it.',
    },
    {
      kind: 'threw',
      when: /nil pointer/,
      hint: 'a pointer on that line is nil. A map gives nil for a key that it lacks, so store each copy before you look it up.',
    },
    {
      kind: 'threw',
      when: /out of range/,
      hint: 'an index must be below the length of its slice, whatever the capacity. Use append to make a slice longer.',
    },
    {
      kind: 'not-a-node',
      when: /has nil among/,
      hint: 'a nil was added or left there. make([]*Node, n) starts with n of them, and append adds after those; a map gives nil for a key that it lacks.',
    },
    {
      kind: 'not-a-node',
      when: /^You returned (nothing|a value of type)/,
      hint: 'return a *Node: the copy of the one you were given.',
    },
    {
      kind: 'shared-list',
      hint: 'slices that overlap in one array are one list, and append writes into the array while it has room. Give each copy a slice of its own.',
    },
    {
      kind: 'crashed',
      when: /deadlock/,
      hint: 'each receive needs a send or a close, each Wait its Done, and each Lock an Unlock before the next.',
    },
    {
      kind: 'crashed',
      when: /concurrent map/,
      hint: 'guard the map with a sync.Mutex, or use it from one goroutine only.',
    },
    {
      kind: 'crashed',
      when: /exit code/,
      hint: 'return from the function, and take out any os.Exit or log.Fatal.',
    },
  ],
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
