import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import typescript from 'typescript-eslint';

/** Imports run one way: each of these may use only those on the lines before it. */
const LAYERS = [
  ['cases'],
  ['harness/text'],
  ['harness/runner'],
  ['harness/judge', 'harness/languages'],
  ['harness/check'],
  ['harness/report'],
  ['harness/jest', 'harness/index'],
  ['bench'],
  ['cli'],
];

/** Outside `languages/`, only the API and the Jest matcher name a language: both use JavaScript's node. */
const A_LANGUAGE = {
  regex: '/languages/(?!front-end/)[^/]+/',
  message: 'Go through the table of languages.',
};

const layering = LAYERS.flatMap((layer, index) =>
  layer.map((folder) => {
    const barred = LAYERS.slice(index)
      .flat()
      .filter((other) => other !== folder)
      .map((other) => other.replace('harness/', '(harness/)?'));
    const later = { regex: `^(\\.\\./)+(${barred.join('|') || '$'})(/|\\.js$|$)` };
    const mayNameOne = folder === 'harness/jest' || folder === 'harness/index';
    const patterns = [
      { ...later, message: 'Imports run one way.' },
      ...(mayNameOne ? [] : [A_LANGUAGE]),
    ];
    return { files: [`${folder}/**`], rules: { 'no-restricted-imports': ['error', { patterns }] } };
  }),
);

/** Users' attempts are theirs to write as they like. Only the shipped ones are held to the rules. */
const { files: shipped } = JSON.parse(readFileSync(join(import.meta.dirname, 'tsconfig.json')));

export default defineConfig(
  // The catalogue is test data: written as for the online judge, and much of it wrong on purpose.
  { ignores: ['dist', 'reports', 'coverage', '.stryker-tmp', 'tests/**/attempts'] },
  { ignores: ['solutions/*', '!solutions/example.test.ts', ...shipped.map((file) => `!${file}`)] },
  js.configs.recommended,
  typescript.configs.recommended,
  { rules: { '@typescript-eslint/no-require-imports': 'off' } },
  {
    files: ['**/*.ts'],
    ignores: ['tests/**'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  {
    files: ['scripts/*.js', 'tests/mutation/*.js', 'kata.js', '.ci/*.js'],
    languageOptions: {
      globals: { require: false, module: false, process: false, __dirname: false, Buffer: false },
    },
  },
  layering,
);
