import { outlineCode } from '@tocsmith/code'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { stringify } from 'yaml'

const key = fc.stringMatching(/^[a-z#:"'[{é-]( ?[a-z#:,"'\\]){0,4}$/)
const { value } = fc.letrec((tie) => ({
  value: fc.dictionary(key, tie('any'), { maxKeys: 4 }),
  any: fc.oneof(
    { maxDepth: 4 },
    fc.constantFrom(1, null, 'a: b', 'x\n# %%No%%\ny: 1\n', '"}'),
    fc.array(tie('any'), { maxLength: 3 }),
    tie('value'),
  ),
}))

function keysOf(data) {
  if (Object(data) !== data) return []
  const members = Object.entries(data).map(([name, member]) => [name, keysOf(member)])
  if (!Array.isArray(data)) return members
  return members.filter(([, keys]) => keys.length > 0).map(([index, keys]) => [`[${index}]`, keys])
}

const tree = (entries) => entries.map(({ text, children }) => [text, tree(children)])

test.each([
  ['compact JSON', 'json', (data) => JSON.stringify(data)],
  ['indented JSON', 'json', (data) => JSON.stringify(data, null, 2)],
  ['block YAML', 'yaml', (data) => stringify(data)],
  ['flow YAML', 'yaml', (data) => stringify(data, { collectionStyle: 'flow' })],
])('%s lists the keys of the data that it holds', async (_, lang, write) => {
  await fc.assert(
    fc.asyncProperty(value, async (data) => {
      expect(tree(await outlineCode(write(data), { lang }))).toEqual(keysOf(data))
    }),
  )
})
