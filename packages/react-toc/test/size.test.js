import { gzipSync } from 'node:zlib'
import { expect, test } from 'vitest'
import { bundle } from './bundle.js'

const options = { format: 'esm', external: ['react'] }

test('<TableOfContents> with its spy is under 3 kB, minified and gzipped', () => {
  const code = bundle(`export { TableOfContents } from '@tocsmith/react-toc'`, {
    ...options,
    minify: true,
  })
  expect(code).toContain('scrollMarginTop')
  expect(gzipSync(code).length).toBeLessThan(3000)
})

test('all of dom-toc/lite is under 4 kB, minified and gzipped', () => {
  const code = bundle(`export * from '@tocsmith/dom-toc/lite'`, { ...options, minify: true })
  expect(code).toContain('scrollMarginTop')
  expect(gzipSync(code).length).toBeLessThan(4000)
})

test('a bundle of dom-toc has no parser, and no slug style but the default', () => {
  // Without minifying, esbuild puts each module's path in a comment above what it kept of it.
  const code = bundle(`export * from '@tocsmith/dom-toc'`, options)
  const modules = [...new Set(code.match(/(?<=^\/\/ )\.\.\/\S+$/gm))]
  const outside = modules.filter((path) => !/^\.\.\/(core\/src|dom-toc|html-rules)\//.test(path))
  expect(new Set(outside.map((path) => path.split('/').at(-2)))).toEqual(
    new Set(['github-slugger']),
  )
  expect(modules.filter((path) => path.includes('/slug/'))).toEqual(['../core/src/slug/github.ts'])
})
