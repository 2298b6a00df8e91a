import { toHTML } from '@portabletext/to-html'
import { createIdScope, mkdocs, speakingurl } from '@tocsmith/core'
import { addIds } from '@tocsmith/html'
import { portableTextToc } from '@tocsmith/portable-text-toc'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { block, flat, ids, span } from './blocks.js'

const idsOf = (value, options) => ids(portableTextToc(value, options).toc)
const failure = (code, words) =>
  expect.objectContaining({ name: 'TocsmithError', code, message: expect.stringContaining(words) })

describe('input', () => {
  test.each([null, undefined, []].map((value) => [value]))('gives nothing for %j', (value) => {
    expect(portableTextToc(value)).toEqual({ blocks: [], toc: [] })
  })

  test.each([
    ['one block', block('h2', 'Tea time')],
    ['a broken reference beside a block', [null, block('h2', 'Tea time')]],
    ['an array of bodies', [[block('h2', 'Tea time')], null]],
    ['a {style, text} projection', [{ style: 'h2', text: 'Tea time' }]],
    ['one projected heading', { style: 'h2', text: 'Tea time' }],
    ['a projection of children[].text', [{ style: 'h2', text: ['Tea ', null, 'time'] }]],
    ['a projection without types', [{ style: 'h2', children: [{ text: 'Tea time' }] }]],
    [
      'fields that are null',
      [{ _type: 'block', id: null, children: null, style: 'h2', text: 'Tea time' }],
    ],
    ['a renamed block type', [{ ...block('h2', 'Tea time'), _type: 'prose' }]],
  ])('reads %s', (_, value) => {
    expect(portableTextToc(value).toc).toEqual([
      { level: 2, text: 'Tea time', id: 'tea-time', children: [] },
    ])
  })

  test('takes neither hr, h7 nor a custom object with a style for a heading', () => {
    const body = [
      ...['hr', 'h7', 'h0', 'h22', 'H2', 'constructor', undefined].map((each) => block(each, 'No')),
      { _type: 'button', style: 'h2', text: 'No' },
      { _type: 'banner', style: 'h2', children: [span('No')], look: { style: 'h2' } },
    ]
    expect(portableTextToc(body, { nested: true })).toEqual({ blocks: body, toc: [] })
  })

  test('gives a heading with no text an ID, and does not list it', () => {
    const { blocks, toc } = portableTextToc([block('h2', ' '), { style: 'h2', text: null }])
    expect(blocks.map(({ id }) => id)).toEqual(['section', 'section-1'])
    expect(toc).toEqual([])
  })

  test('leaves the input unchanged, and copies only what leads to a heading', () => {
    const figure = { _type: 'figure', taken: new Date(0), tags: ['a'] }
    const body = [block('h2', 'A'), figure, { _type: 'box', figure, content: [block('h3', 'B')] }]
    const before = structuredClone(body)
    const { blocks } = portableTextToc(body, { nested: true })
    expect(body).toEqual(before)
    expect(blocks[0]).toEqual({ ...body[0], id: 'a' })
    expect(blocks[1]).toBe(figure)
    expect(blocks[2].figure).toBe(figure)
    expect(blocks[2].content[0].id).toBe('b')
  })

  test.each([
    ['a document', { _id: 'post', _type: 'post', body: [] }],
    ['a projected document', { title: 'Post', body: [] }],
    ['a promise', Promise.resolve([])],
    ['JSON text', '[]'],
    ['an array of strings', ['Title']],
    ['a number', 1],
  ])('refuses %s', (_, value) => {
    expect(() => portableTextToc(value)).toThrow(failure('invalid-input', 'post.body'))
  })
})

