import { appendFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { bin, project } from './project.js'

// The two IDs trade places, so a link that followed twice would be wrong again.
const before = {
  'g.md': '# A\n\none\n\n# A\n\ntwo\n',
  'x.md': '[1](g.md#a)\n',
  'y.md': '[2](g.md#a-1)\n',
}
const after = {
  'g.md': '# A\n\ntwo\n\n# A\n\none\n',
  'x.md': '[1](g.md#a-1)\n',
  'y.md': '[2](g.md#a)\n',
}
const edit = 'edit g.md down :1 --links . --write'
const command = [process.execPath, '-r', join(import.meta.dirname, 'fixtures/interrupt.cjs'), bin]
const timeout = 120_000

/** The edit in a new folder, interrupted at one step. `state` gives every file of the folder. */
async function interrupt(STEP, SIGNAL) {
  const folder = project(before)
  const result = await folder.run(edit, { command, env: { STEP, ...(SIGNAL && { SIGNAL }) } })
  const state = () => Object.fromEntries(folder.list().map((name) => [name, folder.read(name)]))
  return { ...folder, ...result, state }
}

/** One interrupted edit for each step that the edit has. */
async function* atEachStep(signal) {
  for (let step = 1; ; step++) {
    const stopped = await interrupt(step, signal)
    if (stopped.code === 0) return expect(step).toBeGreaterThan(10)
    yield stopped
  }
}

test('a write that fails at any step changes nothing', { timeout }, async () => {
  for await (const { stderr, state } of atEachStep()) {
    expect(stderr).toMatch(/^error: \w\.md: cannot write/)
    expect(state()).toEqual(before)
  }
})

test('Ctrl-C at any step leaves all the files old or all new', { timeout }, async () => {
  for await (const { signal, state } of atEachStep('SIGINT')) {
    expect(signal).toBe('SIGINT')
    expect([before, after]).toContainEqual(state())
  }
})

test('after kill -9 at any step, the same command finishes the job', { timeout }, async () => {
  for await (const { signal, run, state } of atEachStep('SIGKILL')) {
    expect(signal).toBe('SIGKILL')
    expect((await run(edit)).code).toBe(0)
    expect(state()).toEqual(after)
  }
})

test('a file that has changed since the kill is named and left', async () => {
  const { run, at, state } = await interrupt(11, 'SIGKILL')
  appendFileSync(at('y.md'), 'more\n')
  const { code, stderr } = await run(edit)
  expect([code, stderr]).toEqual([1, expect.stringContaining('y.md: changed since')])
  expect(state()).toEqual({ ...after, 'y.md': `${before['y.md']}more\n` })
})

test('another edit of the file first finishes the one that was killed', async () => {
  const { run, state } = await interrupt(11, 'SIGKILL')
  await run('edit g.md demote :5 --write')
  expect(state()).toEqual({ ...after, 'g.md': '# A\n\ntwo\n\n## A\n\none\n' })
})

test.each(['', 'SIGKILL'])('mv is all or nothing when stopped by "%s"', async (SIGNAL) => {
  const files = { 'g.md': '[x](x.md)\n', 'x.md': '[g](g.md)\n' }
  const mv = 'mv g.md h.md --redirect --write'
  for (let STEP = 1; ; STEP++) {
    const { run, list, read } = project(files)
    const { code } = await run(mv, { command, env: { STEP, ...(SIGNAL && { SIGNAL }) } })
    if (SIGNAL && code !== 0) await run(mv)
    expect([list(), read('x.md')]).toEqual(
      SIGNAL || code === 0
        ? [['h.md', 'tocsmith.redirects.json', 'x.md'], '[g](h.md)\n']
        : [['g.md', 'x.md'], files['x.md']],
    )
    if (code === 0) return expect(STEP).toBeGreaterThan(5)
  }
})

test('a note that came with a copy of the project moves nothing', async () => {
  const note = {
    command: '',
    pid: 2 ** 30,
    inode: '1',
    files: [],
    rename: { from: 'b.md', to: 'c.md' },
  }
  const { run, list } = project({
    'a.md': '# A\n',
    'b.md': '',
    '.tocsmith-a.md.ready': JSON.stringify(note),
  })
  expect((await run('edit a.md rename a --to B --write')).code).toBe(0)
  expect(list()).toEqual(['a.md', 'b.md'])
})
