import { mountToc as mountInFull } from '@tocsmith/dom-toc'
import { followToc, mountToc } from '@tocsmith/dom-toc/lite'
import { expect, test } from 'vitest'
import { parse, show } from './page.js'

function mounted(mount, html, options) {
  const aside = parse(`<aside></aside>${html}`).querySelector('aside')
  const { outline, destroy } = mount(aside, options)
  const markup = aside.innerHTML
  destroy()
  return { outline: show(outline), markup }
}

test.each([
  ['plain', '<h1 id="a">A</h1><h3 id="b c">B <code>&lt;b></code></h3><h2 id="é"><em>É</em></h2>'],
  [
    'Sphinx',
    '<section id="a"><span id="old"></span><h1>A<a href="#a">¶</a></h1><section id="b"><h2>B</h2></section></section>',
  ],
  ['Docusaurus', '<h2 id="a">A<a href="#a" aria-label="Direct link">\u200b</a></h2>'],
  [
    'a permalink sign',
    '<h3 id="a">A<span><a href="#a">#</a></span><i aria-hidden="true">link</i></h3>',
  ],
  ['a named anchor', '<h2><a name="a"></a>A</h2>'],
  ['a linked title', '<h2 id="a"><a href="#a">A<svg><title>Link</title></svg></a></h2>'],
  [
    'footnotes',
    '<h2 id="a">A<sup><a href="#n">1</a></sup></h2><section data-footnotes><h2 id="f">Footnotes</h2></section>',
  ],
  [
    'unlisted',
    '<h2 id="a">A</h2><h2 id="b" hidden>B</h2><div data-toc="false"><h2 id="c">C</h2></div><h2 id="d"></h2>',
  ],
  ['a repeated ID', '<h2 id="a">A</h2><h2 id="a">B</h2>'],
])('lists what the full entry lists: %s', (_, html) => {
  const options = { title: 'Contents', top: 'Overview', details: true }
  expect(mounted(mountToc, html, options)).toEqual(mounted(mountInFull, html, options))
})

test('leaves out a heading that has no ID, and gives it none', () => {
  const document = parse('<h1>A</h1><h2 id="b">B</h2>')
  const toc = mountToc(document.body)
  expect([show(toc.outline), document.querySelector('h1').id]).toEqual(['B#b', ''])
  toc.destroy()
})

test('picks headings by root, selector and depth', () => {
  const html =
    '<h2 id="x">X</h2><main><h1 id="a">A</h1><h2 id="b">B</h2><h3 id="c">C</h3><p id="d">D</p></main>'
  const outline = (options) => mounted(mountToc, html, { root: 'main', ...options }).outline
  expect(outline({ minDepth: 2 })).toBe('B#b [C#c]')
  expect(outline({ maxDepth: 2 })).toBe('A#a [B#b]')
  expect(outline({ selector: 'h1, p' })).toBe('A#a [D#d]')
})

test('says in development what is wrong with its arguments', () => {
  const { body } = parse('')
  expect(() => mountToc(null)).toThrow('mountToc takes an element')
  expect(() => mountToc(body, { prefix: 'x' })).toThrow('unknown option "prefix"')
  expect(() => mountToc(body, { path: '/a#b' })).toThrow('must be an address with no "#"')
  expect(() => followToc(body, { inView: 1 })).toThrow('"inView" must be true or false')
})
