import { PACKAGE_NAME } from '../../home';
import { NOT_WRITTEN } from '../../runner/terms';
import { problemStatement } from '../stub';
import { TERMS } from './terms';

const PROBLEM = problemStatement('//', TERMS, 'new Node(val, neighbors)');

export const TYPESCRIPT_STUB = `${PROBLEM}
import { Node } from '${PACKAGE_NAME}';

export function cloneGraph(node: Node | null): Node | null {
  throw new Error('${NOT_WRITTEN}');
}
`;

export const JAVASCRIPT_STUB = `${PROBLEM}

/**
 * @param {Node | null} node
 * @return {Node | null}
 */
function cloneGraph(node) {
  throw new Error('${NOT_WRITTEN}');
}
`;
