import { NOT_WRITTEN } from '../../runner/terms';
import { namesTheKata } from '../entries';
import type { Language, Source, Survey } from '../language';
import { problemStatement } from '../stub';
import { findJdk } from './jdk';
import { methodsOf, takesOneNode } from './methods';
import { prepare } from './prepare';
import { withSiblings } from './siblings';
import { TERMS } from './terms';
import { tidy } from './tidy';

const STUB = `${problemStatement('//', TERMS, 'new Node(val)')}
import java.util.*;

class Solution {
    public Node cloneGraph(Node node) {
        throw new Error("${NOT_WRITTEN}");
    }
}
`;

function survey(source: Source): Survey {
  const [main, ...siblings] = withSiblings(tidy(source));
  return {
    imports: siblings.map(({ file }) => file),
    solves: methodsOf(main).some(
      (each) => namesTheKata(each.name) && takesOneNode(each.declaration),
    ),
  };
}

export const JAVA: Language = {
  name: 'Java',
  extensions: ['.java'],
  fences: ['java'],
  terms: TERMS,
  stub: STUB,
  // A list could be made read-only, but nothing keeps an attempt from writing a node's fields.
  can: { freeze: false, trace: true, inspect: false },
  largestValue: 2 ** 31 - 1,
  timing: { name: 'Java', warmUpSeconds: 0.3, baselines: {} },
  toolchain: findJdk,
  prepare,
  survey,
};
