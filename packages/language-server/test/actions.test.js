import { execFileSync } from 'node:child_process'
import { editOutline } from '@tocsmith/formats'
import { expect, test } from 'vitest'
import { editor } from './editor.js'

const kinds = (actions) => actions.map(({ kind }) => kind.split('.').at(-1)).join(' ')
const only = (name) => ({ only: [`refactor.rewrite.tocsmith.${name}`] })

test.each([
  ['a.md', '# Top\r\n\r\n## A 🍵\r\n\r\n## Tea\r\n\r\n### Z\r\n\r\n### Y\r\n\r\n## C\r\n\r\n🍵'],
  ['a.org', '* Top\n** A 🍵\n** Tea\n*** Z\n*** Y\n** C\n'],
  ['a.html', '<h1>Top</h1><h2>🍵</h2><h2>Tea</h2><h3>Z</h3><h3>Y</h3><h2>C</h2>'],
])('each action in %s does what the library does, when it is picked', async (path, text) => {
  const { open, actions, resolve, outcome } = await editor()
  await open(path, text)
  const offered = (await actions(path, 'Tea', { only: ['refactor'] })).slice(0, 8)
  expect(kinds(offered)).toBe('up down promote demote sort insert copy delete')
  const more = { insert: { to: 'New section' }, copy: { after: 'Tea' } }
  for (const action of offered) {
    const operation = kinds([action])
    const expected = await editOutline(
      text,
      { operation, node: 'Tea', ...more[operation] },
      { path },
    )
    expect(action.edit).toBeUndefined()
    expect(outcome((await resolve(action)).edit)).toEqual({ [path]: expected })
  }
})

test('offers no edit that would be refused, or would change nothing', async () => {
  const { open, actions } = await editor()
  const offered = async (name, mark) => kinds(await actions(name, mark, { only: ['refactor'] }))
  await open('a.md', '# B\n\n###### Deep\n\nprose\n\n# A\n\n```\nnever closed\n')
  expect(await offered('a.md', '# B')).toBe('insert copy delete contents')
  expect(await offered('a.md', 'Deep')).toBe('promote insert copy delete contents')
  expect(await offered('a.md', 'prose')).toBe('contents')
  await open('a.py', 'def b(): pass\n\ndef a(): pass\n')
  expect(await offered('a.py', 'def b')).toBe('down sortTop copy delete')
})

test('offers only the fix for a link when the cursor merely moves', async () => {
  const { open, actions, diagnostics, resolve, outcome } = await editor()
  await open('a.md', '# Setup\n\n🍵 [a](#setpu)\n[b](#setpu)\n')
  const [diagnostic] = await diagnostics('a.md')
  expect(await actions('a.md', '# Setup', { triggerKind: 2 })).toEqual([])
  const fixes = await actions('a.md', '#setpu', { triggerKind: 2 })
  expect(fixes).toMatchObject([{ title: 'Link to "#setup"', diagnostics: [diagnostic] }])
  expect(outcome((await resolve(fixes[0])).edit)).toEqual({
    'a.md': '# Setup\n\n🍵 [a](#setup)\n[b](#setpu)\n',
  })
})

test('adds and updates the list as the command does, and never adds one at a save', async () => {
  const { disk, open, type, actions, resolve, outcome } = await editor({
    'tocsmith.config.json': '{"write": {"maxDepth": 2, "bullet": "*", "title": "Index"}}',
    'a.md': '# Top\n\n## A\n\n### Deep\n',
  })
  const atSave = { only: ['source.tocsmith'], triggerKind: 2 }
  const result = async ([action]) => outcome((await resolve(action)).edit)['a.md']
  await open('a.md')
  expect(await actions('a.md', '# Top', atSave)).toEqual([])
  const added = await result(await actions('a.md', '# Top', only('contents')))
  expect(added).toBe((await disk.run('write a.md --stdout')).stdout)

  await type('a.md', disk.read('a.md'), added)
  expect(await actions('a.md', '# Top', atSave)).toEqual([])
  expect(await actions('a.md', '# Top', only('contents'))).toEqual([])
  await type('a.md', '## A', '## B')
  expect(await result(await actions('a.md', '# Top', atSave))).toBe(
    added.replace('[A](#a)', '[B](#b)').replace('## A', '## B'),
  )
})

