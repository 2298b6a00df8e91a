import { isPage } from '@tocsmith/formats/internal'
import { auditDocument, rulesOf, switchesOf } from '@tocsmith/site/internal'
import { readQuietly } from '../files/document.js'
import { eachSource } from '../files/each-source.js'
import { findInputs } from '../files/find.js'
import type { Source } from '../files/source.js'
import { withOutput } from '../files/with-output.js'
import {
  ignoredLinksOf,
  resolverOf,
  writeOptionsOf,
  type Invocation,
} from '../invocation/invocation.js'
import { count } from '../output/text.js'
import { findingPrinter } from '../print/findings.js'

export async function run(invocation: Invocation): Promise<void> {
  const { values, layers, reporter } = invocation
  const isOn = rulesOf('audit', switchesOf(layers))
  const write = isOn('stale-toc') ? await writeOptionsOf(invocation) : undefined
  const options = {
    isOn,
    write,
    resolver: resolverOf(invocation),
    isIgnored: ignoredLinksOf(invocation),
  }
  const tally = { findings: 0, faulty: 0, audited: 0 }

  await withOutput(invocation, await findInputs(invocation, isPage), async (out, inputs) => {
    const printer = findingPrinter(values.format, out)

    async function audit(source: Source): Promise<void> {
      const { path } = source
      const document = await readQuietly(source, invocation)
      const findings = await auditDocument(document, options)
      tally.audited++
      if (findings.length === 0) return
      reporter.fail()
      tally.faulty++
      tally.findings += findings.length
      for (const { line, column, endLine, endColumn, rule, message, suggestion } of findings) {
        printer.add({ path, line, column, endLine, endColumn, rule, message, suggestion })
      }
    }

    await eachSource(inputs, invocation, audit, out)
    printer.end?.()
  })

  const files = count(tally.audited, 'file')
  reporter.summary(
    tally.findings > 0
      ? `${count(tally.findings, 'finding')} in ${tally.audited > 1 ? `${tally.faulty} of ` : ''}${files}`
      : tally.audited > 0 && `no findings in ${files}`,
  )
}
