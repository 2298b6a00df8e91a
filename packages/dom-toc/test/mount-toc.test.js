import { renderHtml } from '@tocsmith/core'
import { followToc, mountToc, watchActiveHeading } from '@tocsmith/dom-toc'
import { expect, test } from 'vitest'
import { parse, show } from './page.js'

function setUp(article) {
  const document = parse(`<aside></aside><main>${article}</main>`)
  return { document, aside: document.querySelector('aside'), main: document.querySelector('main') }
}

test('builds the same markup as renderHtml', () => {
  const { aside } = setUp('<h1>A <code>&lt;img></code></h1><h3 id="a b">B</h3>')
  const nav = { ordered: true, title: 'Contents', classNames: { link: 'l' } }
  const toc = mountToc(aside, { ...nav, numbered: true, gaps: 'fill' })
  expect(show(toc.outline)).toBe('A <img>#a-img [# [B#a b]]')
  expect(aside.innerHTML).toBe(renderHtml(toc.outline, nav))
  toc.destroy()
})

test('keeps what the target holds, and removes only its own list', () => {
  const { aside, main } = setUp('<h2>A</h2>')
  aside.innerHTML = '<p>Before</p>'
  const toc = mountToc(aside)
  aside.insertAdjacentHTML('beforeend', '<p>After</p>')
  toc.refresh()
  expect([...aside.children].map(({ localName }) => localName)).toEqual(['p', 'nav', 'p'])
  toc.destroy()
  expect(aside.innerHTML).toBe('<p>Before</p><p>After</p>')
  expect(main.innerHTML).toBe('<h2 id="a">A</h2>')
})

test('has no nav while there are no headings', () => {
  const { aside, main } = setUp('')
  const toc = mountToc(aside)
  expect(aside.innerHTML).toBe('')
  main.innerHTML = '<h2>A</h2>'
  toc.refresh()
  expect([aside.textContent, show(toc.outline)]).toEqual(['A', 'A#a'])
  main.innerHTML = ''
  toc.refresh()
  expect(aside.innerHTML).toBe('')
})

test('marks the lists below collapseDepth, except one that no link could open', () => {
  const { aside } = setUp('<h1>A</h1><h2>B</h2><h3>C</h3><h1>D</h1><h3>E</h3><h4>F</h4>')
  const toc = mountToc(aside, { collapseDepth: 2, gaps: 'fill' })
  const collapsed = [...aside.querySelectorAll('[data-collapse]')]
  expect(collapsed.map(({ textContent }) => textContent)).toEqual(['C', 'F'])
  toc.destroy()
})

test('renders in a document that has no window, where nothing can be followed', () => {
  const document = parse('').implementation.createHTMLDocument()
  document.body.innerHTML = '<h1>A</h1>'
  mountToc(document.body)
  expect(document.querySelector('nav a').getAttribute('href')).toBe('#a')
  expect(() => followToc(document.querySelector('nav'))).toThrow('needs a window')
})

test('says what is wrong with its arguments', () => {
  const { document, aside } = setUp('')
  const ignore = () => {}
  expect(() => mountToc(null)).toThrow('mountToc takes an element')
  expect(() => followToc('nav')).toThrow('followToc takes an element')
  expect(() => mountToc(aside, { tocSelector: 'a' })).toThrow('unknown option "tocSelector"')
  expect(() => mountToc(aside, { offset: '8px' })).toThrow('"offset" must be a number of pixels')
  expect(() => watchActiveHeading({ toc: [] }, ignore)).toThrow('expected an outline')
  expect(() => watchActiveHeading([], { container: document })).toThrow('takes a function')
  expect(() => watchActiveHeading([], ignore, { container: 'main' })).toThrow('must be an element')
  expect(() => watchActiveHeading([], ignore)).toThrow('needs a window')
})
