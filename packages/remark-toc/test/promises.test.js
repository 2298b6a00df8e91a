import { github, mkdocs, pandoc } from '@tocsmith/core'
import { addIds } from '@tocsmith/html'
import remarkToc from '@tocsmith/remark-toc'
import fc from 'fast-check'
import rehypeRaw from 'rehype-raw'
import rehypeSlug from 'rehype-slug'
import { expect, test, vi } from 'vitest'
import { body, join, withPlace } from './documents.js'
import { elementsOf, flatten, nothing, parse, toHtml, toMarkdown } from './processors.js'

vi.setConfig({ testTimeout: 60_000 })

const listOptions = {
  minDepth: fc.integer({ min: 1, max: 2 }),
  maxDepth: fc.integer({ min: 3, max: 6 }),
  skip: fc.constant('lap 1'),
  ordered: fc.boolean(),
  numbered: fc.boolean(),
  gaps: fc.constantFrom('collapse', 'fill'),
}
const idOptions = {
  slug: fc.constantFrom(github, pandoc, mkdocs, (text) => text),
  prefix: fc.constantFrom('', 'doc-', '100% '),
}
const some = (model) => fc.record(model, { requiredKeys: [] })
const anyOptions = some({ ...listOptions, ...idOptions, tight: fc.boolean() })

/** The lists that the plugin made: the only ones with no place in the source. */
const isOurs = (node) => node.type === 'list' && !node.position
const markLinks = () => (tree) => {
  const mark = (node) => {
    if (node.type === 'link') node.data = { hProperties: { rel: 'toc' } }
    node.children?.forEach(mark)
  }
  tree.children.filter(isOurs).forEach(mark)
}

test('IDs and tree are those that addIds gives the same page', () => {
  const withoutPlace = (outline) =>
    JSON.parse(JSON.stringify(outline, (key, v) => (/^(line|column)$/.test(key) ? undefined : v)))
  const documents = body().map((blocks) => join(blocks.filter((text) => !text.startsWith('<h2'))))

  fc.assert(
    fc.property(documents, some({ ...listOptions, ...idOptions }), (markdown, options) => {
      const page = String(toHtml(markdown, {}, { plugin: nothing }))
      const expected = addIds(page, {
        ...options,
        selector: ':is(h1,h2,h3,h4,h5,h6):not(.sr-only)',
      })
      const file = toHtml(markdown, { ...options, parents: () => true })
      const idsOf = (html) => elementsOf(html).map(({ id }) => id)
      expect(idsOf(file)).toEqual(idsOf(expected.html))
      expect(withoutPlace(file.data.toc)).toEqual(withoutPlace(expected.toc))
    }),
  )
})

test('every link lands on exactly one element, its own heading, and shows its label as text', () => {
  fc.assert(
    fc.property(withPlace, anyOptions, (markdown, options) => {
      const plugins = { before: [[remarkToc, options]], plugin: markLinks }
      const file = toHtml(markdown, undefined, plugins)
      const elements = elementsOf(file)
      const entries = flatten(file.data.toc).filter(({ kind }) => kind !== 'gap')
      const links = elements.filter(({ rel }) => rel === 'toc')
      const headings = elements.filter(({ tag, id }) => /^h\d$/.test(tag) && id)
      const sourceLines = markdown
        .split('\n')
        .map((line) => /^[->\s]*#+( |$)/.test(line) && line !== '# code')

      expect(links.map(({ text }) => text)).toEqual(
        entries.map(({ number, text }) => (number ? `${number} ${text}` : text)),
      )
      links.forEach(({ href }, index) => {
        const name = decodeURIComponent(href.slice(1))
        const targets = elements.filter((each) => each.id === name || each.name === name)
        const headingsAbove = sourceLines.slice(0, entries[index].line - 1).filter(Boolean).length
        expect(targets).toHaveLength(1)
        expect(targets[0]).toBe(headings[headingsAbove])
      })
    }),
  )
})

test('nothing changes but the list and the IDs', () => {
  const withoutList = () => (tree) => {
    tree.children = tree.children.filter((node) => node.position || !/^[uo]l$/.test(node.tagName))
  }
  const tidy = (file) =>
    String(file)
      .replace(/(<h\d) id="(?!footnote-label")[^"]*"/g, '$1')
      .replaceAll('\n', '')

  fc.assert(
    fc.property(withPlace, anyOptions, (markdown, options) => {
      const plain = toHtml(markdown, {}, { plugin: nothing })
      const ours = toHtml(markdown, { ...options, prefix: 'x' }, { after: [withoutList] })
      expect(tidy(ours)).toBe(tidy(plain))
    }),
  )
})

test('a second run through remark-stringify changes nothing', () => {
  fc.assert(
    fc.property(withPlace, anyOptions, fc.boolean(), (source, options, hosted) => {
      // Start from what remark-stringify itself leaves alone.
      const markdown = toMarkdown(source, {}, nothing)
      fc.pre(toMarkdown(markdown, {}, nothing) === markdown)
      const once = toMarkdown(markdown, { ...options, hosted })
      expect(toMarkdown(once, { ...options, hosted })).toBe(once)
    }),
  )
})

test('under hosted, the written Markdown links to the IDs that a host like GitHub gives', () => {
  const linksOf = (node) => (node.type === 'link' ? [node] : (node.children ?? []).flatMap(linksOf))
  fc.assert(
    fc.property(body(), (blocks) => {
      const markdown = toMarkdown(join(['<!-- toc -->\n<!-- tocstop -->', ...blocks]), {
        hosted: true,
        parents: () => true,
      })
      const page = String(toHtml(markdown, {}, { plugin: nothing, after: [rehypeRaw, rehypeSlug] }))
      const labelled = new Set(flatten(addIds(page).toc).map((e) => e.id))
      const expected = elementsOf(page)
        .filter(
          (each) => /^h\d$/.test(each.tag) && each.class !== 'sr-only' && labelled.has(each.id),
        )
        .map(({ id }) => id)
      const links = linksOf(parse(markdown).children[1])
      expect(links.map(({ url }) => decodeURIComponent(url.slice(1)))).toEqual(expected)
    }),
  )
})
