import { rmSync, writeFileSync } from 'node:fs'
import { WatchedDisk } from '@tocsmith/site/internal/node'
import { expect, test } from 'vitest'
import { project } from '../../cli/test/project.js'

test('finds by polling what no watcher has reported, and overlooks swap files', () => {
  const { at } = project({ 'a.md': 'a', 'sub/b.md': 'b' })
  const changes = []
  const disk = new WatchedDisk((change) => changes.push(change))
  disk.watches = false
  const after = (change) => {
    for (const folder of ['.', 'sub']) disk.entriesOf(at(folder))
    for (const file of ['a.md', 'sub/b.md']) disk.follow(at(file))
    change()
    disk.poll()
    const heard = changes.splice(0)
    return [heard.some(({ isReshaped }) => isReshaped), heard.flatMap(({ files }) => files)]
  }
  const [a, b] = ['a.md', 'sub/b.md'].map((name) => disk.identityOf(at(name)))

  expect(after(() => {})).toEqual([false, []])
  expect(after(() => writeFileSync(at('a.md'), 'longer'))).toEqual([false, [a]])
  expect(after(() => writeFileSync(at('.a.md.swp'), ''))).toEqual([false, []])
  expect(after(() => rmSync(at('sub'), { recursive: true }))).toEqual([true, [b]])
  expect(disk.entriesOf(at('.')).has('sub')).toBe(false)
})
