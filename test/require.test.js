// A CommonJS configuration hands what `require()` gives straight to its host.
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { transformSync } from 'esbuild'
import { expect, test } from 'vitest'
import { root } from '../scripts/workspace.js'

const require = createRequire(import.meta.url)
const unifiedPlugins = ['remark-toc', 'rehype-toc']
const markdownPlugins = [...unifiedPlugins, 'markdown-it-toc']

test.each(unifiedPlugins)('unified takes %s and its options', (name) => {
  const plugin = [require(`tocsmith/${name}`), { prefix: 'a-' }]
  const toHast = [require('remark-rehype').default]
  const file = require('unified')
    .unified()
    .use(require('remark-parse').default)
    .use(name === 'remark-toc' ? [plugin, toHast] : [toHast, plugin])
    .use(require('rehype-stringify').default)
    .processSync('# Tea')
  expect(String(file)).toBe('<h1 id="a-tea">Tea</h1>')
})

test('markdown-it takes its plugin and its options', () => {
  const md = require('markdown-it')().use(require('tocsmith/markdown-it-toc'), { prefix: 'a-' })
  expect(md.render('# Tea')).toBe('<h1 id="a-tea">Tea</h1>\n')
})

test.each(['metalsmith-doctoc', 'metalsmith-links'])('%s makes a Metalsmith plugin', (name) => {
  expect(require(`tocsmith/${name}`)()).toBeTypeOf('function')
})

test.each(markdownPlugins)('%s has its other exports as properties', (name) => {
  const exports = require(join(root, 'dist', name, 'index.js'))
  expect(require(`tocsmith/${name}`)).toBe(exports.default)
  expect({ ...require(`tocsmith/${name}`) }).toEqual({ ...exports })
})

test.each(markdownPlugins)('%s can be bundled for older browsers', (name) => {
  const code = readFileSync(join(root, 'dist', name, 'index.js'))
  expect(transformSync(code, { target: 'es2020', format: 'esm' }).code).toContain('as default')
})
