import { NOT_WRITTEN } from '../../runner/terms';
import type { Builder } from '../front-end/draft';
import type { Language } from '../language';
import { problemStatement } from '../stub';
import { build, complaintOf, launchFor } from './build';
import { LITERALS, outline } from './outline';
import { TERMS } from './terms';
import { findPython } from './toolchain';

const STUB = `${problemStatement('#', TERMS, 'Node(val, neighbors)')}
from typing import Optional


class Solution:
    def cloneGraph(self, node: Optional["Node"]) -> Optional["Node"]:
        raise NotImplementedError("${NOT_WRITTEN}")
`;

export const PYTHON: Language & Builder = {
  name: 'Python',
  extensions: ['.py', '.py3'],
  fences: ['py', 'python', 'py3', 'python3'],
  terms: TERMS,
  stub: STUB,
  can: { freeze: true, inspect: false },
  largestValue: Number.MAX_SAFE_INTEGER,
  timing: {
    name: 'Python',
    warmUpSeconds: 0.005,
    baselines: { 'copy.deepcopy': 'def cloneGraph(node):\n    return copy.deepcopy(node)\n' },
  },
  toolchain: findPython,
  launch: launchFor,
  literals: LITERALS,
  typed: false,
  overloads: false,
  filler: 'pass',
  outline,
  build,
  complaintOf,
};
