// The end of a build whose generator writes to the disk.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join, relative, resolve } from 'node:path'
import { TocsmithError } from '@tocsmith/core'
import { oneOf, type Checks } from '@tocsmith/core/adapter'
import { nameIn } from '@tocsmith/profiles'
import { REDIRECT_FILE } from '../redirects/name.js'
import { Sites } from '../sites/sites.js'
import { rethrow } from './check-site.js'
import { diskWorkspace, identityOf } from './disk.js'
import { applyRedirects, buildChecks, checkBuild } from './finish-build.js'
import type { BuildOptions, BuildOutput } from './finish-build.js'
import { readBytes } from './read.js'
import { systemError } from './system-error.js'

export interface FolderOptions extends BuildOptions {
  /**
   * What a dead internal link does to the build. Under `ignore`, no link is checked.
   * @default 'error'
   */
  deadLinks?: 'error' | 'warn' | 'ignore'
}

export const folderChecks: Checks<FolderOptions> = {
  ...buildChecks,
  deadLinks: oneOf('error', 'warn', 'ignore'),
}

/** What a generator knows of its build. */
export interface BuiltFolder {
  root: string
  /** Where the search for tocsmith.redirects.json starts. */
  project: string
  logger: { info(message: string): void; warn(message: string): void }
  /** Whether `url`, on the page with this name, leads to a page that a server makes on request. */
  isServed?: (url: string, page: string) => boolean
}

/** Check the links of a built folder, and apply the project's redirects to it. */
export async function finishFolder(build: BuiltFolder, options: FolderOptions): Promise<void> {
  const { deadLinks = 'error' } = options
  const { project, logger, isServed } = build
  const output = diskOutput(resolve(build.root))
  const { workspace } = output
  if (workspace.kindOf(output.root) !== 'folder') return

  const saved = await new Sites(workspace).savedRedirectsOf(join(project, REDIRECT_FILE))
  const redirects = saved && { path: saved.path, text: await workspace.read(saved.path) }
  const check =
    deadLinks === 'ignore'
      ? undefined
      : await checkBuild(output, redirects?.text, options, isServed)
  const warnings = redirects ? await applyRedirects(output, redirects, options) : []

  for (const warning of warnings) logger.warn(warning)
  for (const note of check?.notes ?? []) logger.info(note)
  if (!check?.fault) return
  if (deadLinks === 'error') throw new TocsmithError('failed', check.fault)
  logger.warn(check.fault)
}

function diskOutput(root: string): BuildOutput {
  return {
    root,
    workspace: diskWorkspace({ gitignore: false, onError: rethrow }),
    bytesOf: (path) => readBytes(path).bytes,
    save(path, bytes) {
      const file = relative('.', path)
      if (!nameIn(identityOf(root), identityOf(path))) {
        const reason = 'cannot write: a symbolic link leads out of the site'
        throw new TocsmithError('failed', reason, { file })
      }
      try {
        if (!bytes) return rmSync(path)
        mkdirSync(dirname(path), { recursive: true })
        writeFileSync(path, bytes)
      } catch (error) {
        throw systemError(error, 'write', file)
      }
    },
  }
}
