// build.js bundles the library into this file: nine tenths of its package are builds for debugging.
export { Language, Parser } from 'web-tree-sitter'
