import { readFileSync } from 'node:fs'
import { findLanguage, languages } from '@tocsmith/formats/internal'
import { expect, test } from 'vitest'

test("the manual's table has every language as the registry has it", async () => {
  const page = readFileSync(new URL('../../../docs/formats.md', import.meta.url), 'utf8')
  const rows = page.slice(page.indexOf('## Languages')).match(/^\| `.*/gm)
  const code = (...lists) =>
    lists.flatMap((list = []) => list.map((name) => `\`${name}\``)).join(' ')
  const expected = languages.map(async ({ name, title, aliases, extensions, files, load }) => [
    code([name]),
    title,
    code(aliases),
    code(extensions, files),
    (await load()).lineReader ? 'streams' : 'buffers',
  ])
  const cells = rows.map((row) =>
    row
      .split('|')
      .slice(1, -1)
      .map((cell) => cell.trim()),
  )
  expect(cells).toEqual(await Promise.all(expected))
})

test('every name, alias, extension and interpreter leads to its own language', () => {
  for (const language of languages) {
    const { name, aliases = [], extensions = [], files = [], interpreters = [] } = language
    const found = [
      ...[name, ...aliases].map((lang) => findLanguage({ lang })),
      ...[...extensions.map((end) => `a${end}`), ...files].map((path) => findLanguage({ path })),
      ...interpreters.map((program) => findLanguage({}, `#!/usr/bin/env ${program}\n`)),
    ]
    expect(new Set(found.map((each) => each?.name))).toEqual(new Set([name]))
  }
})
