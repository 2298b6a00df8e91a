import { createIdScope } from '@tocsmith/core'
import { lostAnchors } from '@tocsmith/portable-text-toc'
import { expect, test } from 'vitest'
import { block, preview } from './blocks.js'

const tea = block('normal', 'Warm the pot, add one spoon of leaves for each cup, and wait.')
const coffee = block('normal', 'Grind the beans just before you brew them, and never let it boil.')
const keyed = (_key, text) => ({ ...block('h2', text), _key })
const published = [block('h2', 'Tea'), tea, block('h2', 'Coffee'), coffee]

test('proposes the heading that has the same text under it', () => {
  const draft = [block('h2', 'Coffee'), coffee, block('h2', 'Brewing'), tea]
  const lost = [
    { kind: 'lost', id: 'tea', text: 'Tea', proposal: { id: 'brewing', text: 'Brewing' } },
  ]
  expect(lostAnchors(published, draft)).toEqual(lost)
  expect(lostAnchors(published, preview(draft))).toEqual(lost)
  expect(draft[0]).not.toHaveProperty('id')
})

test('proposes nothing for a deleted section', () => {
  const draft = [block('h2', 'Tea'), tea, block('h2', 'Prices'), block('normal', 'Ask us.')]
  expect(lostAnchors(published, draft)).toEqual([{ kind: 'lost', id: 'coffee', text: 'Coffee' }])
})

test('finds nothing after new headings and edited prose, or before the first publication', () => {
  const draft = [block('h2', 'Cocoa'), tea, block('h2', 'Tea'), block('h2', 'Coffee')]
  expect(lostAnchors(published, draft)).toEqual([])
  expect(lostAnchors(null, draft)).toEqual([])
})

test('knows a block by its key, whatever became of its words', () => {
  const [old, draft] = [[keyed('k', 'Tea'), tea], [keyed('k', 'Cocoa')]]
  expect(lostAnchors(old, draft)[0].proposal).toEqual({ id: 'cocoa', text: 'Cocoa', key: 'k' })
  expect(lostAnchors(old, draft, { slug: 'key' })).toEqual([])
})

test('reports an ID that a new namesake has taken', () => {
  expect(lostAnchors([keyed('a', 'Notes')], [keyed('b', 'Notes'), keyed('a', 'Notes')])).toEqual([
    {
      kind: 'moved',
      id: 'notes',
      text: 'Notes',
      proposal: { id: 'notes-1', text: 'Notes', key: 'a' },
    },
  ])
})

test('counts the ID wherever the draft has it', () => {
  const old = [block('h2', 'Tea'), tea]
  expect(lostAnchors(old, [{ ...block('h2', 'Brewing'), id: 'tea' }, tea])).toEqual([])
  expect(lostAnchors(old, [{ _type: 'anchor', id: 'tea' }, block('h2', 'Brewing'), tea])).toEqual(
    [],
  )
})

test('takes the options of portableTextToc', () => {
  const box = (title) => [{ _type: 'box', content: [block('big', title), tea] }]
  const options = { nested: true, styles: { big: 2 }, prefix: 'x-' }
  expect(lostAnchors(box('Tea'), box('Brewing'), options)).toMatchObject([
    { id: 'x-tea', proposal: { id: 'x-brewing' } },
  ])
})

test('refuses a whole document, and a scope', () => {
  expect(() => lostAnchors({ _id: 'post', body: [] }, [])).toThrow('expected an array of blocks')
  expect(() => lostAnchors([], [], { scope: createIdScope() })).toThrow('cannot serve two versions')
})
