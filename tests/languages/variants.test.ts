/** The five variants pass in every language, with the traits that the manual gives them. */
import fs from 'node:fs';
import path from 'node:path';
import { LANGUAGE_IDS, LANGUAGES } from '../../harness/languages/languages';
import { variantFile, VARIANTS } from '../../harness/variants';
import { checkedFolder } from '../support/checking';
import { folderWith } from '../support/folder';
import { describeWith } from '../support/languages';

const LACKS = {
  bfs: [],
  'class-visit-map': ['deep', 'repeatable'],
  'closure-dfs': ['deep'],
  'explicit-map': ['deep'],
  'precreate-dfs': ['deep'],
};

/** Go's stacks grow, and its online judge calls a function, so no instance lasts between calls. */
const lacks = (name, id) => (id === 'go' ? [] : LACKS[name]);

// JavaScript has TypeScript's variants.
for (const id of LANGUAGE_IDS.filter((each) => each !== 'javascript')) {
  describeWith(id)(id, () => {
    const files = VARIANTS.map((name) => variantFile(name, id));
    const reportOn = checkedFolder(
      folderWith(
        Object.fromEntries(files.map((file) => [path.basename(file), fs.readFileSync(file)])),
      ),
    );

    test.each(VARIANTS)('%s passes as it is written', (name) => {
      const { verdict, language, notes, traits } = reportOn(name);
      expect({ verdict, language, notes }).toEqual({ verdict: 'pass', language: id, notes: [] });
      const withValue = (value) => Object.keys(traits).filter((trait) => traits[trait] === value);
      expect(withValue(false)).toEqual(lacks(name, id));
      expect(withValue(null)).toEqual(LANGUAGES[id].can.freeze ? [] : ['read-only']);
    });
  });
}
