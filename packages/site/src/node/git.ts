import { existsSync, readFileSync, statSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { nameIn } from '@tocsmith/profiles'

export interface Repository {
  top: string
  /** The folder with `config` and `info`, which linked worktrees share. */
  common: string
  /** Git sets this where the file system ignores letter case, and its patterns then do too. */
  ignoresCase: boolean
  /** Whether Git tracks a file that its patterns ignore, at `path` or below it. */
  tracks(path: string): boolean
}

/** Git's first arguments: a repository may name a program to watch its files, which must not start. */
export const safely = ['-c', 'core.fsmonitor=false']

/** The way from `top` to `path`; nothing if `path` is outside, or is one of Git's own files. */
export function nameInWorkTree(top: string, path: string): string | undefined {
  const name = nameIn(top, resolve(path))
  return name === undefined || /^\.git(\/|$)/.test(name) ? undefined : name
}

/** The top of the repository that holds the absolute `folder`. */
export function topOf(folder: string): string | undefined {
  if (existsSync(join(folder, '.git'))) return folder
  return folder === dirname(folder) ? undefined : topOf(dirname(folder))
}

/** The repository whose top is `folder`, if there is one. */
export function repositoryAt(top: string): Repository | undefined {
  const entry = join(top, '.git')
  if (!existsSync(entry)) return undefined
  const pointer = statSync(entry).isFile() && /^gitdir: (.+)/.exec(readIfPossible(entry) ?? '')?.[1]
  const own = pointer ? resolve(top, pointer) : entry
  const common = resolve(own, readIfPossible(join(own, 'commondir'))?.trim() ?? '.')
  const config = readIfPossible(join(common, 'config')) ?? ''
  let tracked: Set<string> | undefined
  return {
    top,
    common,
    ignoresCase: /^\s*ignorecase\s*=\s*true/im.test(config),
    tracks: (path) => (tracked ??= trackedButIgnored(top)).has(path),
  }
}

/** Those files, and the folders on the way to them. None where Git cannot be run. */
function trackedButIgnored(top: string): Set<string> {
  const { spawnSync } = process.getBuiltinModule('node:child_process')
  const args = [...safely, 'ls-files', '-ciz', '--exclude-standard']
  const { stdout } = spawnSync('git', args, { cwd: top, encoding: 'utf8', maxBuffer: Infinity })
  const paths = new Set<string>()
  for (const name of (stdout ?? '').split('\0').filter(Boolean)) {
    for (let path = join(top, name); path.length > top.length; path = dirname(path)) paths.add(path)
  }
  return paths
}

/** Git too goes on without a file that it cannot read. */
export function readIfPossible(path: string): string | undefined {
  try {
    return existsSync(path) ? readFileSync(path, 'utf8') : undefined
  } catch {
    return undefined
  }
}
