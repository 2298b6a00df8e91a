import fc from 'fast-check'
import { parse } from 'parse5'
import { expect, test } from 'vitest'
import { parseHtml } from '../src/parse/index.js'
import { parseSloppy } from '../src/parse/sloppy.js'
import { parseTidy } from '../src/parse/tidy.js'
import { soup } from './soup.js'

// Both trees as text. White space around the head's elements is left out: no reader sees it.
const shell = (name, parts) => parts.filter((part) => !/^(html|head)$/.test(name) || part.trim())

function ours(node) {
  if (node.type === 'text') return node.value
  const inside = shell(node.name, node.children.map(ours)).join('')
  if (!node.name) return inside
  const at = /^h\d$/.test(node.name) ? node.start : ''
  return `<${node.name}${at} ${[...node.attributes].join(' ').replaceAll('>', '')}>${inside}</${node.name}>`
}

function theirs(node) {
  if (node.nodeName === '#text') return node.value
  const inside = shell(node.tagName, ((node.content ?? node).childNodes ?? []).map(theirs)).join('')
  if (!node.tagName) return inside
  const name = node.tagName.toLowerCase()
  const at = /^h\d$/.test(name) ? node.sourceCodeLocation.startOffset : ''
  const attributes = node.attrs
    .map(({ prefix, name, value }) => [(prefix ? `${prefix}:${name}` : name).toLowerCase(), value])
    .join(' ')
  return `<${name}${at} ${attributes.replaceAll('>', '')}>${inside}</${name}>`
}

function expectBrowserTree(source) {
  const expected = parse(source.replace(/^\ufeff/, ' '), { sourceCodeLocationInfo: true })
  expect(ours(parseHtml(source))).toBe(theirs(expected))
  expect(ours(parseSloppy(source).document)).toBe(theirs(expected))
}

test('builds the tree that parse5 builds', () => {
  let tidy = 0
  const numRuns = fc.readConfigureGlobal().numRuns * 10
  fc.assert(
    fc.property(soup, (source) => {
      if (parseTidy(source)) tidy++
      expectBrowserTree(source)
    }),
    { numRuns },
  )
  // Otherwise this would say nothing of the tidy parser.
  expect(tidy).toBeGreaterThan(numRuns / 4)
})

test.each([
  '<!doctype html><meta charset=utf-8><title>a<b</title><p>One<p>Two<h2>T</h2>',
  '<ul><li>One<li><p>Two<ul><li>Three</ul></ul><dl><dt>A<dd>B<dt>C</dl>',
  '<table><col><thead><tr><th>A<tbody><tr><td><h2>B</h2><td>C</table>',
  '<head><title>T</title>stray</head><body id=b><h2>T</h2></body>',
  '<script><!-- <script> </script> --></script><h2>T</h2>',
  '<table><tr><td>A</td></tr></tr><tr><td>B</table>',
  '<p><pre>\ncode</pre></p>',
  '<h2><svg viewbox="0 0 1 1"><title>Icon</title><path d="M0 0"/></svg>T</h2>',
  '<select><optgroup><option>A<option>B<optgroup><option>C</select>',
  '<script>document.write("<h2>x</h2>")</script><textarea><h2>&amp;</textarea>',
])('needs no repair for %s', (source) => {
  expect(parseTidy(source)).toBeDefined()
  expectBrowserTree(source)
})

test('knows where each element ends', () => {
  const source = '<div><p>One<p>Two</p ><br></div>'
  for (const [input, xml] of [[source], [`${source}</b>`], ['<div><p>One</p ><br/></div>', true]]) {
    const document = parseHtml(input, { xml })
    const div = xml ? document.children[0] : document.children[0].children[1].children[0]
    expect(div.children.map(({ start, end }) => input.slice(start, end))).toEqual(
      xml ? ['<p>One</p >', '<br/>'] : ['<p>One', '<p>Two</p >', '<br>'],
    )
  }
})
