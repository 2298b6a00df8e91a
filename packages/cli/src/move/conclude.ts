// The end of a move: it is shown, or it is saved.
import { relative, sep } from 'node:path'
import type { RedirectFile } from '@tocsmith/site/internal'
import { applySplices } from '@tocsmith/text'
import type { Rename } from '../files/journal.js'
import { announce } from '../files/resume.js'
import { encodeChange, saveAll, type Change } from '../files/save-all.js'
import type { Invocation } from '../invocation/invocation.js'
import { printDiff } from '../output/diff.js'
import { count, printable } from '../output/text.js'

export interface PlannedMove {
  /** The file or folder beside which the journal lies, and what tells this move from another. */
  edited: string
  command: string
  changes: Change[]
  redirects: Iterable<RedirectFile>
  rename?: Rename
}

/** A path as messages show it. */
export function shown(path: string): string {
  return relative('.', path).replaceAll(sep, '/') || '.'
}

export async function conclude(move: PlannedMove, invocation: Invocation): Promise<void> {
  const { values, reporter, sites } = invocation
  const { out } = reporter
  const { edited, command, changes, rename } = move
  if (reporter.errors > 0) {
    return reporter.note('nothing was changed; --links DIR narrows the search for links')
  }
  const redirects = [...move.redirects]
  const records = redirects.map((file) => ({ path: shown(file.path), text: file.text() }))
  const moved = (verb: string): string =>
    rename ? `${verb} ${printable(`${shown(rename.from)} -> ${shown(rename.to)}`)}\n` : ''

  if (values.write) {
    await saveAll([...changes, ...records], edited, command, rename)
    for (const { path } of [...changes.map(({ source }) => source), ...records]) {
      announce(path, invocation)
    }
    if (!values.quiet) out.write(moved(out.paint('green', 'moved')))
    return
  }
  // What could not be saved is refused in the preview too.
  changes.forEach(encodeChange)
  out.write(moved(out.paint('bold', 'move')))
  for (const { source, splices } of changes) {
    printDiff(source.path, source.text, applySplices(source.text, splices), out)
  }
  for (const [index, { path, text }] of records.entries()) {
    printDiff(path, (await sites.files.read(redirects[index]!.path)) ?? '', text, out)
  }
  const total = changes.length + records.length
  reporter.note(`--write would make the move, and update ${count(total, 'file')}`)
}
