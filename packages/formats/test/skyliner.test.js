import { Skyliner } from '@tocsmith/formats'
import fc from 'fast-check'
import Original from 'skyliner'
import definitions from 'skyliner/src/AutoLanguageList.mjs'
import Lexer from 'skyliner/src/lib/engine/Lexer.mjs'
import { expect, test } from 'vitest'

/** What the skyliner package gives, without the symbol that it keeps for debugging. */
async function original(lang, source, states) {
  const skyliner = new Original()
  if (states) skyliner.lexers[lang] = new Lexer(structuredClone(states))
  return JSON.parse(JSON.stringify(await skyliner.outline(lang, source)))
}

async function iterate(skyliner, lang, source) {
  const items = []
  for await (const item of skyliner.outline_iterate(lang, source)) items.push(item)
  return items
}

test.each([
  ['markdown', '# One\ntext\n### Two\n## Three\n# Four\n'],
  ['json', '{\n  "a": true,\n  "c": 2\n}\n'],
  ['ini', '[part]\nkey = 1\n'],
  ['xml', '<root>\n  <leaf/>\n</root>\n'],
  ['wren', '// %%Top%%\nclass Crab {\n}\n'],
])("the built-in %s gives Skyliner's items", async (lang, source) => {
  expect(await new Skyliner().outline(lang, source)).toEqual(await original(lang, source))
})

test("each of Skyliner's definitions is accepted, and its languages are built in", async () => {
  for (const [lang, states] of Object.entries(definitions)) {
    expect(await new Skyliner().outline(lang, ''), lang).toEqual([])
    const source = 'class Shop {\n  open(day) {\n  }\n}\n// %%Till%%\n[stock]\n## Sale\n<box>\n'
    const ours = await new Skyliner().register('own', states).outline('own', source)
    expect(ours, lang).toEqual(await original(lang, source))
  }
})

test("generated machines give Skyliner's items", () => {
  // Each takes some text, as Skyliner loops on a rule that takes none. A group comes first in its
  // match and spans it, as Skyliner otherwise ranks matches by where the group lies.
  const regex = fc.constantFrom(/(a+)/, /(ab?)/, /(b)(?=a)/, /^(a)/, /(\{)/, /(\})/, /(b[ab{]*)/)
  const delta = fc.integer({ min: -2, max: 2 })
  const rule = fc.record(
    {
      regex,
      group_index: fc.nat(1),
      outline: fc.constantFrom('x', 'y'),
      depth_delta: delta,
      depth_delta_after: delta,
      depth_set: delta,
      switch_state: fc.constantFrom('default', 'other'),
      parent_type: fc.constantFrom('x', 'y', null),
      children: fc.boolean(),
      ends: fc.subarray(['p', 'q', 'r']),
    },
    { requiredKeys: ['regex'] },
  )
  const rules = fc.record({ p: rule, q: rule, r: rule, s: rule })
  const text = fc.string({ unit: fc.constantFrom(...'aabb{} \n'), size: 'medium', minLength: 1 })
  const agrees = async (states, source) => {
    const ours = await new Skyliner().register('own', states).outline('own', source)
    expect(ours).toEqual(await original('own', source, states))
  }
  return fc.assert(fc.asyncProperty(fc.record({ default: rules, other: rules }), text, agrees))
})

test('outline_iterate gives flat items', async () => {
  expect(await iterate(new Skyliner(), 'md', ['# *A*\n', Buffer.from('## B\n')])).toEqual([
    { depth: 1, line: 0, index: 2, type: 'heading', text: 'A' },
    { depth: 2, line: 1, index: 3, type: 'heading', text: 'B' },
  ])
})

test('an unknown language gives null', async () => {
  expect(await new Skyliner().outline('klingon', 'x')).toBe(null)
  expect(await iterate(new Skyliner(), 'klingon', 'x')).toEqual([null])
})

test('a language belongs to one instance, which may read several texts at once', async () => {
  const skyliner = new Skyliner({ rules: [{ name: 'own', bullets: ['>'] }] }).register('own', {
    default: { word: { regex: /\w+/, outline: 'x' }, quote: { regex: /"/, switch_state: 'quote' } },
    quote: {},
  })
  const outlines = await Promise.all(['a "b', 'c'].map((text) => skyliner.outline('own', text)))
  expect(outlines).toMatchObject([[{ text: 'a' }], [{ text: 'c' }]])
  expect(await new Skyliner().outline('own', 'a')).toBe(null)
  expect(() => skyliner.register('bad', {})).toThrow('rule set "bad": "states" needs a "default"')
})
