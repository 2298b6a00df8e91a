import { createIdScope, mkdocs } from '@tocsmith/core'
import { addIds } from '@tocsmith/dom-toc'
import { addIds as addIdsToText } from '@tocsmith/html'
import { describe, expect, test } from 'vitest'
import cases from './fixtures/html.json'
import { parse, show } from './page.js'

describe.each(cases)('$name', ({ input, toc }) => {
  test('gives the expected outline, the same as HTML text does', () => {
    const outline = addIds(parse(input))
    expect(show(outline)).toBe(toc)
    expect(show(outline)).toBe(show(addIdsToText(input).toc))
  })

  test('changes only IDs, and nothing on a second run', () => {
    const document = parse(input)
    const outline = addIds(document)
    const expected = parse(addIdsToText(input).html).documentElement
    expect(document.documentElement.isEqualNode(expected)).toBe(true)
    expect(addIds(document)).toEqual(outline)
    expect(document.documentElement.isEqualNode(expected)).toBe(true)
  })
})

test('leaves headings outside an element alone, and avoids the IDs out there', () => {
  const document = parse('<h1>Site</h1><main><h2>Setup</h2></main><a name="setup"></a>')
  expect(show(addIds(document.querySelector('main')))).toBe('Setup#setup-1')
  expect(document.querySelector('h1').id).toBe('')
})

test('avoids the IDs of the document that a detached element or fragment belongs to', () => {
  const document = parse('<p id="setup"></p>')
  const article = document.createElement('article')
  article.innerHTML = '<h2>Setup</h2><p id="setup-1"></p>'
  const fragment = document.createDocumentFragment()
  fragment.append(article.cloneNode(true))
  expect(show(addIds(article))).toBe('Setup#setup-2')
  expect(show(addIds(fragment))).toBe('Setup#setup-2')
})

test('reads the ID of a section, and the hiding, from above the root', () => {
  const document = parse('<section id="s"><div><h2>A</h2></div></section><p hidden><b><i>')
  document.querySelector('i').innerHTML = '<h2>B</h2>'
  expect(show(addIds(document.querySelector('div')))).toBe('A#s')
  expect(addIds(document.querySelector('i'))).toEqual([])
})

test('picks headings by "root" and "selector", which may match the root itself', () => {
  const html = '<h1>Site</h1><main><h2>A</h2><p class="q">B</p><h3>C</h3></main>'
  expect(show(addIds(parse(html), { root: 'main' }))).toBe('A#a [C#c]')
  expect(show(addIds(parse(html).querySelector('main'), { root: 'main' }))).toBe('A#a [C#c]')
  expect(show(addIds(parse(html), { selector: 'h2, .q' }))).toBe('A#a | B#b')
  expect(addIds(parse(html), { root: 'article' })).toEqual([])
})

test('takes the common options', () => {
  const document = parse('<h1>A</h1><h2>A</h2><h4>B</h4>')
  const scope = createIdScope(['x-b'])
  const outline = addIds(document, { minDepth: 2, slug: mkdocs, prefix: 'x-', scope })
  expect(show(outline)).toBe('A#x-a_1 [B#x-b_1]')
})

test('reads XHTML, with its CDATA', () => {
  const source = '<html xmlns="http://www.w3.org/1999/xhtml"><h1><![CDATA[a<b]]></h1></html>'
  expect(show(addIds(parse(source, { contentType: 'application/xhtml+xml' })))).toBe('a<b#ab')
})

test('hidden-headings: callers can leave out a tab that is not shown', () => {
  const html = '<h2>A</h2><div class="tab" data-toc="false"><h2>B</h2></div><h2 hidden>C</h2>'
  expect(show(addIds(parse(html)))).toBe('A#a')
})

test('says what is wrong with its input, and then leaves the page alone', () => {
  const document = parse('<h1>A</h1>')
  const fail = () => {
    throw new Error('from skip')
  }
  expect(() => addIds(null)).toThrow('addIds takes a document or an element')
  expect(() => addIds('<h1>A</h1>')).toThrow('addIds takes a document or an element')
  expect(() => addIds(document, { depth: 2 })).toThrow('unknown option "depth"')
  expect(() => addIds(document, { root: 'a[' })).toThrow('"root" is not a CSS selector: "a["')
  expect(() => addIds(document, { skip: fail })).toThrow('from skip')
  expect(document.body.innerHTML).toBe('<h1>A</h1>')
})
