import { docusaurus } from '@tocsmith/core'
import { outline } from '@tocsmith/formats'
import { addIds } from '@tocsmith/html'
import doctoc from '@tocsmith/metalsmith-doctoc'
import Metalsmith from 'metalsmith'
import { expect, test } from 'vitest'

const reserved = Object.freeze(['main'])
const idsOf = (entries) => entries.map(({ id }) => id)

test('a generated ID avoids a reserved one, and an explicit ID stays', () => {
  expect(idsOf(addIds('<h2>Main</h2>', { reserved }).toc)).toEqual(['main-1'])
  expect(idsOf(addIds('<h2 id="main">Tea</h2>', { reserved }).toc)).toEqual(['main'])
})

test.each([
  ['# Main', { lang: 'md' }],
  ['# Main', { lang: 'md', slug: docusaurus }],
  ['<h1>Main</h1>', { lang: 'html' }],
])('outline avoids a reserved ID in %j with %j', async (text, options) => {
  expect(idsOf(await outline(text, { ...options, reserved }))).toEqual(['main-1'])
})

test('reserved IDs apply afresh to each page of a build', async () => {
  const page = () => ({ contents: Buffer.from('<h2>Main</h2><h2>Tea</h2>'), doctoc: true })
  const files = { 'a.html': page(), 'b.html': page() }
  await doctoc({ reserved })(files, Metalsmith('.'))
  for (const { contents } of Object.values(files)) {
    expect(String(contents)).toBe('<h2 id="main-1">Main</h2><h2 id="tea">Tea</h2>')
  }
})

test.each(['main', [1]])('refuses %j as the reserved IDs', (value) => {
  expect(() => addIds('', { reserved: value })).toThrow('"reserved" must be an array of strings')
})
