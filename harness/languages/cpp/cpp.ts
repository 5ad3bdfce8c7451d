import { NOT_WRITTEN } from '../../runner/terms';
import type { Builder } from '../front-end/draft';
import type { Language } from '../language';
import { problemStatement } from '../stub';
import { build } from './build';
import { complaintOf } from './diagnostics';
import { outline } from './outline';
import { EXTENSIONS, LITERALS } from './sources';
import { TERMS } from './terms';
import { findCompiler } from './toolchain';

const STUB = `${problemStatement('//', TERMS, 'new Node(val)')}

class Solution {
public:
    Node* cloneGraph(Node* node) {
        throw logic_error("${NOT_WRITTEN}");
    }
};
`;

export const CPP: Language & Builder = {
  name: 'C++',
  extensions: EXTENSIONS,
  fences: ['cpp', 'c++', 'cc', 'cxx'],
  terms: TERMS,
  stub: STUB,
  can: { freeze: false, inspect: false },
  largestValue: 2 ** 31 - 1,
  timing: { name: 'C++', warmUpSeconds: 0.003, baselines: {} },
  toolchain: findCompiler,
  literals: LITERALS,
  angleBrackets: true,
  typed: true,
  overloads: true,
  filler: '',
  outline,
  build,
  complaintOf,
};
