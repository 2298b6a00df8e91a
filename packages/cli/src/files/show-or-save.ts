// The end of a change to several files: it is shown, or it is saved.
import { shownPath } from '@tocsmith/site/internal'
import type { RedirectFile } from '@tocsmith/site/internal'
import { announce } from '../invocation/announce.js'
import type { Invocation } from '../invocation/invocation.js'
import { printDiff } from '../output/diff.js'
import { count, printable } from '../output/text.js'
import { encodeChange, textAfter, type Change } from './change.js'
import type { Rename } from './journal.js'
import { saveAll } from './save-all.js'

export interface Planned {
  /** The file or folder beside which the journal lies, and what tells this change from another. */
  edited: string
  command: string
  changes: Change[]
  redirects?: Iterable<RedirectFile>
  rename?: Rename
}

export async function showOrSave(planned: Planned, invocation: Invocation): Promise<void> {
  const { values, reporter, sites } = invocation
  const { out } = reporter
  const { edited, command, changes, rename } = planned
  if (reporter.errors > 0) {
    return reporter.note('nothing was changed; --exclude leaves out a file that cannot be read')
  }
  const redirects = [...(planned.redirects ?? [])]
  const records = redirects.map((file) => ({ path: shownPath(file.path), text: file.text() }))
  const moved = (verb: string): string =>
    rename ? `${verb} ${printable(`${shownPath(rename.from)} -> ${shownPath(rename.to)}`)}\n` : ''

  const total = changes.length + records.length
  if (total === 0 && !rename) return reporter.note('nothing to change')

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
  for (const each of changes) printDiff(each.source.path, each.source.text, textAfter(each), out)
  for (const [index, { path, text }] of records.entries()) {
    printDiff(path, (await sites.files.read(redirects[index]!.path)) ?? '', text, out)
  }
  reporter.note(
    `--write would ${rename ? 'make the move, and ' : ''}update ${count(total, 'file')}`,
  )
}
