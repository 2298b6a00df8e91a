import { invalidOption } from '@tocsmith/core/adapter'
import { toSettings } from '@tocsmith/formats/internal'
import { readEntries, unstreamable, type Doubt } from '@tocsmith/formats/internal/stream'
import type { Input } from '../files/find.js'
import { unknownLanguage, warnOfEncoding } from '../files/source.js'
import { withOpened } from '../files/stream-input.js'
import { libraryOptions, type Invocation } from '../invocation/invocation.js'
import { withOutput } from '../files/with-output.js'
import { startRows } from '../print/data.js'

/** `tocsmith outline --stream`: rows as they are read, from inputs of any size. */
export async function streamOutlines(invocation: Invocation, found: Input[]): Promise<void> {
  const { values, layers, reporter, rules } = invocation
  const { format = 'ndjson', lang, encoding } = values
  if (format !== 'ndjson' && format !== 'csv') {
    throw invalidOption(`--stream prints rows; use --format ndjson or csv, not ${format}`)
  }
  // Only as flags: the configuration has them for the runs that are not streamed.
  const refused = unstreamable.find((name) => name in layers.at(-1)!.values)
  if (refused) throw invalidOption(`--${refused} needs the whole text; leave it or --stream out`)
  const settings = { ...toSettings(libraryOptions(invocation)), lang, encoding }

  await withOutput(invocation, found, async (out, inputs) => {
    const toLine = startRows(format, out)
    for (const input of inputs) {
      if (out.closed) break
      const { path } = input
      const doubt = (facts: Doubt): void => warnOfEncoding(facts, path, reporter)
      try {
        await withOpened(input, async (parts) => {
          for await (const batch of readEntries(parts, { ...settings, path, doubt })) {
            const lang = batch.language.name
            out.write(
              batch.entries.map((entry) => `${toLine({ path, lang, ...entry })}\n`).join(''),
            )
            if (out.closed) break
          }
        })
      } catch (error) {
        const { code } = error as { code?: string }
        if (code === 'invalid-option' || out.closed) throw error
        reporter.error(code === 'unknown-language' ? unknownLanguage(path, rules) : error)
      }
    }
  })
}
