import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import tseslint from 'typescript-eslint';

const NODE = '^node:';
/** Any import that is not relative, Node's own modules included. */
const PACKAGES = '^[^.]';
const LSP = '^vscode-(?!languageserver-textdocument$)';
const VSCODE = '^vscode$';
const folders = (...names) => `^\\.\\.?/(.*/)?(${names.join('|')})/`;

/** What each folder must not know. docs/architecture.md gives the reasons. */
const FORBIDDEN = {
  'server/engine': [
    NODE,
    LSP,
    VSCODE,
    folders('formats', 'checker', 'workspace', 'service', 'node', 'lsp', 'cli', 'shared', 'client', 'dictionaries'),
  ],
  'server/formats': [
    NODE,
    LSP,
    VSCODE,
    folders('checker', 'workspace', 'service', 'node', 'lsp', 'cli', 'shared', 'client', 'dictionaries'),
    '/engine/(?!(text/span|common/task|common/caches|common/patterns|text/identifier-words|english/grammar/function-words)\\.ts$)',
  ],
  'server/checker': [PACKAGES, folders('workspace', 'service', 'node', 'lsp', 'cli', 'client', 'dictionaries')],
  'server/workspace': [NODE, LSP, VSCODE, folders('service', 'node', 'lsp', 'cli', 'client')],
  'server/service': [NODE, LSP, VSCODE, folders('node', 'lsp', 'cli', 'client')],
  'server/node': [LSP, VSCODE, folders('service', 'lsp', 'cli', 'client')],
  'server/lsp': [VSCODE, folders('engine', 'formats', 'cli', 'client', 'dictionaries')],
  'server/cli': [LSP, VSCODE, folders('engine', 'formats', 'lsp', 'client', 'dictionaries')],
  'server/launch': [LSP, VSCODE, folders('formats', 'checker', 'workspace', 'lsp', 'cli', 'client')],
  'server/browser': [NODE, LSP, VSCODE, folders('node', 'lsp', 'cli', 'client')],
  'server/eslint': [LSP, VSCODE, folders('lsp', 'cli', 'client')],
  client: [folders('server', 'dictionaries')],
  shared: ['^(?!\\./)'],
  'server/engine/kernels': ['^(?!\\./)'],
  dictionaries: [LSP, VSCODE, folders('checker', 'workspace', 'service', 'node', 'lsp', 'cli', 'shared', 'client')],
};

export default defineConfig(
  { ignores: ['dist', '.cache', '.vscode-test'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  { languageOptions: { globals: { process: 'readonly', console: 'readonly', URL: 'readonly' } } },
  {
    rules: {
      'one-var': ['error', 'never'],
      'no-nested-ternary': 'error',
      'no-cond-assign': ['error', 'always'],
    },
  },
  {
    files: ['{client,server,shared,dictionaries,demo}/**/*.ts'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  {
    files: ['**/*.cjs'],
    languageOptions: { sourceType: 'commonjs' },
    rules: { '@typescript-eslint/no-require-imports': 'off' },
  },
  {
    files: ['server/{engine,formats,checker,workspace,service}/**/*.ts'],
    rules: { 'no-restricted-globals': ['error', 'process', 'Buffer', 'require'] },
  },
  Object.entries(FORBIDDEN).map(([folder, patterns]) => ({
    files: [`${folder}/**/*.ts`],
    rules: {
      'no-restricted-imports': [
        'error',
        { patterns: patterns.map((regex) => ({ regex, message: `${folder} must not know this.` })) },
      ],
    },
  })),
);
