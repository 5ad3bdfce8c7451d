/** The names that the online judge gives a file, and the harness does too. */
import * as queue from '@datastructures-js/queue';
import * as deque from '@datastructures-js/deque';
import * as stack from '@datastructures-js/stack';
import * as priorityQueue from '@datastructures-js/priority-queue';
import * as heap from '@datastructures-js/heap';
import * as linkedList from '@datastructures-js/linked-list';
import * as set from '@datastructures-js/set';
import * as trie from '@datastructures-js/trie';
import type { LoDashStatic } from 'lodash';

declare global {
  class _Node {
    val: number;
    neighbors: _Node[];
    /** What older versions of the kata call `val`. */
    label: number;
    constructor(val?: number, neighbors?: _Node[]);
  }
  type Node = _Node;
  type GraphNode = _Node;
  type UndirectedGraphNode = _Node;
  const Node: typeof _Node, GraphNode: typeof _Node, UndirectedGraphNode: typeof _Node;

  const _: LoDashStatic;

  export import Queue = queue.Queue;
  export import Deque = deque.Deque;
  export import Stack = stack.Stack;
  export import PriorityQueue = priorityQueue.PriorityQueue;
  export import MinPriorityQueue = priorityQueue.MinPriorityQueue;
  export import MaxPriorityQueue = priorityQueue.MaxPriorityQueue;
  export import Heap = heap.Heap;
  export import MinHeap = heap.MinHeap;
  export import MaxHeap = heap.MaxHeap;
  export import LinkedList = linkedList.LinkedList;
  export import LinkedListNode = linkedList.LinkedListNode;
  export import DoublyLinkedList = linkedList.DoublyLinkedList;
  export import DoublyLinkedListNode = linkedList.DoublyLinkedListNode;
  export import EnhancedSet = set.EnhancedSet;
  export import Trie = trie.Trie;
}
