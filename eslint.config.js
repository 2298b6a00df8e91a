import js from '@eslint/js'
import { defineConfig, globalIgnores } from 'eslint/config'
import globals from 'globals'
import typescript from 'typescript-eslint'

/** The packages that each package may import. Imports point down this table only. */
const layers = {
  cli: ['language-server', 'formats', 'code', 'html', 'core'],
  'language-server': ['formats', 'core'],
  formats: ['code', 'html', 'core'],
  code: ['core'],
  'metalsmith-doctoc': ['html', 'core'],
  'react-toc': ['dom-toc', 'core'],
  'dom-toc': ['html', 'core'],
  'rehype-toc': ['html', 'core'],
  'remark-toc': ['html', 'core'],
  'portable-text-toc': ['core'],
  html: ['core'],
  core: [],
}

/** The packages that may use Node's own modules; the others also run in a browser. */
const nodeOnly = ['cli', 'language-server', 'formats', 'code', 'metalsmith-doctoc']

function importRules([name, allowed]) {
  const patterns = [
    {
      regex: `^@tocsmith/(?!(${allowed.join('|')})(/|$))`,
      message: `${name} builds on: ${allowed.join(', ') || 'no other package'}.`,
    },
    { regex: '^\\.\\./.*/src/', message: 'Import another package by its name.' },
    ...(nodeOnly.includes(name) ? [] : [{ regex: '^node:', message: `${name} runs in browsers.` }]),
  ]
  return {
    files: [`packages/${name}/src/**/*.{ts,tsx}`],
    rules: { 'no-restricted-imports': ['error', { patterns }] },
  }
}

export default defineConfig(
  globalIgnores(['**/dist/', '**/fixtures/', '**/.cache/', 'examples/*/build/']),
  {
    files: ['**/*.{js,jsx,cjs,mjs,ts,tsx}'],
    extends: [js.configs.recommended],
    languageOptions: {
      globals: { ...globals.node, ...globals.browser },
      parserOptions: { ecmaFeatures: { jsx: true } },
    },
    rules: {
      eqeqeq: ['error', 'smart'],
      'prefer-const': 'error',
      'no-unused-vars': ['error', { ignoreRestSiblings: true }],
    },
  },
  {
    files: ['**/*.{ts,tsx}'],
    extends: [typescript.configs.recommended],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
    },
  },
  Object.entries(layers).map(importRules),
)
