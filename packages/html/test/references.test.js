import { Lines } from '@tocsmith/text'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { htmlFormat } from '../src/format/format.js'
import { readHtml, skimHtml } from '../src/read/read.js'
import { findSections } from '../src/sections/algorithm.js'
import { htmlTree } from '../src/parse/node.js'
import { browserPage } from './browser-page.js'
import { soup } from './soup.js'

const numRuns = fc.readConfigureGlobal().numRuns * 10

function referencesOf(source, xml = false) {
  const format = htmlFormat({ xml })
  return format.references({ source, parsed: format.read(source, {}).parsed })
}

/** Each destination as it is written, with a `*` before an asset. */
const written = (source, xml) =>
  referencesOf(source, xml)
    .links.map(({ start, end, kind }) => (kind ? '*' : '') + source.slice(start, end))
    .join(' ')

test('finds the links and anchors that parse5 finds', () => {
  fc.assert(
    fc.property(soup, (source) => {
      const { links, anchors } = referencesOf(source)
      const found = {
        links: links.map(({ url, kind }) => ({ url, kind })),
        anchors: anchors.sort(),
      }
      expect(found).toEqual(browserPage(source))
    }),
    { numRuns },
  )
})

test('skims the same headings and sections as it reads from the whole tree', () => {
  const summary = (page) => ({
    headings: page.headings.map(({ node, ...rest }) => ({ ...rest, at: [node.start, node.end] })),
    titled: findSections({ ...page, tree: htmlTree }, {})
      .sections.filter(({ header }) => header)
      .map(({ header, depth }) => [header.element.start, depth]),
  })
  fc.assert(
    fc.property(soup, fc.boolean(), (source, xml) => {
      expect(summary(skimHtml(source, { xml }))).toEqual(summary(readHtml(source, { xml })))
    }),
    { numRuns },
  )
})

test('counts lines as the other formats do', () => {
  fc.assert(
    fc.property(soup, (source) => {
      const { headings, lineCount } = htmlFormat({ xml: false }).read(source, {})
      const lines = new Lines(source)
      expect(lineCount).toBe(lines.count)
      for (const heading of headings)
        expect(heading).toMatchObject(lines.locate(heading.node.start))
    }),
  )
})

test.each([
  ['<p><b>x</b> <a href=a>y</a></p>', ''],
  ['<div><p><b>x</p><table>y</table></b></div>', 'misnested'],
  ['<div><p>x<br/></p></div>', 'XML', true],
])('keeps no node for repeats of %s', (part, _, xml) => {
  const count = (node) => node.children.reduce((sum, child) => sum + count(child), 1)
  const page = (repeats) => `<section id=s>${part.repeat(repeats)}<h2>T</h2></section>`
  expect(count(skimHtml(page(50), { xml }).document)).toBe(
    count(skimHtml(page(2), { xml }).document),
  )
})

test.each([
  [
    '<a href="a.html">x</a><AREA HREF=b><a href="">y</a><a href=\'c?d&amp;e\'>',
    'a.html b c?d&amp;e',
  ],
  ['<img srcset="a,b.png 1x,c.png, d.png (x, y) 2x" src=e>', '*a,b.png *c.png *d.png *e'],
  ['<video poster=a src=b><source src=c srcset=d><track src=e></video>', '*a *b *c *d *e'],
  ['<script src=a></script><iframe src=b></iframe><embed src=c><object data=d>', '*a *b *c *d'],
  ['<audio src=a></audio><input type=IMAGE src=b><input src=c><image src=d>', '*a *b *d'],
  ['<link href=a></head><a href=gone></a><frameset><frame src=b>', 'a *b'],
  ['<link rel="alternate stylesheet" href=a><link rel=apple-touch-icon href=b>', '*a *b'],
  ['<link rel=modulepreload href=a><link rel=next href=b><link rel=preconnect href=c>', '*a b'],
  ['<svg><a xlink:href=a><use xlink:href=no href=b /><image href=c /></a></svg>', 'a *b *c'],
  ['<template><a href=a></a></template><noscript><img src=b></noscript><!-- <a href=c> -->', ''],
  ['<p><a href=a>one<p>two<p>three', 'a'],
])('finds the destinations of %s', (source, expected) => {
  expect(written(source)).toBe(expected)
})

test('finds the destinations of XHTML', () => {
  const source = '<p><script src="a"/><a href="b"/><svg><use xlink:href="#c"/></svg></p>'
  expect(written(source, true)).toBe('*a b *#c')
})

test('takes the first base that has an address', () => {
  expect(referencesOf('<base target=x><base href="/a&amp;b/"><base href=c>').base).toBe('/a&b/')
})

test.each([
  ['0; url=a.html', 'words '.repeat(99), 'a.html'],
  ["0;URL='a b.html'x", '', 'a b.html'],
  ['0.5, a.html', '', 'a.html'],
  ['5; url=a.html', '<h1>Moved</h1><p>See <a href=a.html>the new page</a>.', 'a.html'],
  ['300; url=logout', 'words '.repeat(99), undefined],
  ['0', '', undefined],
  ['soon; url=a.html', '', undefined],
])('reads the refresh "%s"', (content, body, expected) => {
  const source = `<meta http-equiv=Refresh content="${content}">${body}`
  expect(referencesOf(source).redirect).toBe(expected)
})

test('says that a template may have anchors that it does not show', () => {
  expect(referencesOf('<p>{% include "a" %}').opaque).toBe('the template tag {% include "a" %}')
  expect(referencesOf('<pre>{% include "a" %}</pre>').opaque).toBeUndefined()
})
