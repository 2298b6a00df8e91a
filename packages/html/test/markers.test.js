import { addIds } from '@tocsmith/html'
import { expect, test } from 'vitest'

const fill = (html, options) => addIds(html, { markers: true, ...options })
const list = '<ul><li><a href="#tea">Tea</a></li></ul>'
const nav = `<nav class="toc" aria-label="Table of contents">${list}</nav>`

test('leaves a marker alone unless asked', () => {
  expect(addIds('<!-- toc --><h2>Tea</h2>')).toStrictEqual({
    html: '<!-- toc --><h2 id="tea">Tea</h2>',
    toc: [{ level: 2, text: 'Tea', id: 'tea', children: [] }],
  })
})

test('fills a marker, and closes it', () => {
  const { html, warnings } = fill('<!-- toc --><h2>Tea</h2>')
  expect(html).toBe(`<!-- toc -->${nav}<!-- tocstop --><h2 id="tea">Tea</h2>`)
  expect(warnings).toEqual([])
})

test.each([
  [{ title: 'On this page' }, '<p class="toc-title">On this page</p>'],
  [{ label: 'Inhalt' }, 'aria-label="Inhalt"'],
  [{ classNames: { nav: 'side', link: 'a' } }, '<nav class="side"'],
  [{ ordered: true, numbered: true }, '<ol>'],
  [{ reserved: ['tea'] }, 'href="#tea-1"'],
])('follows %j, and a second run changes nothing', (options, markup) => {
  const { html } = fill('<!-- toc --><h2>Tea</h2>', options)
  expect(html).toContain(markup)
  expect(fill(html, options).html).toBe(html)
})

test("follows a marker's options in its list, and not in the outline", () => {
  const { html, toc } = fill('<!-- toc max-depth=2 --><h2>Tea</h2><h3>Green</h3>')
  expect(html).toContain(nav)
  expect(toc[0].children).toHaveLength(1)
})

test("keeps an author's own labels", () => {
  const page = `<!-- toc -->${list.replace('Tea', 'Mine')}<!-- tocstop --><h2 id="tea">Tea</h2>`
  expect(fill(page).html).toBe(page)
})

test('gives IDs but no list to a page that asks to be skipped', () => {
  const start = '<!-- DOCTOC SKIP --><!-- toc -->'
  expect(fill(`${start}<h2>Tea</h2>`).html).toBe(`${start}<h2 id="tea">Tea</h2>`)
})

test('says what it left out', () => {
  expect(fill('<!-- toc -->\n<h2>{{ title }}</h2>').warnings).toEqual([
    { line: 2, message: expect.stringContaining('the template fills in this heading') },
  ])
})

test('refuses a closing marker that nothing opens', () => {
  expect(() => fill('<!-- tocstop -->')).toThrow(
    expect.objectContaining({ code: 'unbalanced-markers', line: 1 }),
  )
})

test('keeps an entry whose link has both an escape and a stray %, as a browser follows it', () => {
  const own = '<ul><li><a href="#100%-caf%C3%A9">Our coffee</a></li></ul>'
  const page = `<!-- toc -->${own}<!-- tocstop --><h2 id="100%-café">Coffee</h2>`
  expect(fill(page).html).toBe(page)
})
