import { writeFileSync } from 'node:fs'
import { startServer } from '@tocsmith/language-server'
import { expect, test } from 'vitest'
import { bin, project } from '../../cli/test/project.js'
import { editor } from './editor.js'

const config = 'tocsmith.config.json'
const names = (symbols) => symbols.map(({ name }) => name)

test('takes the slug style, the switches and the exclusions nearest to each file', async () => {
  const text = '# Größe\n\n# Two\n\n[a](#groe)\n'
  const { open, diagnostics, heard, uriOf } = await editor(
    {
      [`site/${config}`]: '{"slug":"mkdocs","exclude":["old"],"audit":{"enable":["multiple-h1"]}}',
    },
    {},
  )
  await open('site/old/a.md', text)
  await open('a.md', text)
  expect(await diagnostics('a.md')).toMatchObject([{ code: 'dead-fragment' }])
  await open('site/docs/a.md', text)
  expect(await diagnostics('site/docs/a.md')).toMatchObject([{ code: 'multiple-h1' }])
  expect(heard.diagnostics.map(({ uri }) => uri)).not.toContain(uriOf('site/old/a.md'))
})

test('outlines and folds by user rules, and sees a change to them', async () => {
  const rules = (pattern) =>
    JSON.stringify({ ext: '.notes', rules: [{ level: 1, format: pattern, nameIdx: 1 }] })
  const { disk, open, ask } = await editor({
    [`sub/${config}`]: '{"rules": ["rules.json"]}',
    'sub/rules.json': rules('^@ (.+)$'),
  })
  await open('sub/a.notes', '@ Tea\ntext\n% Pot\n')
  expect(names(await ask('documentSymbol', 'sub/a.notes'))).toEqual(['Tea'])
  expect(await ask('foldingRange', 'sub/a.notes')).toEqual([{ startLine: 0, endLine: 2 }])
  writeFileSync(disk.at('sub/rules.json'), rules('^% (.+)$'))
  expect(names(await ask('documentSymbol', 'sub/a.notes'))).toEqual(['Pot'])
})

test('outlives a broken configuration, tells of it once, and edits nothing meanwhile', async () => {
  const { disk, open, ask, askAt, actions, notify, diagnostics, heard, uriOf } = await editor(
    {
      [config]: '{"slugg": "mkdocs"}',
    },
    {},
  )
  await open('a.md', '# Größe\n\n[a](#groe)\n')
  const message = expect.stringMatching(/tocsmith.config.json: unknown setting "slugg"/)
  expect(await diagnostics('a.md')).toMatchObject([{ severity: 1, message }])
  expect(names(await ask('documentSymbol', 'a.md'))).toEqual(['Größe'])
  expect(await actions('a.md', '# Größe')).toEqual([])
  await expect(askAt('rename', 'a.md', 'Größe', { newName: 'B' })).rejects.toThrow(/slugg/)
  expect(heard.shown).toEqual([message])

  writeFileSync(disk.at(config), '{"slug": "mkdocs"}')
  await notify('textDocument/didSave', { textDocument: { uri: uriOf('a.md') } })
  expect(await diagnostics('a.md')).toEqual([])
})

test('reads no configuration under --no-config', async () => {
  const { open, diagnostics } = await editor({ [config]: '{' }, { args: ['--no-config'] })
  await open('a.md', '# A\n')
  expect(await diagnostics('a.md')).toEqual([])
})

test('outlives documents that it cannot read, and requests that make no sense', async () => {
  const { open, ask, diagnostics, heard, connection } = await editor(
    {
      [config]: '{"root": "main["}',
      'binary.md': Buffer.from([0, 1, 2, 0, 0, 255, 0, 7]),
    },
    {},
  )
  await open('a.html', '<h1>Tea</h1>')
  const message = expect.stringContaining('main[')
  expect(await diagnostics('a.html')).toMatchObject([{ severity: 1, message }])
  await open('deep.org', Array.from({ length: 600 }, (_, n) => `${'*'.repeat(n + 1)} A\n`).join(''))
  expect(await ask('documentSymbol', 'deep.org')).toBe(null)
  expect(heard.logged).toEqual([expect.stringContaining('depth limit')])

  await open('a.md', '# \ud83c A\0\n\n[a](binary.md#a) [b](%00.md#b) [c](%#%)\n\n```\n<!-- toc -->')
  await diagnostics('a.md')
  expect(await ask('definition', 'a.md', { position: { line: 99, character: 99 } })).toBe(null)
  expect(await ask('definition', 'a.md', {})).toBe(null)
  await expect(connection.sendRequest('no/such', {})).rejects.toMatchObject({ code: -32601 })
  expect(await ask('documentSymbol', 'a.md')).toHaveLength(1)
})

test('starts from @tocsmith/cli too, and exits with 0 when told to', async () => {
  const { open, connection, notify, exited } = await editor({}, { bin })
  await open('a.md', '# A\n')
  await connection.sendRequest('shutdown')
  await notify('exit')
  expect(await exited).toBe(0)
})

test('says how it is to be started', async () => {
  const { code, stderr } = await project().run('lsp')
  expect([code, stderr]).toEqual([1, expect.stringContaining('"tocsmith lsp --stdio"')])
  expect(() => startServer({ port: 1 })).toThrow('unknown option "port"')
  expect(() => startServer({ options: { maxDepth: 'deep' } })).toThrow('maxDepth')
})
