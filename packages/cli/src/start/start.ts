#!/usr/bin/env node
// Becomes dist/bin.js, as CommonJS. It starts main.js, and lends that file's chunks to the others.
import { loadCached } from './cached-module.js'

const main = `${__dirname}/main.js`
/** Runs that need different code. Any other run is of the last kind. */
const kinds = [/^write$/, /^(check|audit)$/, /^(edit|mv|anchors)$/, /\.(md|markdown)$/, /^/]
const kind = kinds.findIndex((pattern) => pattern.test(process.argv[2] ?? ''))

// Node applies source maps only to what it has loaded itself.
// eslint-disable-next-line @typescript-eslint/no-require-imports
module.exports = process.sourceMapsEnabled ? require(main) : loadCached(main, require, kind)
module.exports['bin.js']()
