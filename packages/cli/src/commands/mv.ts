import { lstatSync, type Stats } from 'node:fs'
import { basename, dirname, join, resolve } from 'node:path'
import { TocsmithError } from '@tocsmith/core'
import { invalidOption } from '@tocsmith/core/adapter'
import { nameIn, shownPath } from '@tocsmith/site/internal'
import { identityOf, systemError } from '@tocsmith/site/internal/node'
import type { Rename } from '../files/journal.js'
import { checkVacant } from '../files/replace.js'
import { resume } from '../files/resume.js'
import type { Invocation } from '../invocation/invocation.js'
import { moveFile } from '../move/move-file.js'

export async function run(invocation: Invocation): Promise<void> {
  const { operands, values } = invocation
  const [old, next] = operands
  if (!old || !next || operands.length > 2 || values.input?.length) {
    throw invalidOption('name one old and one new path, as in "tocsmith mv setup.md guide/"')
  }
  const command = JSON.stringify(['mv', resolve(old), resolve(next), values.links])
  if (values.write && resume(old, command, invocation)) return
  await moveFile(toRename(old, next, invocation), command, invocation)
}

function toRename(old: string, next: string, { sites }: Invocation): Rename {
  const { kindOf } = sites.files.workspace
  const refuse = (file: string, reason: string): Error =>
    new TocsmithError('invalid-input', reason, { file })
  const stats = statsOf(old)
  if (stats.isSymbolicLink()) throw refuse(old, 'is a symbolic link; move what it leads to')
  const from = identityOf(old)
  // Where letter case does not count, `mv Docs docs` finds a folder at the new path.
  const isFolder = kindOf(next) === 'folder' && identityOf(next) !== from
  const isInto = isFolder || (/[/\\]$/.test(next) && !stats.isDirectory())
  const named = isInto ? resolve(next, basename(from)) : resolve(next)
  const to = join(identityOf(dirname(named)), basename(named))

  if (to === from) throw refuse(old, 'is there already')
  if (nameIn(from, to)) throw refuse(old, 'cannot move into itself')
  if (nameIn(from, resolve('.')) !== undefined) throw refuse(old, 'holds the working folder')
  let folder = dirname(to)
  while (kindOf(folder) === 'missing') folder = dirname(folder)
  if (kindOf(folder) !== 'folder') throw refuse(shownPath(folder), 'is not a folder')
  checkVacant(shownPath(to), shownPath(from))
  return { from, to }
}

function statsOf(path: string): Stats {
  try {
    return lstatSync(resolve(path))
  } catch (error) {
    throw systemError(error, 'read', path)
  }
}
