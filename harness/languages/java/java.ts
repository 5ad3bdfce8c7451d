import { NOT_WRITTEN } from '../../runner/terms';
import type { Builder } from '../front-end/draft';
import type { Language } from '../language';
import { problemStatement } from '../stub';
import { build } from './build';
import { findJdk } from './jdk';
import { LITERALS, outline, siblings } from './outline';
import { TERMS } from './terms';

const STUB = `${problemStatement('//', TERMS, 'new Node(val)')}
import java.util.*;

class Solution {
    public Node cloneGraph(Node node) {
        throw new Error("${NOT_WRITTEN}");
    }
}
`;

export const JAVA: Language & Builder = {
  name: 'Java',
  extensions: ['.java'],
  fences: ['java'],
  terms: TERMS,
  stub: STUB,
  // A list could be made read-only, but nothing keeps an attempt from writing a node's fields.
  can: { freeze: false, inspect: false },
  largestValue: 2 ** 31 - 1,
  timing: { name: 'Java', warmUpSeconds: 0.3, baselines: {} },
  toolchain: findJdk,
  literals: LITERALS,
  angleBrackets: true,
  typed: true,
  overloads: true,
  filler: '',
  outline,
  siblings,
  build,
};
