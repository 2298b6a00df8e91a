// The plugin and the command's `updateToc` read the same conventions from two different parsers.
import { github, mkdocs, pandoc } from '@tocsmith/core'
import { updateToc } from '@tocsmith/formats'
import remarkToc from '@tocsmith/remark-toc'
import fc from 'fast-check'
import remarkMdx from 'remark-mdx'
import remarkStringify from 'remark-stringify'
import { expect, test, vi } from 'vitest'
import { body, join } from './documents.js'
import { reader } from './processors.js'

vi.setConfig({ testTimeout: 60_000 })

/** The links and the words of a document in order, or the code of the error that it raises. */
function gist(write, syntax) {
  const pieces = (node) => {
    if (node.type === 'link') return `<${node.url}>`
    if (node.type === 'heading') return '#'
    if (node.type === 'text') return node.value
    return node.children?.flatMap(pieces) ?? []
  }
  try {
    return pieces(reader().use(syntax).parse(write())).join(' ').split(/\s+/)
  } catch (error) {
    if (error.code !== 'unbalanced-markers') throw error
    return error.code
  }
}

function expectAgreement(markdown, options, lang) {
  const syntax = lang === 'mdx' ? [remarkMdx] : []
  const processor = reader()
    .use(syntax)
    .use(remarkToc, { ...options, hosted: true })
    .use(remarkStringify)
  expect(gist(() => String(processor.processSync(markdown)), syntax)).toEqual(
    gist(() => updateToc(markdown, { ...options, lang }), syntax),
  )
}

const options = fc.constantFrom(
  {},
  { headingIds: true },
  { slug: pandoc },
  { slug: mkdocs },
  { slug: github, maxDepth: 3 },
)
const between = (...parts) => ['<!-- toc -->', ...parts, '<!-- tocstop -->'].join('\n\n')

const places = [
  '<!-- toc -->',
  '<!-- START doctoc -->',
  '<!-- START doctoc -->\n<!-- END doctoc -->',
  between(),
  between('Prose.', '- [Old](#old)', 'More.'),
  between('- [Old](#old)\n- [Site](/site)\n- 1.2 [Older](#older)'),
  between('## Index', '- [Old](#old)', '## Lap'),
  between('<details>', '</details>'),
  '<pre>\n<!-- toc -->\n</pre>',
  '<!-- DOCTOC SKIP -->\n\n## Contents',
  '## Contents',
  '## Content',
  '## 📖 Table of Contents:',
  '## `toc`',
  '<h2>Contents</h2>',
  '> ## Contents',
  '## TOC\n\nRead:\n\n- **[Old](#old)**\n- 2.1 [Older](#older)',
]
const titles = [
  '{#own}',
  '{: #lap }',
  '{#x .wide}',
  '{.wide}',
  '{-}',
  '{a b}',
  '<!-- omit in toc -->',
]
const extra = [
  '<!-- omit from toc -->',
  '<!-- omit in toc -->\n<h3>Lap</h3>',
  '<div>\n<!-- omit in toc -->\n<h3>Lap</h3>\n</div>',
  '<h3 id="own">Own</h3>',
  '<h3 data-toc="false">Lap</h3>',
]

test('agrees with updateToc on the place, on what is left out, and on {#id}', () => {
  const parts = body({ titles, extra })
  fc.assert(
    fc.property(parts, fc.constantFrom(...places), parts, options, (above, place, below, given) =>
      expectAgreement(join([...above.slice(0, 3), place, ...below]), given, 'markdown'),
    ),
  )
})

test.each([
  '<Tabs>\n## Inside\n</Tabs>',
  '> <Tabs>\n> ## Quoted\n> </Tabs>',
  '## A {/* #own */}',
  '## A \\{#own\\}',
  '{/* omit in toc */}\n## A',
  '## A {/* omit in toc */}',
])('agrees with updateToc on %j in MDX', (part) => {
  expectAgreement(`{/* toc */}\n\n${part}\n\n## Last\n`, { headingIds: true }, 'mdx')
})
