import { groupBy } from '@tocsmith/core/internal'
import type { PageFinding } from '@tocsmith/site/internal'
import { uniqueBy, type Splice } from '@tocsmith/text'
import { eachSource } from '../files/each-source.js'
import { replaceFile } from '../files/replace.js'
import type { Invocation } from '../invocation/invocation.js'
import { count } from '../output/text.js'
import type { CheckResult } from './check-pages.js'

/** Save the repairs that are certain. Tells whether there were any. */
export async function applyRepairs(result: CheckResult, invocation: Invocation): Promise<boolean> {
  const repairable = [...result.findings, ...result.detours].filter(({ repair }) => repair)
  const byFile = groupBy(repairable, ({ path }) => path)
  const inputs = result.inputs.filter(({ path }) => byFile.has(path))
  await eachSource(inputs, invocation, async ({ path, edit }) => {
    const repairs = withoutOverlaps(byFile.get(path)!)
    // With the earlier stats, a file that has changed since the check is refused.
    await replaceFile(path, edit(repairs.flat()), result.stats.get(path)!)
    invocation.reporter.note(`fixed ${count(repairs.length, 'fault')} in ${path}`)
  })
  return inputs.length > 0
}

/** A list that is written anew mends the links in it. */
function withoutOverlaps(findings: readonly PageFinding[]): Splice[][] {
  const list = findings.find(({ rule }) => rule === 'stale-toc')?.repair
  const isInList = ({ start, end }: Splice): boolean =>
    !!list?.some((each) => start <= each.end && each.start <= end)
  const repairs = uniqueBy(findings, ({ line, column }) => `${line}:${column}`).map(
    ({ repair }) => repair!,
  )
  return repairs.filter((repair) => repair === list || !repair.some(isInList))
}
