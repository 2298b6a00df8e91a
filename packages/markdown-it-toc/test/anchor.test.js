// A site that moves from markdown-it-anchor keeps every anchor.
import { markdownItAnchor } from '@tocsmith/core'
import { flatten } from '@tocsmith/core/adapter'
import { outline, updateToc } from '@tocsmith/formats'
import fc from 'fast-check'
import markdownIt from 'markdown-it'
import anchor from 'markdown-it-anchor'
import attrs from 'markdown-it-attrs'
import footnote from 'markdown-it-footnote'
import { expect, test } from 'vitest'
import { idsIn, linksIn, render, renderer } from './render.js'

const before = [attrs, footnote]
const withAnchor = (options) =>
  markdownIt({ html: true }).use(attrs).use(footnote).use(anchor, options)

const pieces = [
  'Lap',
  '1',
  '-1',
  ' ',
  '  ',
  'Größe',
  'İ',
  '安装',
  '🎉',
  '?',
  '%',
  "'",
  '(',
  '&amp;',
  '&nbsp;',
  '` a `',
  '*b*',
  '![c](d)',
  '[e](f)',
  '<kbd>g</kbd>',
  '<a id="lap"></a>',
  '[^n]',
  '\\#',
]
const title = fc.string({ unit: fc.constantFrom(...pieces), maxLength: 3 })
const block = fc.oneof(
  title.map((text) => `# ${text}`),
  title.map((text) => `### ${text}`),
  title.map((text) => `> ## ${text}`),
  title.map((text) => `Two\nlines ${text}\n---`),
  fc.constant('<h2>Lap</h2>'),
)
const documents = fc
  .array(block)
  .map((blocks) => `## Own {#lap-1}\n\n${blocks.join('\n\n')}\n\n[^n]: Note`)

test('the style is its slugify', () => {
  fc.assert(
    fc.property(fc.oneof(title, fc.string({ unit: 'binary' })), (text) => {
      expect(markdownItAnchor(text)).toBe(anchor.defaults.slugify(text))
    }),
  )
  expect(markdownItAnchor('a\ud800')).toBe('a%EF%BF%BD')
})

const slugify = (text) => text.replace(/\W/g, '_')

test.each([
  [{}, { slug: 'markdown-it-anchor' }],
  [{ slugify }, { slug: slugify, compat: true }],
  [{ level: 2 }, { compat: { level: 2 } }],
  [{ level: [1, 3] }, { compat: { level: [1, 3] } }],
])('its IDs with %o are ours with %o', (old, options) => {
  const [theirs, ours] = [withAnchor(old), renderer(options, { before })]
  fc.assert(
    fc.property(documents, (markdown) => {
      expect(idsIn(ours(markdown).html)).toEqual(idsIn(theirs.render(markdown)))
    }),
  )
})

test('the text of a file, as the command reads it, has the same IDs', async () => {
  const slug = 'markdown-it-anchor'
  const ours = renderer({ slug }, { before })
  await fc.assert(
    fc.asyncProperty(documents, async (markdown) => {
      const read = flatten(await outline(markdown, { lang: 'markdown', slug }))
      const { toc } = ours(markdown)
      expect(read.map(({ id }) => id).filter(Boolean)).toEqual(flatten(toc).map(({ id }) => id))
    }),
  )
})

test('an update of the text keeps each spelling of a link that lands', () => {
  const page = (...links) =>
    `<!-- toc -->\n\n- [Why?](#${links[0]})\n- [Größe](#${links[1]})\n\n<!-- tocstop -->\n\n## Why?\n\n## Größe\n`
  const update = (text) => updateToc(text, { slug: markdownItAnchor })
  expect(update(page('why%3F', 'größe'))).toBe(page('why%3F', 'größe'))
  const mended = page('why%253F', 'gr%C3%B6%C3%9Fe')
  expect(update(page('why?', 'gr%C3%B6%C3%9Fe'))).toBe(mended)
  expect(update(mended)).toBe(mended)
})

test('links keep the addresses of its permalinks', () => {
  const markdown = '## Größe (g)?\n## 100%\n## 100%25'
  const { html } = render(`[[toc]]\n${markdown}`, { slug: 'markdown-it-anchor', permalinks: true })
  const old = linksIn(withAnchor({ permalink: anchor.permalink.headerLink() }).render(markdown))
  expect(old).toEqual(['gr%C3%B6%C3%9Fe-(g)%3F', '100%25', '100%2525'])
  expect(linksIn(html)).toEqual([...old, ...old])
})

test('beside it, the list takes its IDs and leaves out its permalinks', () => {
  const plugin = (md) => md.use(anchor, { permalink: anchor.permalink.linkInsideHeader() })
  const { html } = render('[[toc]]\n## Tea?', {}, { before: [plugin] })
  expect(html).toContain('<li><a href="#tea%3F">Tea?</a></li>')
})
