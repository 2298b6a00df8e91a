import { stegaEncodeSourceMap } from '@sanity/client/stega'
import { portableTextToc } from '@tocsmith/portable-text-toc'
import { legacyStegaEncode, vercelStegaEncode } from '@vercel/stega'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { block, editInfo, encoded, preview, span } from './blocks.js'

const textOf = (value) => portableTextToc(value).toc[0].text

test("reads a projection whose style @sanity/client's encoder has changed", () => {
  const published = [{ style: 'h3', text: 'Opening hours' }]
  const sourceMap = {
    documents: [{ _id: 'post', _type: 'post' }],
    paths: ["$['body']"],
    mappings: { $: { type: 'value', source: { type: 'documentValue', document: 0, path: 0 } } },
  }
  const draft = stegaEncodeSourceMap(published, sourceMap, { enabled: true, studioUrl: '/studio' })
  expect(draft[0].style).not.toBe('h3')
  const { blocks, toc } = portableTextToc(draft)
  expect(toc).toEqual(portableTextToc(published).toc)
  expect(blocks).toEqual([{ style: 'h3', id: 'opening-hours', text: draft[0].text }])
})

test.each([
  ['a Persian non-joiner', ['می\u200cخواهم']],
  ['a non-joiner that ends a span', ['می\u200c', 'خواهم']],
  ['a non-joiner that starts a span', ['می', '\u200cخواهم']],
  ['a joiner that is a span of its own', ['👩', '\u200d', '💻🥳']],
  ['joined emoji', ['👨‍👩‍👧‍👦 Family']],
  ['a zero-width space that ends a span', ['ภาษา\u200b', 'ไทย']],
])('keeps %s', (_, runs) => {
  const title = runs.join('')
  expect(textOf(block('h2', ...runs))).toBe(title)
  expect(textOf(block('h2', ...runs.map(encoded)))).toBe(title)
  expect(textOf({ style: 'h2', text: runs.map(encoded).join('') })).toBe(title)
})

test.each([
  ['the older encoding', legacyStegaEncode(editInfo)],
  ['a payload that is no object', vercelStegaEncode('note')],
  ['two payloads, as after pasting from a preview', encoded(encoded(''))],
  ['ten million characters', vercelStegaEncode({ href: 'a'.repeat(2_500_000) })],
  ['ten million zero-width spaces', '\u200b'.repeat(10_000_000)],
])('removes %s', (_, suffix) => {
  expect(textOf(block('h2', `Ti${suffix}`, 'tle'))).toBe('Title')
})

test('cleans marks, explicit IDs, custom styles and the text of inline objects', () => {
  const body = [{ ...block('title', span('A ', 'em'), { _type: 'tag', name: 'b' }), id: 'first' }]
  const options = { styles: { title: 1 }, inlineText: ({ name }) => name }
  const { blocks, toc } = portableTextToc(preview(body), options)
  expect(toc).toEqual(portableTextToc(body, options).toc)
  expect(blocks[0]).toMatchObject({ id: 'first', style: 'title' })
})

test('gives any titles the same outline in preview and in production', () => {
  const unit = fc.constantFrom('a', 'ی', ' ', '\u200b', '\u200c', '\u200d', '\ufeff', '\u2060')
  const heading = fc.array(fc.string({ unit })).map((runs) => block('h2', ...runs))
  fc.assert(
    fc.property(fc.array(heading), (body) => {
      expect(portableTextToc(preview(body)).toc).toEqual(portableTextToc(body).toc)
    }),
  )
})
