import { nest, renderHtml } from '@tocsmith/core'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { loadServer } from './bundle.js'

const entry = (level, text, more) => ({ level, text, id: text.toLowerCase(), ...more })
const outline = nest([entry(2, 'A'), entry(3, 'B'), entry(4, 'C')])

/** React parts adjacent texts with a comment, and escapes one sign more. */
const normalize = (html) => html.replaceAll('<!-- -->', '').replaceAll('&#x27;', "'")

const text = fc.string({ minLength: 1 })
const content = fc.tuple(
  text,
  fc.record({ tag: fc.constantFrom('em', 'script'), children: fc.tuple(text) }),
)
const headings = fc.array(
  fc.record(
    { level: fc.integer({ min: 1, max: 6 }), text, id: fc.string(), content },
    { requiredKeys: ['level', 'text', 'id'] },
  ),
)
const name = fc.constantFrom('', 'x', 'y z')
const optional = (model) => fc.record(model, { requiredKeys: [] })
const navOptions = optional({
  ordered: fc.boolean(),
  label: fc.string(),
  title: fc.string(),
  details: fc.boolean(),
  top: fc.string(),
  path: fc.constantFrom('', '/a?b=1&c'),
  classNames: optional({
    nav: name,
    title: name,
    list: name,
    item: name,
    link: name,
    number: name,
  }),
})

describe.each([18, 19])('React %i', (react) => {
  const { render, createElement, version } = loadServer(react)

  test('is the version under test', () => {
    expect(parseInt(version)).toBe(react)
  })

  test('writes what renderHtml writes, and numbers as core does', () => {
    const gaps = fc.constantFrom('fill', 'collapse')
    fc.assert(
      fc.property(headings, gaps, fc.boolean(), navOptions, (flat, gaps, numbered, options) => {
        const outline = nest(flat, { gaps, numbered })
        const expected = renderHtml(outline, options)
        expect(normalize(render({ ...options, outline }))).toBe(expected)
        const plain = nest(flat, { gaps })
        expect(normalize(render({ ...options, outline: plain, numbered }))).toBe(expected)
      }),
    )
  })

  test('false-initial-highlight: no link is current on the server', () => {
    expect(render({ outline })).not.toContain('aria-current')
  })

  test('adds className to the class of the nav', () => {
    expect(render({ outline, className: 'wide' })).toMatch(/^<nav class="toc wide"/)
  })

  test('marks the lists below collapseDepth, except under a gap', () => {
    const marks = (props) => render(props).match(/<ul[^>]*>/g)
    const folded = '<ul data-collapse="">'
    expect(marks({ outline, collapseDepth: 2 })).toEqual(['<ul>', '<ul>', folded])
    const gapped = nest([entry(2, 'A'), entry(4, 'C')], { gaps: 'fill' })
    expect(marks({ outline: gapped, collapseDepth: 1 })).toEqual(['<ul>', folded, '<ul>'])
  })

  test('gives each of "components" the props of its element, and the entry', () => {
    const as = (tag) => (props) => {
      const { entry, ...rest } = props
      return createElement(tag, { ...rest, title: entry?.id })
    }
    const components = {
      title: as('h2'),
      list: as('menu'),
      item: as('li'),
      link: as('a'),
      number: as('b'),
    }
    const html = render({ outline: nest([entry(2, 'A')]), title: 'T', numbered: true, components })
    expect(normalize(html)).toBe(
      '<nav class="toc" aria-label="T"><h2 class="toc-title">T</h2><menu><li title="a">' +
        '<a href="#a" title="a"><b class="toc-number" title="a">1</b> A</a></li></menu></nav>',
    )
  })

  test('passes id, style, ARIA and data props to the nav', () => {
    const props = { id: 'x', style: { top: 0 }, role: 'doc-toc', 'aria-label': 'L', 'data-x': 1 }
    expect(render({ outline, ...props, 'aria-hidden': undefined })).toMatch(
      /^<nav class="toc" aria-label="L" id="x" style="top:0" role="doc-toc" data-x="1"></,
    )
    expect(render({ outline, 'aria-label': undefined })).toContain('aria-label="Table of contents"')
  })

  test('names a wrong prop', () => {
    expect(() => render({ outline: { toc: outline } })).toThrow('expected an outline')
    expect(() => render({ outline, depth: 2 })).toThrow('unknown option "depth"')
    expect(() => render({ outline, collapseDepth: 0 })).toThrow('"collapseDepth" must be')
    expect(() => render({ outline, components: { a() {} } })).toThrow('"components.a"')
  })
})
