import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import typescript from 'typescript-eslint';

/** Which of our packages each folder may import. See docs/architecture.md. */
const mayImport = {
  'packages/formats': [],
  'packages/programs': ['formats'],
  'packages/db': [],
  'packages/ledger': ['db'],
  'packages/exchange': ['programs', 'ledger', 'db'],
  'packages/cli': ['formats', 'programs', 'db', 'ledger', 'exchange', 'api'],
  api: ['exchange', 'ledger', 'programs', 'db'],
  web: [],
};

const importDirections = Object.entries(mayImport).map(([folder, allowed]) => ({
  files: [`${folder}/src/**`],
  rules: {
    'no-restricted-imports': [
      'error',
      {
        patterns: [
          {
            group: [
              '@fisc/*',
              ...allowed.flatMap((name) => [`!@fisc/${name}`, `!@fisc/${name}/*`]),
            ],
            message: `${folder} may import: ${allowed.join(', ') || 'nothing of ours'}.`,
          },
          { regex: '^\\.\\..*/(src|dist)/', message: 'Import another package by its name.' },
        ],
      },
    ],
  },
}));

export default defineConfig(
  globalIgnores(['**/dist', '**/generated', 'web/.next', 'web/out', 'web/next-env.d.ts']),
  js.configs.recommended,
  typescript.configs.strict,
  {
    files: ['**/*.js'],
    languageOptions: {
      globals: Object.fromEntries(
        ['process', 'console', 'URL', 'fetch', 'setTimeout'].map((name) => [name, 'readonly']),
      ),
    },
  },
  {
    files: ['{packages/*,api,web}/src/**/*.{ts,tsx}'],
    ignores: ['**/*.test.ts', '**/fixtures/**'],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      eqeqeq: ['error', 'smart'],
      'max-lines': ['error', { max: 300, skipBlankLines: true, skipComments: true }],
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-floating-promises': 'error',
      '@typescript-eslint/no-misused-promises': 'error',
      '@typescript-eslint/no-unsafe-argument': 'error',
      '@typescript-eslint/no-unsafe-assignment': 'error',
      '@typescript-eslint/no-unsafe-call': 'error',
      '@typescript-eslint/no-unsafe-member-access': 'error',
      '@typescript-eslint/no-unsafe-return': 'error',
    },
  },
  importDirections,
);
