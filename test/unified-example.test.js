import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { root } from '../scripts/workspace.js'

test('the unified example builds a page whose every link works', () => {
  const cwd = join(root, 'examples/unified')
  execFileSync(process.execPath, ['build.js'], { cwd })
  const page = readFileSync(join(cwd, 'build/index.html'), 'utf8')
  const all = (pattern) => [...page.matchAll(pattern)].map(([, value]) => value)
  const ids = all(/ id="(.*?)"/g)
  const links = all(/ href="#(.*?)"/g)

  expect(page).toContain('This sentence stays')
  expect(page).toContain('<a href="#water-1">Water</a>')
  expect(new Set(ids).size).toBe(ids.length)
  expect(links.filter((link) => !ids.includes(link))).toEqual([])
})
