import { existsSync } from 'node:fs'
import { applySplices } from '@tocsmith/text'
import { saveAll, type Change, type WholeFile } from '../files/save-all.js'
import { workspaceOf, type Invocation } from '../invocation/invocation.js'
import { printDiff } from '../output/diff.js'
import { count, printable } from '../output/text.js'

/** Show the changes, or under `--write` make them all or none. */
export async function showOrSave(
  changes: (Change | WholeFile)[],
  invocation: Invocation,
): Promise<void> {
  const { values, reporter } = invocation
  const { out } = reporter
  const paths = changes.map((change) => ('source' in change ? change.source : change).path)
  if (reporter.errors > 0) return reporter.note('nothing was changed')
  if (changes.length === 0) return reporter.note('nothing to change')
  if (values.write) {
    await saveAll(changes, paths[0]!, 'anchors')
    for (const path of values.quiet ? [] : paths)
      out.write(`${out.paint('green', 'updated')} ${printable(path)}\n`)
    return
  }
  for (const change of changes) {
    if ('source' in change) {
      const { path, text } = change.source
      printDiff(path, text, applySplices(text, change.splices), out)
    } else {
      const before = existsSync(change.path) ? await workspaceOf(invocation).read(change.path) : ''
      printDiff(change.path, before, change.text, out)
    }
  }
  reporter.note(`--write would change ${count(changes.length, 'file')}`)
}
