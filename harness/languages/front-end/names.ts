/** The online judge's names. Hosts use them too, so this file imports nothing. */

/** The function that the online judge calls. */
export const JUDGES_ENTRY = 'cloneGraph';

/** What the online judge, in its versions and languages, calls the node class that it supplies. */
export const NODE_CLASS_NAMES = ['Node', '_Node', 'GraphNode', 'UndirectedGraphNode'];

/** What its first version called a node's value. */
export const OLDER_VALUE = 'label';

/** Whether the last name of a path, such as `Solution.cloneGraphBFS`, is made from the kata's. */
export function namesTheKata(path: string): boolean {
  return /clone_?graph[^.]*$/i.test(path);
}
