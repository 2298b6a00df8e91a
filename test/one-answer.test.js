// The same titles get the same IDs and the same tree from every kind of document.
import { markdownItAnchor, mkdocs, pandoc, speakingurl, vitepress } from '@tocsmith/core'
import { addIds as addDomIds } from '@tocsmith/dom-toc'
import { addIds } from '@tocsmith/html'
import markdownItToc from '@tocsmith/markdown-it-toc'
import { portableTextToc } from '@tocsmith/portable-text-toc'
import { addToc } from '@tocsmith/rehype-toc'
import remarkToc from '@tocsmith/remark-toc'
import fc from 'fast-check'
import { JSDOM } from 'jsdom'
import markdownIt from 'markdown-it'
import rehypeParse from 'rehype-parse'
import remarkParse from 'remark-parse'
import { unified } from 'unified'
import { expect, test } from 'vitest'

const words = ['Lap', 'lap', '1', 'Größe', '安装', '🎉', '<b>', 'a_b', '&', '"', '-', ' ', '\u00a0']
const run = fc.record({
  text: fc.string({ unit: fc.constantFrom(...words), minLength: 1, maxLength: 3 }),
  mark: fc.constantFrom(undefined, undefined, 'em', 'strong', 'code'),
})
const headings = fc.array(
  fc.record({ level: fc.integer({ min: 1, max: 6 }), runs: fc.array(run, { maxLength: 3 }) }),
)
const options = fc.record(
  {
    minDepth: fc.integer({ min: 1, max: 3 }),
    maxDepth: fc.integer({ min: 3, max: 6 }),
    skip: fc.constantFrom('lap', /1/),
    slug: fc.constantFrom(markdownItAnchor, mkdocs, pandoc, speakingurl, vitepress),
    prefix: fc.constant('p-'),
    reserved: fc.constant(['lap', 'p-lap', 'section']),
    numbered: fc.boolean(),
    gaps: fc.constant('fill'),
  },
  { requiredKeys: [] },
)

function asHtml(list) {
  const inline = ({ text, mark }) => {
    const escaped = text.replaceAll('&', '&amp;').replaceAll('<', '&lt;')
    return mark ? `<${mark}>${escaped}</${mark}>` : escaped
  }
  return list
    .map(({ level, runs }) => `<h${level}>${runs.map(inline).join('')}</h${level}>`)
    .join('')
}

function asMdast(list) {
  const inline = ({ text: value, mark }) => {
    if (mark === 'code') return { type: 'inlineCode', value }
    const text = { type: 'text', value }
    return mark ? { type: mark === 'em' ? 'emphasis' : mark, children: [text] } : text
  }
  const heading = ({ level, runs }) => ({
    type: 'heading',
    depth: level,
    children: runs.map(inline),
  })
  return { type: 'root', children: list.map(heading) }
}

/** Marks are HTML, which unlike `*` may stand anywhere, and spaces are references, which no parser trims. */
const asMarkdown = (list) =>
  asHtml(list)
    .replace(/[ \u00a0_]/g, (sign) => `&#${sign.charCodeAt(0)};`)
    .replace(/<h(\d)>(.*?)<\/h\d>/g, (_, level, title) => `${'#'.repeat(level)} ${title}\n`)

const asBlocks = (list) =>
  list.map(({ level, runs }) => ({
    _type: 'block',
    style: `h${level}`,
    children: runs.map(({ text, mark }) => ({ _type: 'span', text, marks: mark ? [mark] : [] })),
  }))

test('mdast, hast, markdown-it, HTML text, a DOM and Portable Text give one outline', () => {
  const { body } = new JSDOM().window.document
  fc.assert(
    fc.property(headings, options, (list, settings) => {
      const html = asHtml(list)
      const { toc } = addIds(html, settings)

      const file = { data: {} }
      unified().use(remarkParse).use(remarkToc, settings).runSync(asMdast(list), file)
      expect(file.data.toc).toEqual(toc)
      expect(addToc(unified().use(rehypeParse).parse(html), settings)).toEqual(toc)
      const env = {}
      markdownIt({ html: true })
        .use(markdownItToc, { ...settings, compat: false })
        .render(asMarkdown(list), env)
      expect(env.toc).toEqual(toc)
      body.innerHTML = html
      expect(addDomIds(body, settings)).toEqual(toc)
      expect(portableTextToc(asBlocks(list), settings).toc).toEqual(toc)
    }),
  )
})
