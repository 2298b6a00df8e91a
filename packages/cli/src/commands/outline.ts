import { invalidOption, toOutline } from '@tocsmith/core/adapter'
import { toFullOutline } from '@tocsmith/core/internal'
import { isHtml, toSettings } from '@tocsmith/formats/internal'
import { flagOf } from '@tocsmith/site/internal'
import { documentOf } from '../files/document.js'
import { eachSource } from '../files/each-source.js'
import { findInputs } from '../files/find.js'
import type { Source } from '../files/source.js'
import { withOutput } from '../files/with-output.js'
import { libraryOptions, orPiped, type Invocation } from '../invocation/invocation.js'
import { pick, type OutlineFormat, type Values } from '../invocation/options.js'
import { printers } from '../print/printers.js'

export async function run(invocation: Invocation): Promise<void> {
  const { values, reporter } = invocation
  const sections = wantsSections(values) ? await import('../sections/headings.js') : undefined
  sections?.checkSectionFlags(values)
  const found = await findInputs(orPiped(invocation), sections && isHtml)
  if (values.stream) return (await import('./outline-stream.js')).streamOutlines(invocation, found)
  const { format = 'tree' } = values
  const createPrinter = await printers[format as OutlineFormat]()
  const settings = toSettings(libraryOptions(invocation))

  await withOutput(invocation, found, async (out, inputs) => {
    const several =
      found.length + reporter.errors > 1 ||
      found.some(({ origin }) => origin === 'folder' || origin === 'glob')
    const printer = createPrinter({ out, values, several })

    async function print(source: Source): Promise<void> {
      const { path, language } = source
      const lang = language.name
      const headings =
        sections?.readSections(source, values) ?? (await documentOf(source, invocation)).headings
      const linked = format === 'markdown' || format === 'html'
      const outline = (linked ? toOutline : toFullOutline)(headings, settings)
      printer.add({ path, lang, outline }, source)
      if (format === 'tree' && !several && outline.length === 0)
        reporter.note(`${path}: no headings`)
      if (
        linked &&
        isHtml(language) &&
        headings.some(({ generated, id, kind }) => generated || (!id && !kind))
      ) {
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

function wantsSections(values: Values): boolean {
  if (values.sections || values.format === 'hashref' || values.format === 'turtle') return true
  const [stray] = Object.entries(pick(values, ['sectioning'])).find(([, value]) => value) ?? []
  if (stray) throw invalidOption(`--${flagOf(stray)} needs --sections`)
  return false
}
