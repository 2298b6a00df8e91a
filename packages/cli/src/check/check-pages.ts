import type { Stats } from 'node:fs'
import { isAnyPage, toSettings } from '@tocsmith/formats/internal'
import { Checker, rulesOf, switchesOf, type Outcome } from '@tocsmith/site/internal'
import { eachSource } from '../files/each-source.js'
import { findInputs, type Input } from '../files/find.js'
import {
  ignoredLinksOf,
  libraryOptions,
  sitesOf,
  workspaceOf,
  writeOptionsOf,
  type Invocation,
} from '../invocation/invocation.js'

export interface CheckResult extends Outcome {
  inputs: Input[]
  /** How each file stood when it was read. */
  stats: Map<string, Stats | undefined>
}

/** Read the files as they are now, and judge them. */
export async function checkPages(invocation: Invocation): Promise<CheckResult> {
  const { operands, values, layers, reporter } = invocation
  const checker = new Checker(sitesOf(workspaceOf(invocation), operands, invocation), {
    settings: toSettings(libraryOptions(invocation)),
    write: await writeOptionsOf(invocation),
    isOn: rulesOf('check', switchesOf(layers)),
    isIgnored: ignoredLinksOf(invocation),
    listsUnchecked: values.verbose,
  })

  const inputs = await findInputs(invocation, isAnyPage)
  const stats: CheckResult['stats'] = new Map()
  await eachSource(inputs, invocation, async (source) => {
    const { path, text, language, origin } = source
    await checker.add(path, text, { lang: language.name, isSaved: origin !== 'stdin' })
    stats.set(path, source.stats)
  })
  const outcome = await checker.finish(reporter.ticker())
  reporter.clearProgress()
  return { ...outcome, inputs, stats }
}
