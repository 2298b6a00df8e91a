import { relative, resolve } from 'node:path'
import { memoryWorkspace, withBuffers } from '@tocsmith/site/internal'
import { diskWorkspace } from '@tocsmith/site/internal/node'
import { describe, expect, test } from 'vitest'
import { project } from '../../cli/test/project.js'

const files = { 'a.md': '# A', 'docs/b.md': '# B', 'docs/deep/c.md': '# C' }

function onDisk() {
  return { workspace: diskWorkspace(), at: project(files).at }
}

function inMemory() {
  return { workspace: memoryWorkspace(Object.entries(files)), at: (name) => resolve(name) }
}

describe.each([onDisk, inMemory])('%o', (open) => {
  test('tells files from folders, and reads them', async () => {
    const { workspace, at } = open()
    const kinds = ['a.md', 'docs', 'b.md', 'a.md/x'].map((name) => workspace.kindOf(at(name)))
    expect(kinds).toEqual(['file', 'folder', 'missing', 'missing'])
    expect(await workspace.read(at('docs/b.md'))).toBe('# B')
    await expect(workspace.read(at('b.md'))).rejects.toThrow('b.md: cannot read: no such file')
  })

  test('lists a folder to a depth', async () => {
    const { workspace, at } = open()
    const list = async (...args) =>
      (await workspace.list(...args)).map((path) => relative(at('.'), path))
    expect(await list(at('docs'))).toEqual(['docs/b.md', 'docs/deep/c.md'])
    expect(await list(at('.'), 1)).toEqual(['a.md', 'docs/b.md'])
  })

  test('lies under the buffers of an editor', async () => {
    const { workspace, at } = open()
    const seen = withBuffers(workspace, [
      [at('a.md'), '# Typed'],
      [at('new.md'), ''],
    ])
    expect([await seen.read(at('a.md')), await seen.read(at('docs/b.md'))]).toEqual([
      '# Typed',
      '# B',
    ])
    expect(seen.kindOf(at('new.md'))).toBe('file')
  })
})