test("sends the edits at once to an editor that cannot ask later, with other files' links", async () => {
  const files = { 'a.md': '# Lap\n\none\n\n# Lap\n\ntwo\n', 'b.md': '[one](a.md#lap)\n' }
  const codeAction = { codeActionLiteralSupport: { codeActionKind: { valueSet: [] } } }
  const capabilities = { textDocument: { codeAction } }
  const { open, actions, outcome } = await editor(files, { capabilities })
  await open('a.md')
  const [{ edit }] = await actions('a.md', '# Lap', only('down'))
  expect(Object.keys(edit)).toEqual(['changes'])
  expect(outcome(edit)).toEqual({
    'a.md': '# Lap\n\ntwo\n\n# Lap\n\none\n',
    'b.md': '[one](a.md#lap-1)\n',
  })
})

test('warns of the link that a delete breaks, and refuses an action for an older text', async () => {
  const { open, type, actions, resolve } = await editor()
  await open('a.md', '# A\n\n[b](#b)\n\n# B\n')
  const [action] = await actions('a.md', '# B', only('delete'))
  expect(action.title).toBe('Delete "B" (the link to "#b" has lost its target)')
  await type('a.md', '# A', '# New\n\n# A')
  await expect(resolve(action)).rejects.toMatchObject({ code: -32801 })
})

test('gives commands to an editor that takes nothing else, and applies their edits', async () => {
  const { open, actions, connection, outcome } = await editor({}, { capabilities: {} })
  let edit
  connection.onRequest('workspace/applyEdit', (params) => (({ edit } = params), { applied: true }))
  await open('a.md', '# A\n\n# B\n')
  const [command] = await actions('a.md', '# A', only('down'))
  await connection.sendRequest('workspace/executeCommand', command)
  expect(outcome(edit)).toEqual({ 'a.md': '# B\n\n# A\n' })
})

test('offers the repairs of check --fix', async () => {
  const { open, actions, diagnostics, resolve, outcome } = await editor({ 'Tea.md': '' })
  await open('a.md', '[a](tea.md)\n')
  await diagnostics('a.md')
  const [fix] = await actions('a.md', 'tea.md', { triggerKind: 2 })
  expect(fix.title).toBe('Link to "Tea.md"')
  expect(outcome((await resolve(fix)).edit)).toEqual({ 'a.md': '[a](Tea.md)\n' })
})

const steps = 'Warm the pot, add the leaves, and wait for three minutes.'

test('keeps the anchors that a heading had when it was committed and opened', async () => {
  const page = (title) => `# Tea\n\n## ${title}\n\n${steps}\n\n## Serve\n`
  const { disk, open, type, actions, resolve, outcome } = await editor({ 'a.md': page('Brew') })
  const git = (...args) => execFileSync('git', args, { cwd: disk.at('.'), stdio: 'ignore' })
  git('init')
  git('add', '.')
  git('-c', 'user.name=test', '-c', 'user.email=test@example.com', 'commit', '-m', 'Start')
  await open('a.md', page('Steep'))
  await type('a.md', 'Steep', 'Make it')
  expect(await actions('a.md', 'Serve', { triggerKind: 2 })).toEqual([])
  const [keep] = await actions('a.md', 'Make it', { triggerKind: 2 })
  expect(keep.title).toBe('Keep the old anchors "#brew" and "#steep"')
  const anchors = '<a id="brew"></a><a id="steep"></a>\n\n'
  expect(outcome((await resolve(keep)).edit)).toEqual({
    'a.md': page('Make it').replace('## Make', `${anchors}## Make`),
  })
  await type('a.md', '## Make', `${anchors}## Make`)
  expect(await actions('a.md', 'Make it', { triggerKind: 2 })).toEqual([])
})

test('keeps an old ID in the heading where the generator would drop an anchor', async () => {
  const { open, type, actions, resolve, outcome } = await editor({
    'hugo.toml': 'baseURL = "https://example.org/"',
    'content/b.md': '[a](/a/#steep)\n',
  })
  await open('content/a.md', `## Brew\n\n${steps}\n`)
  await type('content/a.md', 'Brew', 'Steep')
  const [keep] = await actions('content/a.md', 'Steep', { only: ['quickfix'] })
  expect(outcome((await resolve(keep)).edit)).toEqual({
    'content/a.md': `## Steep {#brew}\n\n${steps}\n`,
    'content/b.md': '[a](/a/#brew)\n',
  })
})
