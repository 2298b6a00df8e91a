import { invalidOption } from '@tocsmith/core/adapter'
import { groupBy } from '@tocsmith/core/internal'
import { countIn, type RedirectFile } from '@tocsmith/site/internal'
import { changedAnchors, type AnchorChange } from '../check/against.js'
import type { Change } from '../files/change.js'
import { showOrSave } from '../files/show-or-save.js'
import { sitesOf, workspaceOf, type Invocation } from '../invocation/invocation.js'
import { keepOnPage } from './keep-on-page.js'

export async function run(invocation: Invocation): Promise<void> {
  const { values, sites } = invocation
  if (values.against === undefined)
    throw invalidOption('keep needs the old site: --against <rev|dir>')
  const byPage = groupBy(await changedAnchors(invocation), ({ path }) => path)

  const changes: Change[] = []
  const redirects = new Set<RedirectFile>()
  for (const [path, anchors] of byPage) {
    const { change, left } = await keepOnPage(path, anchors, invocation)
    if (change) changes.push(change)
    const lost = left.filter(({ kind }) => kind === 'lost')
    if (lost.length > 0)
      redirects.add(await record(lost, await sites.redirectsOf(path), invocation))
    for (const { id, title } of left.filter(({ kind }) => kind === 'moved')) {
      const remedy = 'give the heading that has taken it another title or ID, and run this again'
      invocation.reporter.warn(path, `"#${id}" cannot go back to "${title}"; ${remedy}`)
      invocation.reporter.fail()
    }
  }
  await showOrSave({ edited: 'anchors', command: 'keep', changes, redirects }, invocation)
}

/** Record where the `lost` anchors of one page have gone, and if the page is gone, where most of it has. */
async function record(
  lost: AnchorChange[],
  file: RedirectFile,
  invocation: Invocation,
): Promise<RedirectFile> {
  const { operands, reporter } = invocation
  const { path, address } = lost[0]!
  const workspace = workspaceOf(invocation)
  const sites = sitesOf(workspace, operands.length > 0 ? operands : ['.'], invocation)
  const addressOf = async (page: string): Promise<string | undefined> =>
    (await sites.siteOf(page)).addressOf?.(page)

  const targets = await Promise.all(
    lost.map(({ proposal }) => proposal && addressOf(proposal.path)),
  )
  const isGone = workspace.kindOf(path) !== 'file' || (await addressOf(path)) !== address
  const heir = isGone ? mostCommon(targets) : undefined
  for (const [index, { id, title, proposal }] of lost.entries()) {
    const target = targets[index]
    if (!target)
      reporter.warn(path, `nothing is like "${title}" now, so "#${id}" is recorded as gone`)
    // The page's own entry carries a fragment along.
    if (target && target === heir && proposal!.id === id) continue
    file.record(`${address}#${id}`, target ? `${target}#${proposal!.id}` : null)
  }
  if (isGone && !file.has(address) && heir !== address) file.record(address, heir ?? null)
  return file
}

function mostCommon(values: (string | undefined)[]): string | undefined {
  const counts = new Map<string, number>()
  for (const value of values) if (value) countIn(counts, value)
  return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0]
}
