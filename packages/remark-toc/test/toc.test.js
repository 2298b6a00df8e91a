import remarkToc, { legacyToc, toc } from '@tocsmith/remark-toc'
import fc from 'fast-check'
import { toc as originalToc } from 'mdast-util-toc'
import originalPlugin from 'remark-toc'
import { describe, expect, test } from 'vitest'
import { body, join } from './documents.js'
import { flatten, parse, reader, toHtml, toMarkdown } from './processors.js'

const documents = body({
  titles: ['<title>', '![leaf][ref]', '<!-- omit in toc -->', '{#id}'],
  extra: ['# Contents', '## Contents', '### TOC', '> ## Contents', '[^d]: ## Lap[^a]'],
}).map(join)

const options = fc.record(
  {
    heading: fc.constantFrom('contents|toc', 'lap', '', null),
    skip: fc.constantFrom('lap.*', '<b>x</b>|1', '', null),
    minDepth: fc.integer({ min: 1, max: 3 }),
    maxDepth: fc.integer({ min: 3, max: 6 }),
    parents: fc.constantFrom(
      'root',
      ['root', 'blockquote'],
      { type: 'listItem' },
      () => true,
      null,
    ),
    tight: fc.boolean(),
    ordered: fc.boolean(),
    prefix: fc.constantFrom('user-content-', '', null),
    tagfilter: fc.boolean(),
  },
  { requiredKeys: [] },
)

const urlsOf = (node) => (node.url ? [node.url] : (node.children ?? []).flatMap(urlsOf))
const heading = (value, data) => ({
  type: 'heading',
  depth: 2,
  children: [{ type: 'text', value }],
  data,
})

describe('toc', () => {
  test('gives what mdast-util-toc gives, and leaves the tree alone', () => {
    fc.assert(
      fc.property(documents, options, (markdown, settings) => {
        const tree = parse(markdown)
        const before = structuredClone(tree)
        expect(toc(tree, settings)).toStrictEqual(originalToc(tree, settings))
        expect(tree).toEqual(before)
      }),
    )
  })

  test('takes any node as the tree, as mdast-util-toc does', () => {
    for (const node of parse('> # A[^1]\n\n# B\n\n---\n\n[^1]: # C[^1]').children) {
      expect(toc(node)).toStrictEqual(originalToc(node))
    }
  })

  test('links an explicit ID verbatim, and steers later headings around it', () => {
    const children = [
      heading('A', { hProperties: { id: 'My.Id' } }),
      heading('B', { hProperties: { id: 'c' } }),
      heading('C'),
    ]
    expect(urlsOf(toc({ type: 'root', children }).map)).toEqual(['#My.Id', '#c', '#c-1'])
  })

  test('shares no object with the tree', () => {
    const tree = parse('# a')
    const text = Object.assign(tree.children[0].children[0], { data: { list: [1] } })
    const [copy] = toc(tree).map.children[0].children[0].children[0].children
    expect(copy.data).toEqual(text.data)
    expect(copy.data.list).not.toBe(text.data.list)
  })

  test('lists 100,000 equal titles', () => {
    const children = Array.from({ length: 100_000 }, () => heading('Lap'))
    expect(urlsOf(toc({ type: 'root', children }).map).at(-1)).toBe('#lap-99999')
  })

  test.each([
    ['blockquote', (node) => node],
    ['emphasis', (node) => ({ type: 'heading', depth: 1, children: [node] })],
  ])('names the limit when %s nests too deep, and works just inside it', (type, wrap) => {
    const nested = (depth) => {
      let node = { type: 'text', value: 'a' }
      while (depth--) node = { type, children: [node] }
      return { type: 'root', children: [wrap(node), heading('z')] }
    }
    expect(() => toc(nested(50_000))).toThrow(/tree depth limit of 2000/)
    expect(() => reader().use(remarkToc).runSync(nested(50_000))).toThrow(/tree depth limit/)
    expect(toc(nested(1990), { skip: 'a' }).map.children).toHaveLength(1)
    expect(toc(nested(1990)).map.type).toBe('list')
    const { children } = reader().use(remarkToc, { hosted: true }).runSync(nested(1990))
    expect(children).toHaveLength(2)
  })

  test('refuses text in place of a tree, and an unknown option', () => {
    expect(() => toc('# a')).toThrow(/parse the Markdown first/)
    expect(() => toc(parse(''), { depth: 2 })).toThrow(/unknown option "depth"/)
  })
})

describe('legacyToc', () => {
  test('has null for what is absent', () => {
    expect(legacyToc(parse('text'))).toEqual({ index: null, endIndex: null, map: null })
    expect(legacyToc(parse('# a'), { heading: 'b' })).toEqual({
      index: -1,
      endIndex: -1,
      map: null,
    })
  })

  test('marks items as loose where they are spread', () => {
    const [outer] = legacyToc(parse('# Alpha\n## Bravo')).map.children
    expect(outer).toMatchObject({ loose: true, spread: true })
    expect(outer.children[1].children[0]).toMatchObject({ loose: false, spread: false })
  })
})

describe('compat', () => {
  test('gives the Markdown and the HTML that remark-toc gives', () => {
    fc.assert(
      fc.property(documents, options, (markdown, settings) => {
        const compat = { ...settings, compat: true }
        expect(toMarkdown(markdown, compat)).toBe(toMarkdown(markdown, settings, originalPlugin))
        expect(toHtml(markdown, compat).value).toBe(
          toHtml(markdown, settings, { plugin: originalPlugin }).value,
        )
      }),
    )
  }, 60_000)

  test('slugs an explicit ID, as remark-toc does', () => {
    const children = [heading('Contents'), heading('A', { hProperties: { id: 'My.Id' } })]
    const run = (plugin, settings) =>
      reader()
        .use(plugin, settings)
        .runSync(structuredClone({ type: 'root', children }))
    expect(run(remarkToc, { compat: true })).toEqual(run(originalPlugin))
  })

  test('sets file.data.toc to what it lists, or to all headings', () => {
    const ids = (markdown) => flatten(toHtml(markdown, { compat: true }).data.toc).map((e) => e.id)
    expect(ids('# A\n## Contents\n## B')).toEqual(['b'])
    expect(ids('# A\n## B')).toEqual(['a', 'b'])
  })

  test('refuses the options that remark-toc lacks', () => {
    expect(() => toHtml('', { compat: true, numbered: true })).toThrow(/unknown option "numbered"/)
  })
})
