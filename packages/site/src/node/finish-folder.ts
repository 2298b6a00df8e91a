// The end of a build whose generator writes to the disk.
import { mkdirSync, writeFileSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { TocsmithError } from '@tocsmith/core'
import { oneOf, type Checks } from '@tocsmith/core/adapter'
import { shownPath } from '../paths.js'
import { REDIRECT_FILE } from '../redirects/name.js'
import { Sites } from '../sites/sites.js'
import { obstacleToWriting, removeBuiltFile } from './built-files.js'
import { rethrow } from './check-site.js'
import { diskWorkspace } from './disk.js'
import { buildChecks, finishBuild } from './finish-build.js'
import type { BuildHost, BuildOptions, BuildOutput, DeadLinks } from './finish-build.js'
import { readBytes } from './read.js'
import { systemError } from './system-error.js'

export interface FolderOptions extends BuildOptions {
  /**
   * What a dead internal link does to the build. Under `ignore`, no link is checked.
   * @default 'error'
   */
  deadLinks?: DeadLinks
}

export const folderChecks: Checks<FolderOptions> = {
  ...buildChecks,
  deadLinks: oneOf('error', 'warn', 'ignore'),
}

export interface BuiltFolder extends BuildHost {
  root: string
  /** Where the search for tocsmith.redirects.json starts. */
  project: string
}

/** Check the links of a built folder, and apply the project's redirects to it. */
export async function finishFolder(build: BuiltFolder, options: FolderOptions): Promise<void> {
  const output = diskOutput(resolve(build.root))
  const { workspace } = output
  if (workspace.kindOf(output.root) !== 'folder') return

  const saved = await new Sites(workspace).savedRedirectsOf(join(build.project, REDIRECT_FILE))
  const redirects = saved && { path: saved.path, text: await workspace.read(saved.path) }
  await finishBuild(output, redirects, build, options)
}

function diskOutput(root: string): BuildOutput {
  return {
    root,
    workspace: diskWorkspace({ gitignore: false, onError: rethrow }),
    bytesOf: (path) => readBytes(path).bytes,
    save(path, bytes) {
      const file = shownPath(path)
      const obstacle = obstacleToWriting(path, root)
      if (obstacle) throw new TocsmithError('failed', `cannot write: ${obstacle}`, { file })
      try {
        if (!bytes) return removeBuiltFile(path, root)
        mkdirSync(dirname(path), { recursive: true })
        writeFileSync(path, bytes)
      } catch (error) {
        throw systemError(error, 'write', file)
      }
    },
  }
}