describe('options', () => {
  test('styles adds to h1 to h6, and may move them', () => {
    const body = [block('title', 'A'), block('h1', 'B'), block('h3', 'C')]
    const { blocks, toc } = portableTextToc(body, { styles: { title: 1, h1: 2 } })
    expect(flat(toc).map(({ level }) => level)).toEqual([1, 2, 3])
    expect(blocks.map(({ style }) => style)).toEqual(['title', 'h1', 'h3'])
  })

  test('nested follows no field, every field or the named ones', () => {
    const body = [
      { _type: 'tabs', tabs: [{ content: [block('h2', 'Shown')], draft: [block('h2', 'Draft')] }] },
      block('normal', { _type: 'footnote', content: [block('h2', 'Note')] }),
    ]
    expect(idsOf(body)).toEqual([])
    expect(idsOf(body, { nested: true })).toEqual(['shown', 'draft'])
    expect(idsOf(body, { nested: ['tabs', 'content'] })).toEqual(['shown'])
  })

  test('an inline object has text only through inlineText', () => {
    const body = block('h2', 'Meet ', { _type: 'product', text: 'Kettle' }, { _type: 'icon' })
    expect(idsOf(body)).toEqual(['meet'])
    expect(idsOf(body, { inlineText: (object) => object.text })).toEqual(['meet-kettle'])
    expect(() => idsOf(body, { inlineText: (object) => object })).toThrow(
      failure('invalid-option', 'inlineText'),
    )
  })

  test('keys are made unique, take the prefix, and fall back on the text', () => {
    const keyed = { ...block('h2', 'A'), _key: 'Kx1' }
    const body = [keyed, { _type: 'box', content: [keyed] }, block('h2', 'No key')]
    const options = { slug: 'key', nested: true, prefix: 'h-' }
    expect(idsOf(body, options)).toEqual(['h-Kx1', 'h-Kx1-1', 'h-no-key'])
  })

  test('speakingurl transliterates', () => {
    const body = [block('h2', 'Größe'), block('h2', '概要')]
    expect(idsOf(body, { slug: speakingurl })).toEqual(['groesse', '概要'])
  })

  test('a generated ID avoids later explicit ones, those of custom objects too', () => {
    const faq = block('h2', 'FAQ')
    const body = [faq, { ...faq, id: 'faq' }, { _type: 'form', id: 'faq-1' }]
    expect(idsOf(body)).toEqual(['faq-2', 'faq'])
  })

  test('a scope keeps two fields of one page apart', () => {
    const scope = createIdScope()
    expect([1, 2].flatMap(() => idsOf(block('h2', 'A'), { scope }))).toEqual(['a', 'a-1'])
  })

  test.each([
    [{ style: {} }, 'unknown option "style"'],
    [{ slug: 'speakingurl' }, 'imported from core, or "key"'],
    [{ styles: { title: '1' } }, '"styles" must be'],
    [{ styles: { title: Infinity } }, '"styles" must be'],
    [{ nested: 'content' }, '"nested" must be'],
    [{ inlineText: 'text' }, '"inlineText" must be'],
  ])('refuses %o', (options, words) => {
    expect(() => portableTextToc([], options)).toThrow(failure('invalid-option', words))
  })
})

describe('any body', () => {
  const word = fc.constantFrom(
    'Lap',
    'lap 1',
    ' ',
    '\n',
    '\u00a0',
    '<b>',
    '&amp;',
    '概要',
    '?',
    '👩‍💻',
  )
  const text = fc.oneof(word, fc.string({ unit: 'grapheme', maxLength: 4 }))
  const marks = fc.subarray(['em', 'strong', 'code', 'underline', 'strike-through'])
  const spans = fc.array(fc.tuple(text, marks).map(([value, names]) => span(value, ...names)))
  const style = fc.constantFrom('normal', 'h1', 'h2', 'h3', 'h6')
  const body = fc.array(fc.tuple(style, spans).map(([name, children]) => block(name, ...children)))
  const options = fc.record(
    {
      minDepth: fc.constant(2),
      slug: fc.constantFrom(mkdocs, speakingurl),
      prefix: fc.constant('p-'),
      skip: fc.constant('lap'),
      numbered: fc.boolean(),
      gaps: fc.constant('fill'),
    },
    { requiredKeys: [] },
  )
  // A renderer may nest the same marks in another order.
  const plain = (toc) =>
    toc.map(({ content, ...rest }) => ({ ...rest, children: plain(rest.children) }))

  test('has the labels, IDs and tree that addIds finds in its HTML', () => {
    fc.assert(
      fc.property(body, options, (value, settings) => {
        const expected = addIds(toHTML(value), settings).toc
        expect(plain(portableTextToc(value, settings).toc)).toEqual(plain(expected))
      }),
    )
  })

  test('is not changed by a second run', () => {
    fc.assert(
      fc.property(body, options, (value, settings) => {
        const first = portableTextToc(value, settings)
        expect(portableTextToc(first.blocks, settings)).toEqual(first)
      }),
    )
  })
})

describe('large input', () => {
  test('numbers 100,000 equal titles', () => {
    expect(idsOf(Array(100_000).fill(block('h2', 'A'))).at(-1)).toBe('a-99999')
  })

  test('refuses nesting beyond the limit, and a value that holds itself', () => {
    const wrapped = (depth) =>
      Array.from({ length: depth }).reduce(
        (content) => [{ _type: 'box', content }],
        [block('h2', 'A')],
      )
    const loop = { _type: 'box' }
    loop.content = [loop, loop]
    expect(idsOf(wrapped(249), { nested: true })).toEqual(['a'])
    for (const value of [wrapped(250), wrapped(100_000), loop]) {
      expect(() => idsOf(value, { nested: true })).toThrow(failure('limit-exceeded', '500'))
    }
  })
})
