import { toOutline } from '@tocsmith/core/internal'
import { isHtml, readDocument, toSettings } from '@tocsmith/formats/internal'
import { eachSource } from '../files/each-source.js'
import { findInputs } from '../files/find.js'
import type { Source } from '../files/source.js'
import { libraryOptions, type Invocation } from '../invocation.js'
import { withOutput } from '../output/with-output.js'
import { printers } from '../print/printers.js'

export async function run(invocation: Invocation): Promise<void> {
  const { operands, values, reporter } = invocation
  const piped = operands.length === 0 && !values.input && !process.stdin.isTTY
  const found = await findInputs(piped ? { ...invocation, operands: ['-'] } : invocation)
  if (values.stream) return (await import('./outline-stream.js')).streamOutlines(invocation, found)
  const { format = 'tree' } = values
  const createPrinter = await printers[format]!()
  const settings = toSettings(libraryOptions(invocation))

  await withOutput(invocation, found, async (out, inputs) => {
    const several =
      found.length + reporter.errors > 1 ||
      found.some(({ origin }) => origin === 'folder' || origin === 'glob')
    const printer = createPrinter({ out, values, several })

    async function print({ path, text, language }: Source): Promise<void> {
      const lang = language.name
      const { headings } = await readDocument(text, { ...settings, lang, path })
      const outline = toOutline(headings, settings)
      printer.add({ path, lang, outline })
      if (format === 'tree' && !several && outline.length === 0)
        reporter.note(`${path}: no headings`)
      const linked = format === 'markdown' || format === 'html'
      if (linked && isHtml(language) && headings.some(({ generated }) => generated)) {
        reporter.warn(
          path,
          'some headings have no ID for links to reach; run "tocsmith write" on it',
        )
      }
    }

    await eachSource(inputs, invocation, print, out)
    printer.end?.()
  })
}
