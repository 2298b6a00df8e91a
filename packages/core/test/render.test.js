import { nest, renderHtml, renderMarkdown } from '@tocsmith/core'
import { createLabel } from '@tocsmith/core/adapter'
import fc from 'fast-check'
import { fromMarkdown } from 'mdast-util-from-markdown'
import { gfmFromMarkdown } from 'mdast-util-gfm'
import { toString } from 'mdast-util-to-string'
import { gfm } from 'micromark-extension-gfm'
import { parseFragment } from 'parse5'
import { format } from 'prettier'
import { describe, expect, test } from 'vitest'

const sample = [
  { level: 1, text: 'Tea', id: 'tea' },
  {
    level: 3,
    text: 'A big pot',
    id: 'größe',
    content: ['A ', { tag: 'em', children: ['big'] }, ' ', { tag: 'code', children: ['pot'] }],
  },
  { level: 1, text: 'snake_case', id: 'a b' },
]

const pieces = [
  ...'ab1 _*`~[]()<>!&#\\^$|{}"\'.:=é🎉',
  ...['<script>', '](x)', '-->', '&amp;', '%41', '[^1]', 'www.a.bc', ':~:', '" onclick="'],
]
const text = fc.string({ unit: fc.constantFrom(...pieces), minLength: 1, maxLength: 5 })
const tags = fc.shuffledSubarray(['em', 'strong', 'del', 'code', 'sup'], { maxLength: 3 })
const label = fc
  .array(fc.tuple(text, tags), { minLength: 1, maxLength: 4 })
  .map((runs) => {
    const builder = createLabel()
    for (const run of runs) builder.add(...run)
    return builder.finish()
  })
  .filter((each) => each.text)
const outlines = fc
  .tuple(
    fc.array(fc.tuple(fc.integer({ min: 1, max: 4 }), label, text), { minLength: 1 }),
    fc.constantFrom('collapse', 'fill'),
  )
  .map(([rows, gaps]) =>
    nest(
      rows.map(([level, rest, id]) => ({ level, id, ...rest })),
      { gaps },
    ),
  )

function expected(outline, depth = 1) {
  return outline.flatMap(({ text, id, children }) => [
    ...(text ? [[depth, text, id]] : []),
    ...expected(children, depth + 1),
  ])
}
const idOf = (href) => decodeURIComponent(new URL(href, 'file:///').hash.slice(1))

describe('renderMarkdown', () => {
  test('writes a tight list', () => {
    expect(renderMarkdown(nest(sample))).toBe(
      '- [Tea](#tea)\n  - [A _big_ `pot`](#größe)\n- [snake_case](#a%20b)\n',
    )
    expect(renderMarkdown(nest(sample, { numbered: true }), { bullet: '*' })).toContain(
      '  * [1.1 A _big_',
    )
    expect(renderMarkdown(nest(sample, { gaps: 'fill' }), { ordered: true })).toContain(
      '1. [Tea](#tea)\n   1. 1. [A',
    )
    expect(renderMarkdown([])).toBe('')
  })

  test.each(['# a', '> a', '- a', '1. a', '1)', '---', '[a]: b'])(
    'keeps %s as text when it has no ID',
    (text) => {
      const [item] = fromMarkdown(renderMarkdown(nest([{ level: 1, text, id: '' }]))).children[0]
        .children
      expect(item.children).toMatchObject([
        { type: 'paragraph', children: [{ type: 'text', value: text }] },
      ])
    },
  )

  test('reads back as the same tree, text and targets', () => {
    function links(node, depth = 0) {
      if (node.type === 'link')
        return [[depth, toString(node, { includeHtml: false }), idOf(node.url)]]
      return node.children.flatMap((child) => links(child, depth + (node.type === 'list')))
    }
    fc.assert(
      fc.property(outlines, fc.boolean(), (outline, ordered) => {
        const markdown = renderMarkdown(outline, { ordered })
        const tree = fromMarkdown(markdown, {
          extensions: [gfm()],
          mdastExtensions: gfmFromMarkdown(),
        })
        expect(links(tree)).toEqual(expected(outline))
      }),
    )
  })

  test.each([false, true])('is stable under Prettier with ordered: %s', async (ordered) => {
    const titles = ['a * b', '__proto__', 'x[0] <T> & co', '$5 {a}', 'a_ \\ ~b~', ...'abcdef']
    const more = titles.flatMap((text) => [1, 2].map((level) => ({ level, text, id: 'a(b)' })))
    const markdown = renderMarkdown(nest([...sample, ...more]), { ordered })
    expect(await format(markdown, { parser: 'markdown' })).toBe(markdown)
  })
})

describe('renderHtml', () => {
  test('writes a labelled nav', () => {
    expect(renderHtml(nest(sample))).toBe(
      '<nav class="toc" aria-label="Table of contents"><ul><li><a href="#tea">Tea</a>' +
        '<ul><li><a href="#größe">A <em>big</em> <code>pot</code></a></li></ul></li>' +
        '<li><a href="#a%20b">snake_case</a></li></ul></nav>',
    )
    expect(renderHtml([])).toBe('')
  })

  test('takes a title, numbers and class names', () => {
    const classNames = { nav: '', list: 'l', item: 'i', link: 'a"' }
    const outline = nest(sample.slice(0, 1), { numbered: true })
    expect(renderHtml(outline, { ordered: true, title: 'Here', classNames })).toBe(
      '<nav aria-label="Here"><p class="toc-title">Here</p><ol class="l"><li class="i">' +
        '<a class="a&quot;" href="#tea"><span class="toc-number">1</span> Tea</a></li></ol></nav>',
    )
    expect(() => renderHtml([], { classNames: { ul: 'x' } })).toThrow('"classNames.ul"')
  })

  test('reads back as the same tree, text and targets', () => {
    const textOf = (node) => node.value ?? node.childNodes.map(textOf).join('')
    function links(node, depth = 0) {
      if (node.tagName === 'a')
        return [[depth, textOf(node), ...node.attrs.map((a) => idOf(a.value))]]
      return node.childNodes.flatMap((child) => links(child, depth + (node.tagName === 'ul')))
    }
    fc.assert(
      fc.property(outlines, (outline) => {
        expect(links(parseFragment(renderHtml(outline)))).toEqual(expected(outline))
      }),
    )
  })

  test('trusts no tag in an outline', () => {
    const content = [{ tag: 'script', children: ['x'] }]
    expect(renderHtml(nest([{ level: 1, text: 'x', id: 'x', content }]))).toContain(
      '<span>x</span>',
    )
  })
})

test('neither renderer lets a terminal escape through', () => {
  const outline = nest([{ level: 1, text: 'a\x1b[2J\x9b', id: '\x1b' }])
  expect(renderHtml(outline) + renderMarkdown(outline).trim()).not.toMatch(/\p{Cc}/u)
})
