import { TocsmithError } from '@tocsmith/core'
import { announce } from '../invocation/announce.js'
import type { Invocation } from '../invocation/invocation.js'
import { Journal } from './journal.js'

/** Finish an edit of `path` that was killed. True if it was `command`, so that nothing is left to do. */
export function resume(path: string, command: string, invocation: Invocation): boolean {
  const { reporter } = invocation
  const resumed = new Journal(path).resume()
  if (!resumed) return false
  for (const each of resumed.replaced) announce(each, invocation)
  for (const each of resumed.skipped) {
    const reason = 'changed since an edit was interrupted, so it lacks that edit; check its links'
    reporter.error(new TocsmithError('failed', reason, { file: each }))
  }
  reporter.note(`${path}: finished an edit that was interrupted`)
  return resumed.command === command
}
