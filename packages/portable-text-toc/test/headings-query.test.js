import { headingsQuery, portableTextToc } from '@tocsmith/portable-text-toc'
import fc from 'fast-check'
import { evaluate, parse } from 'groq-js'
import { expect, test } from 'vitest'
import { block, ids } from './blocks.js'

async function fetchField(expression, fields, ...others) {
  // groq-js wants plain JSON, and fast-check makes objects with no prototype.
  const dataset = structuredClone([{ _id: 'post', ...fields }, ...others])
  const result = await evaluate(parse(`*[_id == "post"][0]{"value": ${expression}}`), { dataset })
  return (await result.get()).value
}

const body = [
  block('h1', 'Tea'),
  block('normal', 'Prose'),
  block('hr'),
  block('h7', 'Tea'),
  { _type: 'button', style: 'h2', text: 'Tea' },
  block('h2', 'Tea'),
]
const headings = [body[0], body[5]]

test('fetches the headings alone', async () => {
  expect(await fetchField(headingsQuery('body'), { body })).toEqual(headings)
})

test('gives no outline for a document without the field', async () => {
  expect(portableTextToc(await fetchField(headingsQuery(), {})).toc).toEqual([])
})

test.each([
  ['content.en', { content: { en: body } }],
  ['content["en-GB"]', { content: { 'en-GB': body } }],
  ['sections[1].body', { sections: [{}, { body }] }],
  ['sections[].body[]', { sections: [{ body: body.slice(0, 2) }, { body: body.slice(2) }] }],
  ['sections[].body', { sections: [{ body: body.slice(0, 2) }, { body: body.slice(2) }] }],
  ['page->body', { page: { _ref: 'page' } }],
])('follows the path %s', async (path, fields) => {
  const value = await fetchField(headingsQuery(path), fields, { _id: 'page', body })
  expect(ids(portableTextToc(value).toc)).toEqual(['tea', 'tea-1'])
})

const translations = [
  { _key: 'de', language: 'de', value: [block('h1', 'Tee')] },
  { _key: 'en', language: 'e"]n', value: body },
]

test.each([
  'body[_key=="en"][0].value',
  "body[_key == 'en'][0].value",
  'body[_key == "en"].value',
  'body[_key == "en"].value[]',
  'body[_key in ["en", "fr"] && defined(value[0])][0].value',
  'body[language == "e\\"]n"][0].value',
  'body[-1].value',
  'body[1..2].value',
  'pages[]->body[_key == "en"][0].value',
])('follows the filtered path %s', async (path) => {
  const fields = { body: translations, pages: [{ _ref: 'page' }] }
  const fetch = (query) => fetchField(query, fields, { _id: 'page', body: translations })
  const part = await fetch(headingsQuery(path))
  expect(part.flat()).toEqual(headings)
  expect(portableTextToc(part).toc).toEqual(portableTextToc(await fetch(path)).toc)
})

test('takes a parameter in a filter', () => {
  expect(headingsQuery('body[_key == $language][0].value')).toContain('$language][0].value[(style')
})

test.each(['body]', 'body][', 'body[a]]', 'body[[a]', 'body["a]', 'body[a] b', 'body"a"'])(
  'refuses the unbalanced path %s',
  (path) => expect(() => headingsQuery(path)).toThrow(/path of a field/),
)

test.each(['', 'body[', 'my body', 'body, title', null, ['body']].map((path) => [path]))(
  'refuses %j as a path',
  (path) => expect(() => headingsQuery(path)).toThrow(/path of a field/),
)

test('reads a projection made with pt::text', async () => {
  const value = await fetchField('body[_type == "block"]{style, "text": pt::text(@)}', { body })
  expect(portableTextToc(value).toc).toEqual(portableTextToc(body).toc)
})

test('takes a projection that expands references', async () => {
  const options = { nested: ['content'] }
  const query = `${headingsQuery('body', options)}{..., "content": part->body}`
  const fields = { body: [{ _type: 'include', part: { _ref: 'part' } }, ...body] }
  const value = await fetchField(query, fields, { _id: 'part', body })
  expect(ids(portableTextToc(value, options).toc)).toEqual(['tea', 'tea-1', 'tea-2', 'tea-3'])
})

test('keeps the name of a style as text', async () => {
  const name = 'say "hi"] \\ é'
  const query = headingsQuery('body', { styles: { [name]: 2 } })
  const wanted = block(name, 'A')
  expect(await fetchField(query, { body: [wanted, block('normal', 'B')] })).toEqual([wanted])
})

test('gives the same outline as the whole body, for any body and options', async () => {
  const extras = fc.record(
    {
      _type: fc.constantFrom('prose', 'block'),
      _key: fc.constantFrom('k', 'a'),
      id: fc.constantFrom('a', 'a-1', 'x'),
    },
    { requiredKeys: [] },
  )
  const child = fc.constantFrom('A', '', 'B', { _type: 'tag', name: 'a' })
  const text = fc
    .tuple(fc.constantFrom('normal', 'h1', 'h2', 'h4', 'h7', 'title'), child, extras)
    .map(([style, content, fields]) => ({ ...block(style, content), ...fields }))
  const box = fc.record(
    {
      _type: fc.constant('box'),
      id: fc.constant('b'),
      style: fc.constant('h2'),
      content: fc.array(text, { maxLength: 3 }),
    },
    { requiredKeys: ['_type'] },
  )
  const options = fc.record(
    {
      minDepth: fc.constant(2),
      maxDepth: fc.constant(3),
      slug: fc.constant('key'),
      styles: fc.constant({ title: 1 }),
      nested: fc.constantFrom(true, false, ['content']),
      inlineText: fc.constant(({ name }) => name),
    },
    { requiredKeys: [] },
  )
  await fc.assert(
    fc.asyncProperty(fc.array(fc.oneof(text, box)), options, async (whole, settings) => {
      const part = await fetchField(headingsQuery('body', settings), { body: whole })
      expect(portableTextToc(part, settings).toc).toEqual(portableTextToc(whole, settings).toc)
    }),
  )
})
