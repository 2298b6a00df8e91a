import { posix } from 'node:path'
import type { Workspace } from './workspace.js'

/** The folder in which a glob starts, and the files there that it matches. It is relative to `from`. */
export async function matchGlob(
  pattern: string,
  workspace: Workspace,
  from?: string,
): Promise<{ start: string; paths: string[] }> {
  const { default: picomatch } = await import('picomatch/posix.js')
  const { base, glob } = picomatch.scan(pattern, { unescape: true, nonegate: true })
  const start = from ? posix.join(from, base) : base || '.'
  if (!glob || workspace.kindOf(start) !== 'folder') return { start, paths: [] }
  const matches = picomatch(glob, { nonegate: true })
  const depth = glob.includes('**') ? Infinity : glob.split('/').length - 1
  const paths = await workspace.list(start, depth)
  return { start, paths: paths.filter((path) => matches(posix.relative(start, path))) }
}
