import { toHTML } from '@portabletext/to-html'
import { portableTextToc, toListBlocks } from '@tocsmith/portable-text-toc'
import { expect, test } from 'vitest'
import { block, span } from './blocks.js'

const body = [block('h2', span('Old', 'strike-through'), ' way'), block('h3', span('run', 'code'))]

test('writes numbers and decorators inside one link, in an ordered list', () => {
  const { toc } = portableTextToc(body, { numbered: true })
  expect(toHTML(toListBlocks(toc, { ordered: true }))).toBe(
    '<ol><li><a href="#old-way">1 <del>Old</del> way</a>' +
      '<ol><li><a href="#run">1.1 <code>run</code></a></li></ol></li></ol>',
  )
})

test('gives each block, span and link a key of its own, the same on every call', () => {
  const { toc } = portableTextToc(body)
  const list = toListBlocks(toc)
  const parts = list.flatMap((item) => [item, ...item.children, ...item.markDefs])
  expect(new Set(parts.map(({ _key }) => _key)).size).toBe(7)
  expect(toListBlocks(toc)).toEqual(list)
})

test('gives no blocks for no entries', () => {
  expect(toListBlocks([])).toEqual([])
})

test('refuses what is not an outline, and an unknown option', () => {
  for (const value of [undefined, portableTextToc(body), body]) {
    expect(() => toListBlocks(value)).toThrow(/expected an outline/)
  }
  expect(() => toListBlocks([], { numbered: true })).toThrow(/unknown option "numbered"/)
})
