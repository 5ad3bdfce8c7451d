import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import typescript from 'typescript-eslint';

/** Imports run one way: each of these folders may use only those before it. */
const LAYERS = ['cases', 'harness', 'bench', 'cli'];

const layering = LAYERS.slice(0, -1).map((layer, index) => {
  const later = { regex: `^(\\.\\./)+(${LAYERS.slice(index + 1).join('|')})/` };
  return {
    files: [`${layer}/**`],
    rules: { 'no-restricted-imports': ['error', { patterns: [later] }] },
  };
});

export default defineConfig(
  // The catalogue is test data: written as for the online judge, and much of it wrong on purpose.
  { ignores: ['dist', 'reports', '.stryker-tmp', 'tests/attempts'] },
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
    files: ['scripts/*.js'],
    languageOptions: { globals: { require: false, process: false, __dirname: false } },
  },
  layering,
);
