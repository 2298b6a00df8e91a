import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { afterAll, beforeAll, expect, inject, test } from 'vitest'
import { root } from '../../scripts/workspace.js'
import { INSTALL_TIMEOUT } from '../install/scratch.js'
import { example, headingIds, listsIn } from './pages.js'
import { createSite } from './site.js'

let site, satteri, toc, addToc

beforeAll(async () => {
  const files = {
    'hosts.js': `
      export * as satteri from 'satteri'
      export { default as toc } from 'tocsmith/satteri-toc'
      export { addToc } from 'tocsmith/rehype-toc'`,
  }
  site = await createSite({ hosts: 'astro7', packed: inject('packed'), files })
  ;({ satteri, toc, addToc } = await import(pathToFileURL(join(site.folder, 'hosts.js')).href))
}, INSTALL_TIMEOUT)

afterAll(() => site?.remove())

const source = `# Tea

<!-- toc -->

- [Old](#old)

<!-- tocstop -->

## Tea *and* \`milk\`

<div id="cups"><!-- toc section --></div>

### Cups

> ## Quoted [link](#tea)
>
> <!-- toc max-depth=1 -->

## 🎉

A note.[^1]

[^1]: Text.`

test.each([
  {},
  { permalinks: true, numbered: true, prefix: 'h-' },
  { permalinks: { position: 'wrap' }, minDepth: 2, title: '<On this page>' },
  { root: 'blockquote', reserved: ['quoted-link'] },
])('gives what the rehype plugin gives, with %o', (options) => {
  const tree = satteri.markdownToHast(source)
  const outline = addToc(tree, options)
  const { html, data } = satteri.markdownToHtml(source, { hastPlugins: [toc(options)] })
  expect(outline.length).toBeGreaterThan(0)
  expect(data.toc).toEqual(outline)
  expect(html.trim()).toBe(satteri.hastToHtml(tree).trim())

  site.write({ 'built/index.html': html.replace('<a href="#tea">link', '<a>link') })
  expect(site.check('built')).toEqual([])
})

test('starts afresh for each document, and keeps explicit IDs', () => {
  const hastPlugins = [toc({ reserved: ['main'], position: 'afterbegin' })]
  const options = { hastPlugins, features: { headingAttributes: true } }
  for (let round = 0; round < 2; round++) {
    const { html } = satteri.markdownToHtml('# Main\n\n# Tea\n\n# Green {#tea}', options)
    expect(headingIds(html)).toEqual(['main-1', 'tea-1', 'tea'])
    expect(listsIn(html)).toEqual([['Main#main-1', 'Tea#tea-1', 'Green#tea']])
  }
})

test('in MDX, serves JSX headings and leaves one that is an expression', () => {
  const mdx =
    '{/* toc */}\n\n<Box>\n  <h2 title={1}>Tea</h2>\n</Box>\n\n## {title}\n\n## Cups {/* note */}'
  const { code, data } = satteri.mdxToJs(mdx, { hastPlugins: [toc()] })
  expect(data.toc.map(({ text }) => text)).toEqual(['Tea', 'Cups'])
  expect(code.match(/\bid: "[^"]*"/g)).toEqual(data.toc.map(({ id }) => `id: "${id}"`))
  expect(code).toContain('href: "#tea"')
})

test('names the file and the line of a fault', () => {
  const options = { hastPlugins: [toc()], fileURL: new URL('file:///a%20b.md') }
  expect(() => satteri.markdownToHtml('# A\n\n<!-- tocstop -->', options)).toThrow('/a b.md:3: ')
  expect(() => toc({ depth: 2 })).toThrow('unknown option "depth"')
})

test("runs the manual's example, whose types Sätteri accepts", () => {
  const code = example('docs/satteri.md', 'js')
  site.write({ 'build.js': code, 'typed.mts': code })
  const comments = code.match(/(?<=\) \/\/ ).*/g)
  expect(site.run('node build.js').trim().split('\n')).toEqual(comments)
  const tsc = join(root, 'node_modules/typescript/bin/tsc')
  const flags = '--ignoreConfig --noEmit --strict --skipLibCheck --module nodenext'
  expect(site.attempt(`node "${tsc}" ${flags} typed.mts`)).toMatchObject({ status: 0, output: '' })
})
