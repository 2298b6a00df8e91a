import { editOutline } from '@tocsmith/formats'
import { readDocument } from '@tocsmith/formats/internal'
import { expect, test } from 'vitest'

test.each([
  ['yaml', 'a: 1\nb: [1, 2\nc: 3\n', 3, 'invalid YAML'],
  ['yaml', 'a: 1\nb: "open\n', 2, 'invalid YAML'],
  ['yaml', 'a:\n  b: 1\n c: 2\n', 3, 'invalid YAML'],
  ['yaml', 'a:\r\n\tb: 1\r\n', 2, 'tabs'],
  ['yaml', 'a: 1\nb: 2\na: 3\n', 3, 'the key a is there twice'],
  ['yaml', 'a: &x 1\n---\nb: *x\n', 3, 'the alias *x has no anchor'],
  ['toml', '[cache]\nsize = 1\n\n[server\nport = 80\n\n[client]\n', 4, 'invalid TOML'],
  ['toml', 'a = 1\nb = "open\nc = 2\n', 2, 'invalid TOML'],
  ['toml', '[a]\nb = 1\n[a]\n', 3, '"a" is defined twice'],
])('%s: %j is invalid at line %i, and is not edited', async (lang, source, line, words) => {
  const message = expect.stringContaining(words)
  expect((await readDocument(source, { lang })).warnings).toEqual([{ line, message }])
  await expect(editOutline(source, { operation: 'sort' }, { lang })).rejects.toMatchObject({
    code: 'impossible-edit',
    line,
    message,
  })
})

test.each([
  [
    'yaml',
    'a: &x !Ref {b: 1}\nc:\n  <<: *x\n  <<: *x\nd: |\n  *y\ne: a *z\nf: !!int 3\n---\na: "b"',
  ],
  ['yaml', 'a: |\n  text'],
  ['toml', '[[a]]\nx = 1\n[a.b]\n[[a]]\nx = 2\n[a.b]\n[c]\n"d.e" = [{f = 1}, {f = 2}]\nd.e = 1'],
])('%s: %j is valid', async (lang, source) => {
  expect((await readDocument(source, { lang })).warnings).toBeUndefined()
})
