import { posix } from 'node:path'
import type { Workspace } from '@tocsmith/site/internal'
import picomatch from 'picomatch/posix.js'

export async function matchGlob(pattern: string, workspace: Workspace): Promise<string[]> {
  const { base, glob } = picomatch.scan(pattern, { unescape: true, nonegate: true })
  const start = base || '.'
  if (!glob || workspace.kindOf(start) !== 'folder') return []
  const matches = picomatch(glob, { nonegate: true })
  const depth = glob.includes('**') ? Infinity : glob.split('/').length - 1
  const paths = await workspace.list(start, depth)
  return paths.filter((path) => matches(posix.relative(start, path)))
}
