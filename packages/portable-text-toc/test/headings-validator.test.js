import { headingsValidator } from '@tocsmith/portable-text-toc'
import { expect, test } from 'vitest'
import { block, preview, span } from './blocks.js'

const keyed = (...blocks) => blocks.map((each, index) => ({ _key: `k${index}`, ...each }))
const linkTo = (href) => ({
  ...block('normal', span('here', 'l')),
  markDefs: [{ _type: 'link', _key: 'l', href }],
})
const validate = (value, options) => headingsValidator(options)(value)

test.each([
  [undefined],
  [null],
  [[]],
  [keyed(block('h3', 'Tea'), linkTo('#tea'), block('h2', 'Tea'))],
])('accepts %j', (value) => expect(validate(value)).toBe(true))

test("reports each fault at its block's path, in order", () => {
  const body = keyed(
    block('h2', 'Tea'),
    linkTo('#coffee'),
    block('h4', 'Green'),
    block('h2', ' '),
    { ...block('h2', 'Milk'), id: 'milk' },
    { ...block('h2', 'Cream'), id: 'milk' },
  )
  const faults = [
    { path: [{ _key: 'k1' }], message: 'the link to "#coffee" leads to no heading' },
    { path: [{ _key: 'k2' }], message: '"Green" is an h4 after an h2; make it an h3' },
    { path: [{ _key: 'k3' }], message: 'this h2 has no text' },
    { path: [{ _key: 'k5' }], message: expect.stringContaining('has the ID "milk"') },
  ]
  const before = structuredClone(body)
  expect(validate(body)).toEqual(faults)
  expect(body).toEqual(before)
  expect(validate(preview(body))).toEqual(faults)
})

test.each([
  ...['#größe', '#gr%C3%B6%C3%9Fe', '#größe-1', '#größe:~:text=a', '#:~:text=a', '#', '#Top'],
  ...['#map', '#comments', '/other#nothing', 'https://example.org/#nothing', undefined, 7],
])('takes the link %j for alive', (href) => {
  const body = [block('h2', 'Größe'), block('h2', 'Größe'), { _type: 'map', id: 'map' }]
  expect(validate([...body, linkTo(href)], { reserved: ['comments'] })).toBe(true)
})

test.each(['#Größe', '#größe-1', '#100%', '#%ff', ' #a'])('takes the link %j for dead', (href) => {
  expect(validate([block('h2', 'Größe'), linkTo(href)])).toMatchObject([{ path: [1] }])
})

test('passes over a colour, an unused annotation and a heading made of an inline object', () => {
  const colour = { ...linkTo(), markDefs: [{ _type: 'colour', _key: 'l', hex: '#ff0000' }] }
  const unused = { ...linkTo('#gone'), children: [span('plain')] }
  expect(validate([colour, unused, block('h2', { _type: 'product' })])).toBe(true)
})

test('follows the options that the site renders with', () => {
  const sections = keyed(
    { _type: 'text', body: keyed(block('lead', 'Tea'), linkTo('#p-k0-1')) },
    { _type: 'text', body: keyed(block('h4', 'Green'), linkTo('#tea')) },
  )
  const options = { nested: ['body'], styles: { lead: 2 }, slug: 'key', prefix: 'p-', maxDepth: 2 }
  expect(validate(sections, options).map(({ path }) => path)).toEqual([
    [{ _key: 'k1' }, 'body', { _key: 'k0' }],
    [{ _key: 'k1' }, 'body', { _key: 'k1' }],
  ])
})

test('turns rules on and off', () => {
  const body = [block('h1', 'Tea'), block('h3', 'Green'), linkTo('#a')]
  const rules = { 'multiple-h1': true, 'skipped-level': false, 'dead-fragment': false }
  expect(validate(body, { rules })).toMatchObject([
    { message: expect.stringContaining('another h1') },
  ])
})

test('refuses wrong options at once, and not when an editor types', () => {
  expect(() => headingsValidator({ rules: { skipped: false } })).toThrow('"rules.skipped"')
  expect(() => headingsValidator({ scope: { unique() {} } })).toThrow('use "reserved"')
})
