// A Git revision as a workspace, at the paths of the work tree, which is never touched.
import { dirname, join, resolve } from 'node:path'
import { TocsmithError } from '@tocsmith/core'
import { findLanguage } from '@tocsmith/formats/internal'
import { memoryWorkspace, type Workspace } from '../workspace.js'
import { diskWorkspace, type DiskOptions } from './disk.js'
import { nameInWorkTree } from './git.js'
import { decodeAs } from './read.js'
import { Blobs, git } from './revision-blobs.js'

/** An earlier state of the files. `close` ends what it has started. */
export type OldWorkspace = Workspace & { close?(): void }

/** The hash of the tree that `revision` names in the repository at `top`, if it names one. */
export function treeOf(top: string, revision: string): string | undefined {
  // On standard input, no name can be taken for an option.
  const out = outputOf(top, ['cat-file', '--batch-check'], `${revision}^{tree}\n`)

  return /^([\da-f]+) tree \d+\n$/.exec(out)?.[1]
}

export function isShallow(top: string): boolean {
  return git(top, ['rev-parse', '--is-shallow-repository']).out.trim() === 'true'
}

export function revisionWorkspace(top: string, tree: string, options: DiskOptions): OldWorkspace {
  const hashes = filesOf(top, tree)
  const names = memoryWorkspace([...hashes.keys()].map((path) => [path, '']))
  const disk = diskWorkspace(options)
  let blobs: Blobs | undefined

  /** What the revision says nothing of, such as the repository's remote, is as it is today. */
  function sourceOf(path: string): Workspace {
    return nameInWorkTree(top, path) === undefined ? disk : names
  }

  function isLeftOut(path: string, folder: string, isFolder = false): boolean {
    if (path === folder) return false
    if (isFolder && /[\\/]node_modules$/.test(path)) return true
    return !!options.isExcluded?.(path, isFolder) || isLeftOut(dirname(path), folder, true)
  }

  return {
    kindOf: (path) => sourceOf(path).kindOf(path),
    entriesOf(folder) {
      const entries = sourceOf(folder).entriesOf(folder)
      if (resolve(folder) !== top) return entries
      return new Map(entries).set('.git', disk.kindOf(join(top, '.git')))
    },
    identityOf: (path) => resolve(path),
    async read(path) {
      const hash = hashes.get(resolve(path))
      if (!hash) return sourceOf(path).read(path)
      const bytes = await (blobs ??= new Blobs(top)).read(hash)
      if (bytes) return (await decodeAs(findLanguage({ path }), bytes, path, options.encoding)).text
      throw new TocsmithError('failed', `cannot read: Git lacks the object ${hash}`, { file: path })
    },
    list: async (folder, depth) =>
      (await names.list(folder, depth)).filter(
        (path) => !isLeftOut(resolve(path), resolve(folder)),
      ),
    close: () => blobs?.close(),
  }
}

/** The hash of each file, by absolute path. A symbolic link has that of the file that it leads to. */
function filesOf(top: string, tree: string): Map<string, string> {
  const out = outputOf(top, ['ls-tree', '-r', '-z', '--full-tree', tree])

  const hashes = new Map<string, string>()
  const links: string[] = []
  for (const [, mode, hash, name] of out.matchAll(/(\d+) \w+ (\w+)\t([^\0]+)/g)) {
    if (mode!.startsWith('100')) hashes.set(join(top, name!), hash!)
    else if (mode === '120000' && !/[\r\n]/.test(name!)) links.push(name!)
  }
  if (links.length === 0) return hashes

  const format = '--batch-check=%(objecttype) %(objectname)'
  const asked = links.map((name) => `${tree}:${name}\n`).join('')
  const answers = git(top, ['cat-file', format, '--follow-symlinks'], asked).out
  // For a link that leads nowhere in the tree, Git prints the reason and then a line with a path.
  const pattern = /^(?:blob (\w+)|(?:symlink|dangling|loop|notdir) \d+\n.*|.+)$/gm
  for (const [index, [, hash]] of [...answers.matchAll(pattern)].entries()) {
    if (hash && links[index]) hashes.set(join(top, links[index]), hash)
  }
  return hashes
}

/** What Git prints. It throws if Git fails. */
function outputOf(top: string, args: string[], input?: string): string {
  const { out, failure } = git(top, args, input)
  if (failure === undefined) return out
  throw new TocsmithError('failed', `Git says: ${failure}`, { file: top })
}
