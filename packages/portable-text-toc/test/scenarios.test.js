import { PortableText } from '@portabletext/react'
import { toHTML } from '@portabletext/to-html'
import { renderHtml } from '@tocsmith/core'
import { portableTextToc, toListBlocks } from '@tocsmith/portable-text-toc'
import { headingComponents as htmlHeadings } from '@tocsmith/portable-text-toc/html'
import { headingComponents as reactHeadings } from '@tocsmith/portable-text-toc/react'
import { vercelStegaDecode } from '@vercel/stega'
import { JSDOM } from 'jsdom'
import { act, createElement, StrictMode } from 'react'
import { createRoot } from 'react-dom/client'
import { renderToStaticMarkup } from 'react-dom/server'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { block, editInfo, encoded, ids, span } from './blocks.js'

const reactComponents = {
  block: reactHeadings,
  types: { aside: ({ value }) => createElement('aside', null, toReact(value.content)) },
}
const toReact = (value) => createElement(PortableText, { value, components: reactComponents })

const htmlComponents = {
  block: htmlHeadings,
  types: { aside: ({ value }) => `<aside>${toHtml(value.content)}</aside>` },
}
const toHtml = (value) => toHTML(value, { components: htmlComponents })

describe.each([
  ['@portabletext/react', (value) => renderToStaticMarkup(toReact(value))],
  ['@portabletext/to-html', toHtml],
])('%s', (_, render) => {
  /** The rendered page, and for each link of the list the one heading that it lands on. */
  function page(body, options) {
    const { blocks, toc } = portableTextToc(body, options)
    const dom = JSDOM.fragment(`<nav>${render(toListBlocks(toc))}</nav>${render(blocks)}`)
    const targets = [...dom.querySelectorAll('nav a')].map((link) => {
      const id = decodeURIComponent(link.getAttribute('href').slice(1))
      const matches = [...dom.querySelectorAll('[id]')].filter((element) => element.id === id)
      expect(matches).toHaveLength(1)
      return matches[0]
    })
    return { dom, toc, targets, html: targets.map((target) => target.outerHTML) }
  }

  test('links-without-targets: every link lands on exactly one rendered heading', () => {
    const levels = [1, 2, 3, 4, 5, 6]
    const body = levels.flatMap((n) => [block(`h${n}`, `Level ${n}`), block('normal', 'Prose')])
    expect(page(body).html).toEqual(levels.map((n) => `<h${n} id="level-${n}">Level ${n}</h${n}>`))
  })

  test('duplicate-titles: equal titles get IDs in document order, even as one object', () => {
    const overview = block('h2', 'Overview')
    const { dom, toc, targets } = page([overview, overview, block('h2', 'Overview 1')])
    expect(ids(toc)).toEqual(['overview', 'overview-1', 'overview-1-1'])
    expect(targets).toEqual([...dom.querySelectorAll('h2')])
  })

  test('filtered-headings-still-take-ids: a heading that is left out keeps its slug', () => {
    const { dom, html } = page([block('h1', 'Title'), block('h2', 'Title')], { minDepth: 2 })
    expect(html).toEqual(['<h2 id="title-1">Title</h2>'])
    expect(dom.querySelector('h1').id).toBe('title')
  })

  test('stega-in-preview: IDs are the published ones, and the text stays editable', () => {
    const body = (as) => [
      block(as('h2'), as('Big '), span(as('day'), 'em')),
      block('h3', as('Cake')),
    ]
    const { toc, targets } = page(body(encoded))
    expect(toc).toEqual(page(body(String)).toc)
    expect(targets.map((target) => target.localName)).toEqual(['h2', 'h3'])
    expect(targets[0].textContent).toBe(encoded('Big ') + encoded('day'))
    expect(vercelStegaDecode(targets[1].textContent)).toEqual(editInfo)
  })

  test('marked-up-heading-text: the ID comes from all the spans', () => {
    const { dom, targets } = page(
      block('h2', 'A ', span('very ', 'em'), span('bold', 'em', 'strong'), ' claim'),
    )
    expect(targets[0].id).toBe('a-very-bold-claim')
    expect(dom.querySelector('a').innerHTML).toBe('A <em>very <strong>bold</strong></em> claim')
  })

  test('nested-content: headings in custom blocks share the scope of the page', () => {
    const aside = (...content) => ({ _type: 'aside', content })
    const notes = block('h2', 'Notes')
    const { dom, toc, targets } = page([notes, aside(notes, aside(notes)), notes], { nested: true })
    expect(ids(toc)).toEqual(['notes', 'notes-1', 'notes-2', 'notes-3'])
    expect(targets[2]).toBe(dom.querySelector('aside aside h2'))
  })

  test('renamed-heading: an explicit ID and a key both survive rewording', () => {
    for (const title of ['Prices', 'What it costs']) {
      const heading = { ...block('h2', title), _key: '4f2a' }
      expect(page({ ...heading, id: 'Plans' }).targets[0].id).toBe('Plans')
      expect(page(heading, { slug: 'key' }).targets[0].id).toBe('4f2a')
    }
  })

  test('link-in-heading: the label is unwrapped, and no anchor is nested', () => {
    const markDefs = [{ _type: 'link', _key: 'k', href: '/api' }]
    const { toc, html } = page({ ...block('h2', 'The ', span('API', 'k')), markDefs })
    expect(html).toEqual(['<h2 id="the-api">The <a href="/api">API</a></h2>'])
    for (const list of [render(toListBlocks(toc)), renderHtml(toc)]) {
      expect(list.match(/<a .*<\/a>/)[0]).toBe('<a href="#the-api">The API</a>')
    }
  })

  test('keeps markup in a title or an ID as text', () => {
    const id = '"><b>50%25 off'
    const { dom, targets } = page({ ...block('h2', '<b>Sale</b> & more'), id })
    expect(targets[0].id).toBe(id)
    expect(dom.querySelector('a').textContent).toBe('<b>Sale</b> & more')
    expect(dom.querySelector('b')).toBeNull()
  })

  test('gives an ID to a heading that is a list item', () => {
    const item = { ...block('h2', 'Step'), listItem: 'number', level: 1 }
    expect(page([item, item]).targets.map((each) => each.parentNode.localName)).toEqual([
      'li',
      'li',
    ])
  })

  test('renders a heading that has no ID without the attribute', () => {
    expect(render(block('h2', 'Raw'))).toBe('<h2>Raw</h2>')
  })

  test('nests the list across a skipped level', () => {
    const body = [block('h1', 'A'), block('h3', 'B'), block('h2', 'C')]
    const list = (options) => render(toListBlocks(portableTextToc(body, options).toc))
    const [a, b, c] = ['A', 'B', 'C'].map((text) => `<a href="#${text.toLowerCase()}">${text}</a>`)
    expect(list()).toBe(`<ul><li>${a}<ul><li>${b}</li><li>${c}</li></ul></li></ul>`)
    expect(list({ gaps: 'fill' })).toBe(
      `<ul><li>${a}<ul><li><ul><li>${b}</li></ul></li><li>${c}</li></ul></li></ul>`,
    )
  })
})

test('counter-in-render: Strict Mode and later renders leave the IDs as they are', () => {
  const { window } = new JSDOM()
  vi.stubGlobal('window', window)
  // Under `act`, React leaves no work for later, when `window` would be gone.
  vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', true)
  const container = window.document.createElement('main')
  const root = createRoot(container)
  onTestFinished(() => {
    act(() => root.unmount())
    vi.unstubAllGlobals()
  })
  const body = [block('h2', 'Setup'), block('h2', 'Setup')]
  const Post = vi.fn(() => toReact(portableTextToc(body).blocks))

  for (const renders of [2, 4]) {
    act(() => root.render(createElement(StrictMode, null, createElement(Post))))
    expect(Post).toHaveBeenCalledTimes(renders)
    expect(container.innerHTML).toBe('<h2 id="setup">Setup</h2><h2 id="setup-1">Setup</h2>')
  }
})
