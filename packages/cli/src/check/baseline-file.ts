import { existsSync } from 'node:fs'
import { basename, dirname, resolve } from 'node:path'
import { TocsmithError } from '@tocsmith/core'
import { inFile } from '@tocsmith/core/adapter'
import { Baseline, REDIRECT_FILE, type PageFinding } from '@tocsmith/site/internal'
import { writeWhole } from '../files/replace.js'
import { workspaceOf, type Invocation } from '../invocation/invocation.js'
import { count, grouped } from '../output/text.js'
import type { CheckResult } from './check-pages.js'

/** The findings that the file of `--baseline` does not know. */
export async function againstBaseline(
  result: CheckResult,
  invocation: Invocation,
): Promise<PageFinding[]> {
  const baseline = await openBaseline(result, invocation)
  if (!baseline) {
    const reason = 'there is no such baseline; make it with --update-baseline'
    throw new TocsmithError('invalid-input', reason, { file: invocation.values.baseline })
  }
  const { fresh, mended } = baseline.apply(result.findings)
  const known = `the baseline hides ${count(result.findings.length - fresh.length, 'known fault')}`
  const gone =
    mended > 0 ? `, and lists ${grouped(mended)} now mended, which --update-baseline drops` : ''
  invocation.reporter.note(known + gone)
  return fresh
}

export async function saveBaseline(result: CheckResult, invocation: Invocation): Promise<void> {
  const { values, reporter } = invocation
  const path = values.baseline!
  if (reporter.errors > 0) return reporter.note(`${path} was left as it is`)
  const baseline =
    (await openBaseline(result, invocation)) ?? new Baseline(dirname(resolve(path)), () => true)
  await writeWhole(path, baseline.textWith(result.findings))
  reporter.note(`recorded ${count(result.findings.length, 'fault')} in ${path}`)
}

async function openBaseline(
  { inputs }: CheckResult,
  invocation: Invocation,
): Promise<Baseline | undefined> {
  const path = invocation.values.baseline!
  if (!existsSync(path)) return undefined
  const checked = new Set(inputs.map((input) => resolve(input.path)))
  const isCovered = (file: string): boolean =>
    checked.has(file) || basename(file) === REDIRECT_FILE || !existsSync(file)
  try {
    return new Baseline(dirname(resolve(path)), isCovered, await workspaceOf(invocation).read(path))
  } catch (error) {
    throw inFile(path, error)
  }
}
