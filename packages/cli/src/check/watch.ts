import { fstatSync, statSync, watch, type FSWatcher } from 'node:fs'
import { dirname, join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { systemError } from '@tocsmith/site/internal/node'
import { findInputs } from '../files/find.js'
import { workspaceOf, type Invocation } from '../invocation/invocation.js'

/** In milliseconds: a build or an editor writes several files in a row. */
const PAUSE = 150

/** Run `work` now, and again after each change to the files. It ends only with the process. */
export async function watchFiles(
  invocation: Invocation,
  work: () => Promise<void>,
): Promise<never> {
  const { reporter } = invocation
  let changes = 0
  let wake = (): void => {}

  function onChange(path: string): void {
    if (isOwnOutput(path)) return
    changes++
    wake()
  }

  for (;;) {
    // Watched anew each time, as folders come and go.
    const watchers = (await foldersOf(invocation)).flatMap((folder) =>
      watchFolder(folder, onChange),
    )
    let seen = changes
    reporter.restart()
    await work().catch((error) => {
      if (error?.code === 'invalid-option') throw error
      reporter.error(error)
    })
    reporter.note('watching for changes; Ctrl+C ends it')
    if (seen === changes) await new Promise<void>((resolve) => (wake = resolve))
    while (seen !== changes) {
      seen = changes
      await sleep(PAUSE)
    }
    for (const watcher of watchers) watcher.close()
  }
}

/** A recursive watcher would also enter `node_modules`, and all that Git ignores. */
async function foldersOf(invocation: Invocation): Promise<string[]> {
  const workspace = workspaceOf(invocation)
  const folders = new Set<string>()
  for (const operand of invocation.operands) {
    const isFolder = workspace.kindOf(operand) === 'folder'
    const files = isFolder
      ? await workspace.list(operand)
      : (await findInputs({ ...invocation, operands: [operand] })).map(({ path }) => path)
    // A build may remove the folder, and make it again.
    for (const path of [join(operand, '.'), join(operand, 'any'), ...files]) {
      for (let folder = dirname(path); !folders.has(folder); folder = dirname(folder)) {
        folders.add(folder)
        if (folder.length < join(operand).length) break
      }
    }
  }
  return [...folders]
}

function watchFolder(folder: string, onChange: (path: string) => void): FSWatcher[] {
  try {
    const watcher = watch(
      folder,
      (_, name) => name !== '.git' && onChange(join(folder, name ?? '')),
    )
    return [watcher.on('error', () => onChange(folder))]
  } catch (error) {
    if (/^(ENOENT|ENOTDIR|EACCES)$/.test((error as NodeJS.ErrnoException).code ?? '')) return []
    throw systemError(error, 'read', folder)
  }
}

/** Or a report that is sent to a file among the pages would set off the next. */
function isOwnOutput(path: string): boolean {
  try {
    const { dev, ino } = statSync(path)
    return [fstatSync(1), fstatSync(2)].some((own) => own.dev === dev && own.ino === ino)
  } catch {
    return false
  }
}
