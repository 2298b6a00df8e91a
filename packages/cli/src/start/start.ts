#!/usr/bin/env node
// Becomes dist/bin.js, as CommonJS. It starts main.js, and lends that file's chunks to the others.
import { loadCached } from './cached-module.js'

const main = `${__dirname}/main.js`
// Help runs too little of the code to make a cache of use to other runs.
const doesWork =
  process.argv.length > 2 && !process.argv.some((word) => /^(-h|-v|-*help|--version)$/.test(word))

// Node applies source maps only to what it has loaded itself.
// eslint-disable-next-line @typescript-eslint/no-require-imports
module.exports = process.sourceMapsEnabled ? require(main) : loadCached(main, require, doesWork)
module.exports['bin.js']()
