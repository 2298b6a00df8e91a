import { Outline } from '@tocsmith/dom-toc'
import { expect, onTestFinished, test, vi } from 'vitest'
import { parse } from './page.js'

const rulesOf = (html, options) => new Outline(parse(html)).audit(options).map(({ rule }) => rule)

test('gets the tree with its elements, and changes nothing', () => {
  const html = '<h1 id="a">A</h1><h3><em>B</em></h3><h2></h2>'
  const document = parse(html)
  const [a, b, c] = document.body.children
  const children = [
    { text: 'B', level: 3, node: b, children: [] },
    { text: '', level: 2, node: c, children: [] },
  ]
  expect(new Outline(document).get()).toStrictEqual({
    children: [{ text: 'A', level: 1, node: a, children }],
  })
  expect(document.body.innerHTML).toBe(html)
})

test('reports each fault with its element', () => {
  const document = parse('<h1>A</h1><h3>B</h3>')
  const [finding, ...others] = new Outline(document).audit()
  expect(finding.message).toBe('"B" is an h3 after an h1; make it an h2')
  expect(finding.node).toBe(document.querySelector('h3'))
  expect(others).toEqual([])
})

test('applies the rules of core, and its options', () => {
  expect(rulesOf('<h1>A</h1><h2>B</h2><h2>C</h2>')).toEqual([])
  expect(rulesOf('<h1 id="a">A</h1><h2 id="a"></h2>')).toEqual(['empty-heading', 'duplicate-id'])
  expect(rulesOf('<h2>A</h2>')).toEqual(['first-heading-too-deep', 'no-h1'])
  expect(rulesOf('<h2>A</h2>', { title: true })).toEqual([])
  expect(rulesOf('<h2>A</h2>', { rules: { 'no-h1': false } })).toEqual(['first-heading-too-deep'])
})

test('passes over hidden headings, but not those that are only kept out of the list', () => {
  expect(rulesOf('<h1>A</h1><div hidden><h1>B</h1></div>')).toEqual([])
  expect(rulesOf('<h1>A</h1><h1 data-toc="false">B</h1>')).toEqual(['multiple-h1'])
})

test('reads only its root, afresh on each call', () => {
  const main = parse('<h1>Site</h1><main></main>').querySelector('main')
  const outline = new Outline(main)
  expect(outline.get()).toEqual({ children: [] })
  main.innerHTML = '<h2>A</h2>'
  expect(outline.get().children.map(({ text }) => text)).toEqual(['A'])
})

test('warns once for each fault, with the title kept out of the format string', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  onTestFinished(() => warn.mockRestore())
  const [{ message, node }] = new Outline(parse('<h1>A</h1><h3>100%c</h3>')).warn()
  expect(warn.mock.calls).toEqual([['%s', message, node]])
})

test('asks for a root where there is no global document', () => {
  expect(() => new Outline()).toThrow('new Outline() takes a document or an element')
})
