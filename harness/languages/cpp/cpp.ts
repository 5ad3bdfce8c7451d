import { NOT_WRITTEN } from '../../runner/terms';
import { namesTheKata } from '../entries';
import type { Language, Source, Survey } from '../language';
import { problemStatement } from '../stub';
import { prepare } from './prepare';
import { placeAt, read } from './reading';
import { TERMS } from './terms';
import { findCompiler } from './toolchain';
import { EXTENSIONS, gather } from './unit';

const STUB = `${problemStatement('//', TERMS, 'new Node(val)')}

class Solution {
public:
    Node* cloneGraph(Node* node) {
        throw logic_error("${NOT_WRITTEN}");
    }
};
`;

function survey(source: Source): Survey {
  const { unit, declarations, candidates } = read(gather(source));
  const isHere = (name: string): boolean =>
    declarations.some(
      (each) => each.name === name && each.body && placeAt(unit, each.start).file === source.file,
    );
  const solves = candidates.some(
    ({ name, exported, declaration }) => exported && namesTheKata(name) && isHere(declaration.name),
  );
  return { imports: unit.files.slice(1), solves };
}

export const CPP: Language = {
  name: 'C++',
  extensions: EXTENSIONS,
  fences: ['cpp', 'c++', 'cc', 'cxx'],
  terms: TERMS,
  stub: STUB,
  can: { freeze: false, trace: true, inspect: false },
  largestValue: 2 ** 31 - 1,
  timing: { name: 'C++', warmUpSeconds: 0.003, baselines: {} },
  toolchain: findCompiler,
  prepare,
  survey,
};
