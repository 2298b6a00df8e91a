// test/pipelines has the component in real Astro.
import { expect, test } from 'vitest'
import { renderToc } from '../src/component/render.ts'

const entry = (level, id, ...children) => ({ level, id, text: id, children })
const outline = [entry(1, 'a', entry(2, 'b', entry(3, 'c')), entry(2, 'd'))]
const links = (html) => html.match(/(?<=href="#)[^"]*/g)

test('renders nothing without entries', () => {
  for (const props of [{}, { outline: false }, { outline: [] }, { headings: [] }]) {
    expect(renderToc(props)).toBe('')
  }
})

test('narrows an outline for one list, and leaves it unchanged', () => {
  const before = structuredClone(outline)
  const html = renderToc({ outline, minDepth: 2, maxDepth: 2, numbered: true })
  expect(links(html)).toEqual(['b', 'd'])
  expect(html).toContain('>2</span> d')
  expect(outline).toEqual(before)
})

test("lists those of Astro's headings that a link can reach", () => {
  const slugs = ['a', '', 'a', 'b', 'footnote-label']
  const headings = slugs.map((slug) => ({ depth: 2, slug, text: 'Tea' }))
  expect(links(renderToc({ headings }))).toEqual(['a', 'b'])
})

test('passes attributes to the nav, as text', () => {
  const props = { outline, class: 'wide', id: '"><b>$&', 'data-astro-cid-x': true, offset: 8 }
  expect(/^<nav.*?>/.exec(renderToc(props))[0]).toBe(
    '<nav id="&quot;&gt;&lt;b&gt;$&amp;" data-astro-cid-x="true" data-follow-toc="{&quot;offset&quot;:8}" class="toc wide" aria-label="Table of contents">',
  )
})

test('refuses a wrong prop', () => {
  expect(() => renderToc({ toc: outline })).toThrow('unknown option "toc"')
  expect(() => renderToc({ outline: 'yes' })).toThrow('must be an array of entries')
})
