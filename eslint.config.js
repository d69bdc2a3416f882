import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import { createTypeScriptImportResolver } from 'eslint-import-resolver-typescript';
import importX from 'eslint-plugin-import-x';
import globals from 'globals';
import ts from 'typescript-eslint';

// A layer imports only from those before it. Any layer may import `messages`.
const headless = [
  'fhir',
  'releases',
  'profile',
  'terminology',
  'validation',
  'draft',
  'specimen',
  'typing',
  'config',
  'sheets',
  'server',
  'state',
];
const layers = [...headless, 'controls', 'components'];
const domGlobals = ['window', 'document', 'navigator', 'location', 'customElements', 'HTMLElement', 'DOMParser'];
const storageGlobals = ['localStorage', 'sessionStorage', 'indexedDB'];

function layerRules(layer, forbiddenLayers, hasDom) {
  const patterns = [
    { regex: `^(\\.\\./)+(${[...forbiddenLayers, 'cli'].join('|')})/`, message: 'See docs/architecture.md.' },
    { regex: '^node:', message: 'Only the command may use Node.' },
    ...(hasDom ? [] : [{ regex: '^(lit|@lit/)', message: 'The engine has no DOM.' }]),
  ];
  return {
    files: [`src/${layer}/**/*.ts`],
    rules: {
      'no-restricted-imports': ['error', { patterns }],
      'no-restricted-globals': ['error', ...storageGlobals, ...(hasDom ? [] : domGlobals)],
      'no-console': 'error',
    },
  };
}

export default defineConfig(
  globalIgnores(['**/dist/', '**/.cache/', '**/target/', '**/.angular/', 'storybook-static/', 'src/releases/tables/']),
  js.configs.recommended,
  ts.configs.recommended,
  { languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  { files: ['test/**'], languageOptions: { globals: globals.mocha } },
  {
    files: ['src/**/*.ts'],
    plugins: { 'import-x': importX },
    settings: {
      'import-x/resolver-next': [createTypeScriptImportResolver()],
      'import-x/extensions': ['.ts'],
      'import-x/ignore': ['node_modules', 'releases/tables'],
    },
    rules: {
      // A lazy chunk may use the code that loads it, since that has run by then.
      'import-x/no-cycle': ['error', { allowUnsafeDynamicCyclicDependency: true, ignoreExternal: true }],
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      'no-restricted-syntax': [
        'error',
        {
          selector: "ExportNamedDeclaration > VariableDeclaration[kind!='const']",
          message: 'Another chunk would keep the first value: see scripts/build/retriable-chunks.ts.',
        },
      ],
    },
  },
  layers.map((layer, index) => layerRules(layer, layers.slice(index + 1), !headless.includes(layer))),
  layerRules('messages', layers, false),
);
