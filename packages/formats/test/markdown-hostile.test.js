import { updateToc } from '@tocsmith/formats'
import { readDocument, toSettings } from '@tocsmith/formats/internal'
import { expect, test } from 'vitest'
import { hostile } from './markdown-hostile.js'

// This is about depth and termination. bench/cases/markdown.js measures how the time grows.
test.each(hostile)('copes with %s', async (_, make) => {
  const source = `# First\n\n${make(10_000)}`
  const { headings, format, parsed, settings } = await readDocument(
    source,
    toSettings({ lang: 'markdown' }),
  )
  expect(headings[0].text).toBe('First')
  const { links } = await format.references({ source, settings, parsed, headings })
  expect(links.every(({ start, end }) => start < end && end <= source.length)).toBe(true)
  expect(updateToc(source, { lang: 'mdx', insert: true, all: true })).toContain('- [First](#first)')
})

test.each(['vitepress', 'docusaurus', 'mkdocs', 'hugo', 'jekyll', 'pandoc'])(
  'copes with all of them under %s',
  async (dialect) => {
    for (const [, make] of hostile) {
      const document = await readDocument(`# First\n\n${make(200)}`, { lang: 'markdown', dialect })
      expect(document.headings[0].id).toBe('first')
      const { links } = await document.format.references(document)
      expect(links.every(({ start, end }) => start < end)).toBe(true)
    }
  },
)
