import { statSync } from 'node:fs'
import { invalidOption } from '@tocsmith/core/adapter'
import { isError } from '@tocsmith/site/internal'
import { againstBaseline, saveBaseline } from '../check/baseline-file.js'
import { checkPages } from '../check/check-pages.js'
import { applyRepairs } from '../check/repairs.js'
import { printReport, summarize } from '../check/report.js'
import { withOutput } from '../files/with-output.js'
import { pathsOf, type Invocation } from '../invocation/invocation.js'

export async function run(given: Invocation): Promise<void> {
  const { values } = given
  const paths = pathsOf(given)
  if (paths.length === 0 && values.stdinPath === undefined) paths.push('.')
  const invocation = { ...given, operands: paths, values: { ...values, input: [] } }

  if (values.updateBaseline && values.baseline === undefined) {
    throw invalidOption('--update-baseline needs --baseline <file>')
  }
  if ((values.fix || values.watch) && (paths.length === 0 || paths.includes('-'))) {
    throw invalidOption(`--${values.fix ? 'fix' : 'watch'} needs files, not standard input`)
  }
  if (values.siteRoot && !statSync(values.siteRoot, { throwIfNoEntry: false })?.isDirectory()) {
    throw invalidOption(`--site-root ${values.siteRoot} is not a folder`)
  }
  if (!values.watch) return check(invocation)
  const { watchFiles } = await import('../check/watch.js')
  await watchFiles(invocation, () => check(invocation))
}

async function check(invocation: Invocation): Promise<void> {
  const { values, reporter } = invocation
  let result = await checkPages(invocation)
  if (values.fix && (await applyRepairs(result, invocation))) result = await checkPages(invocation)
  if (values.against !== undefined) {
    const { anchorFindings } = await import('../check/against.js')
    result.findings = result.findings.concat(await anchorFindings(invocation))
  }
  if (values.updateBaseline) return saveBaseline(result, invocation)

  const findings = values.baseline ? await againstBaseline(result, invocation) : result.findings
  const report = { ...result, findings }
  await withOutput(invocation, result.inputs, async (out) => printReport(report, values, out))
  summarize(report, invocation)
  if (findings.some((finding) => values.strict || isError(finding))) reporter.fail()
}
