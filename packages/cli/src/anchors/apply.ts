import { lstatSync, mkdirSync } from 'node:fs'
import type { Stats } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { TocsmithError } from '@tocsmith/core'
import { invalidOption } from '@tocsmith/core/adapter'
import { planForwarding, REDIRECT_FILE, shownPath, type Sites } from '@tocsmith/site/internal'
import { obstacleToWriting, removeBuiltFile, systemError } from '@tocsmith/site/internal/node'
import { isHtmlPath } from '@tocsmith/text'
import { checkReplaceable, replaceFile, writeWhole } from '../files/replace.js'
import { readSource, type Source } from '../files/source.js'
import type { Invocation } from '../invocation/invocation.js'
import { count } from '../output/text.js'

export async function run(invocation: Invocation): Promise<void> {
  const { values, sites, reporter } = invocation
  const { workspace } = sites.files
  const folder = builtFolderOf(invocation)
  const root = resolve(folder)
  // A site may be built into a folder outside its project.
  const redirects =
    (await sites.savedRedirectsOf(join(root, 'index.html'))) ??
    (await sites.savedRedirectsOf('index.html'))
  if (!redirects) {
    const where = 'at or above it, nor at or above the working folder'
    return reporter.warn(folder, `no ${REDIRECT_FILE} is ${where}; nothing was changed`)
  }

  const read = new Map<string, Stats | undefined>()
  async function open(path: string): Promise<Source> {
    const source = await readSource({ path: shownPath(path), origin: 'named' }, invocation)
    read.set(path, source.stats)
    return source
  }
  const plan = await planForwarding(redirects, { workspace, root, open }, values.script)
  for (const path of plan.changes.keys()) checkChangeable(path, root, sites, read.get(path))
  for (const [path, bytes] of plan.changes) await save(path, bytes, root, read.get(path))

  const file = shownPath(redirects.path)
  for (const { line, reason } of plan.idle) reporter.warn(`${file}:${line}`, reason)
  for (const { line, message } of plan.dead)
    reporter.error(new TocsmithError('failed', message, { file, line }))
  reporter.summary(
    `${count(plan.scripts, 'page')} with a script`,
    count(plan.stubs, 'stub'),
    `${count(plan.changes.size, 'file')} changed`,
  )
}

function builtFolderOf({ operands, sites }: Invocation): string {
  const [folder, ...others] = operands
  if (folder === undefined || others.length > 0)
    throw invalidOption(
      'name the one folder of the built site, as in "tocsmith anchors apply dist"',
    )
  if (sites.files.workspace.kindOf(folder) !== 'folder')
    throw invalidOption(`${folder} is not a folder; build the site first`)
  if (!sites.files.under(resolve(folder)).some(isHtmlPath))
    throw invalidOption(`${folder} has no HTML; name the folder of the built site`)
  return folder
}

/** Refuse before any file is written. */
function checkChangeable(path: string, root: string, { files }: Sites, stats?: Stats): void {
  const file = shownPath(path)
  const refuse = (reason: string): Error =>
    new TocsmithError('failed', `cannot write: ${reason}; nothing was changed`, { file })
  const obstacle = obstacleToWriting(path, root)
  if (obstacle) throw refuse(obstacle)
  if (stats) return checkReplaceable(file, stats)
  // A link that leads nowhere, or a page in another letter case on a disk that ignores case.
  if (files.kindOf(path, root) === 'missing' && isTaken(path))
    throw refuse('something else has this name')
}

function isTaken(path: string): boolean {
  try {
    return !!lstatSync(path, { throwIfNoEntry: false })
  } catch (error) {
    throw systemError(error, 'write', shownPath(path))
  }
}

async function save(
  path: string,
  bytes: Uint8Array | null,
  root: string,
  stats?: Stats,
): Promise<void> {
  const file = shownPath(path)
  if (bytes && stats) return replaceFile(file, bytes, stats)
  try {
    if (!bytes) return removeBuiltFile(path, root)
    mkdirSync(dirname(path), { recursive: true })
  } catch (error) {
    throw systemError(error, 'write', file)
  }
  await writeWhole(file, bytes)
}
