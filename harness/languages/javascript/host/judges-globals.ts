import {
  MessageChannel,
  moveMessagePortToContext,
  receiveMessageOnPort,
} from 'node:worker_threads';
import type { Fields } from '../code';

/** The online judge's libraries: the globals that each package gives. */
export const LIBRARIES = {
  'binary-search-tree': ['BinarySearchTree', 'BinarySearchTreeNode', 'AvlTree', 'AvlTreeNode'],
  deque: ['Deque'],
  graph: ['Graph', 'DirectedGraph'],
  heap: ['Heap', 'MinHeap', 'MaxHeap'],
  'linked-list': ['LinkedList', 'LinkedListNode', 'DoublyLinkedList', 'DoublyLinkedListNode'],
  'priority-queue': ['PriorityQueue', 'MinPriorityQueue', 'MaxPriorityQueue'],
  queue: ['Queue'],
  set: ['EnhancedSet'],
  stack: ['Stack'],
  trie: ['Trie', 'TrieNode'],
};

/** The source of the node class. The online judge's is a function, so `Node.call(this)` works. */
export function nodeClassSource({ value, neighbors }: Fields): string {
  return `(() => {
    function Node(value = 0, neighbors = []) {
      this.${value} = value;
      this.${neighbors} = neighbors;
    }
    const label = { get() { return this.val; }, set(val) { this.val = val; }, configurable: true };
    ${value === 'val' ? "Object.defineProperty(Node.prototype, 'label', label);" : ''}
    return Node;
  })()`;
}

/** Node's own would make the arrays, maps and objects of another realm. */
export function structuredCloneFor(context: object): (value: unknown) => unknown {
  const { port1, port2 } = new MessageChannel();
  const inRealm = moveMessagePortToContext(port2, context);
  return function structuredClone(value) {
    port1.postMessage(value);
    return receiveMessageOnPort(inRealm)!.message;
  };
}
