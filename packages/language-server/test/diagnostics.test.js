import { mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import { PassThrough } from 'node:stream'
import { serve } from '@tocsmith/language-server/internal'
import { expect, test } from 'vitest'
import { createMessageConnection } from 'vscode-jsonrpc/node'
import { editor } from './editor.js'

const codes = (diagnostics) => diagnostics.map(({ code }) => code)

test('shows what the audit finds, at the text that is at fault', async () => {
  const { disk, open, diagnostics, textIn } = await editor({
    'a.md': '# Setup\r\n\r\n### 🍵 Deep\r\n\r\n🍵 [a](#setpu) [b](gone.md#x) [c](#setup)\r\n',
    'b.html': '<h1>A</h1><p>🍵<a href="#nope">x</a><h3>Deep</h3><p>More',
  })
  for (const [name, texts] of [
    ['a.md', ['### 🍵 Deep', '#setpu', 'gone.md#x']],
    ['b.html', ['#nope', '<h3>Deep']],
  ]) {
    await open(name)
    const found = await diagnostics(name)
    const audited = await disk.json(['audit', name, '--json'])
    expect(found.map(({ code, message }) => [code, message])).toEqual(
      audited.map(({ rule, message }) => [rule, message]),
    )
    expect(found.map(({ range }) => textIn(name, range))).toEqual(texts)
  }
})

test.each([
  ['"/b.md#new"', []],
  ['"b.md"', [expect.stringContaining('tocsmith.redirects.json:1: "b.md" must start with "/"')]],
])('reads a redirect to %s', async (target, messages) => {
  const { open, diagnostics } = await editor({
    '.git/HEAD': '',
    'a.md': '[a](#old)\n',
    'b.md': '# New\n',
    'tocsmith.redirects.json': `{"version": 1, "redirects": {"/a.md#old": ${target}}}`,
  })
  await open('a.md')
  expect((await diagnostics('a.md')).map(({ message }) => message)).toEqual(messages)
})

test('publishes once for a burst of typing in a long text, and never for code', async () => {
  const { open, type, close, diagnostics, heard, uriOf } = await editor({}, {})
  await open('a.py', 'def tea(): pass\n')
  await open('a.md', `# Tea\n\n[a](#x)\n\n${'Prose. '.repeat(150_000)}`)
  await diagnostics('a.md')
  await Promise.all([type('a.md', '#x', '#t'), type('a.md', '#t', '#te')])
  expect(codes(await diagnostics('a.md'))).toEqual(['dead-fragment'])
  expect(heard.diagnostics).toMatchObject(
    [1, 3].map((version) => ({ uri: uriOf('a.md'), version })),
  )
  await close('a.md')
  expect(await diagnostics('a.md')).toEqual([])
})

test('drops the findings of a version that changed while it was audited', async () => {
  const [input, output] = [new PassThrough(), new PassThrough()]
  const client = createMessageConnection(output, input)
  const published = new Promise((done) =>
    client.onNotification('textDocument/publishDiagnostics', done),
  )
  const textDocument = { uri: 'untitled:1', languageId: 'markdown', version: 1, text: '[a](#x)' }
  const change = { textDocument: { ...textDocument, version: 2 }, contentChanges: [{ text: '' }] }
  const changes = [change]

  // The audit waits for the settings, and they come only when the server has heard of the change.
  async function projectAt() {
    if (changes.length > 0) {
      await client.sendNotification('textDocument/didChange', changes.pop())
      await client.sendRequest('textDocument/foldingRange', { textDocument: { uri: 'not:open' } })
    }
    return {}
  }

  serve(projectAt, { input, output })
  client.listen()
  await client.sendRequest('initialize', { processId: null, capabilities: {} })
  await client.sendNotification('textDocument/didOpen', { textDocument })
  expect(await published).toMatchObject({ version: 2, diagnostics: [] })
  await client.sendRequest('shutdown')
})

test('judges a link by the open buffer first, and by the disk second', async () => {
  const { open, type, close, diagnostics, uriOf } = await editor({
    'a.md': '[a](th%C3%A9%20%231+2/b.md#new)\n',
    'thé #1+2/b.md': '# Old\n',
  })
  // As VS Code spells it, which is not as Node does.
  const uri = `${uriOf('.')}/th%c3%a9%20%231%2B2/b.md`
  await open('a.md')
  expect(codes(await diagnostics('a.md'))).toEqual(['dead-fragment'])
  await open(uri, '# New\n')
  expect(await diagnostics('a.md')).toEqual([])
  await type(uri, 'New', 'Newer')
  expect(codes(await diagnostics('a.md'))).toEqual(['dead-fragment'])
  await type(uri, 'Newer', 'New')
  expect(await diagnostics('a.md')).toEqual([])
  await close(uri)
  expect(codes(await diagnostics('a.md'))).toEqual(['dead-fragment'])
})

test('sees a file that is not saved yet, and one that appears on disk in UTF-16', async () => {
  const { disk, open, notify, diagnostics, heard, uriOf } = await editor()
  await open('a.md', '[b](new/b.md#b) [c](c.md#größe)\n')
  expect(codes(await diagnostics('a.md'))).toEqual(['missing-file', 'missing-file'])
  await open('new/b.md', '# B\n')
  expect(codes(await diagnostics('a.md'))).toEqual(['missing-file'])
  expect(heard.registered).toMatchObject([{ method: 'workspace/didChangeWatchedFiles' }])
  writeFileSync(disk.at('c.md'), '\ufeff# Größe\n', 'utf16le')
  await notify('workspace/didChangeWatchedFiles', { changes: [{ uri: uriOf('c.md'), type: 1 }] })
  expect(await diagnostics('a.md')).toEqual([])
})

test('shows what check shows, under the profile, the configuration, the comments and the baseline', async () => {
  const files = {
    '.git/HEAD': '',
    'tocsmith.config.json': JSON.stringify({
      ignoreLinks: ['/api/*'],
      check: { ignoreLinks: ['old.png'], enable: ['multiple-h1'], baseline: 'known.json' },
    }),
    'known.json': JSON.stringify({
      version: 1,
      findings: [{ path: 'docs/a.md', rule: 'dead-link', about: 'known.md', count: 1 }],
    }),
    'docs/.vitepress/config.js': 'export default {}',
    'docs/b.md': '# 1 Tea\n',
    'docs/a.md': `# A\n\n<!-- toc -->\n\n- [Old](#a)\n\n<!-- tocstop -->\n\n# Two
[a](/b#_1-tea) [b](/b#pot) [c](/api/x) ![d](old.png) ![e](new.png) [f](known.md)
<!-- tocsmith-ignore-next-line -->\n[g](#excused)\n\n[unused]: /gone\n`,
    'layout.html': '<h1>{{ title }}</h1>{% include "x" %}<h4>Deep</h4><img src="gone.png">',
  }
  const { disk, open, diagnostics } = await editor(files)
  const rows = await disk.json(['check', '--json'])
  expect(rows.filter(({ path }) => path === 'docs/a.md').map(({ rule }) => rule)).toEqual([
    'stale-toc',
    'multiple-h1',
    'dead-fragment',
    'dead-link',
    'unused-definition',
  ])
  for (const name of ['docs/a.md', 'layout.html']) {
    await open(name)
    const shown = (await diagnostics(name)).map(({ range: { start }, code, severity, message }) => {
      const place = { line: start.line + 1, column: start.character + 1 }
      return { ...place, rule: code, severity: severity === 1 ? 'error' : 'warning', message }
    })
    expect(rows.filter(({ path }) => path === name)).toMatchObject(shown)
  }
})

test('follows the disk with no word from the editor', async () => {
  const { disk, open, diagnostics } = await editor({ '.git/HEAD': '', 'sub/b.md': '# Old\n' })
  const after = async (change) => (change(), codes(await diagnostics('a.md')))
  const dead = ['dead-fragment']
  expect(await after(() => open('a.md', '[b](sub/b.md#new)\n'))).toEqual(dead)
  expect(await after(() => writeFileSync(disk.at('sub/b.md'), '# New\n'))).toEqual([])
  expect(await after(() => renameSync(disk.at('sub'), disk.at('old')))).toEqual(['missing-file'])
  mkdirSync(disk.at('sub'))
  expect(await after(() => writeFileSync(disk.at('sub/b.md'), '# Other\n'))).toEqual(dead)
  const config = disk.at('tocsmith.config.json')
  expect(await after(() => writeFileSync(config, '{"ignoreLinks": ["sub/*"]}'))).toEqual([])
  expect(await after(() => rmSync(config))).toEqual(dead)
})

test('follows a route that is changed in the front matter of an open page', async () => {
  const { open, type, close, diagnostics } = await editor({
    '_config.yml': 'title: Tea',
    Gemfile: 'gem "jekyll"',
    'a.md': '---\ntitle: A\n---\n[b](/new/)\n',
    'b.md': '---\npermalink: /old/\n---\n',
  })
  await open('a.md')
  expect(codes(await diagnostics('a.md'))).toEqual(['dead-link'])
  await open('b.md')
  await type('b.md', 'old', 'new')
  expect(await diagnostics('a.md')).toEqual([])
  await close('b.md')
  expect(codes(await diagnostics('a.md'))).toEqual(['dead-link'])
})
