import { TocsmithError } from '@tocsmith/core'
import { inFile } from '@tocsmith/core/adapter'
import type { Language, SourceHeading } from '@tocsmith/text'
import { checkEncoding } from '@tocsmith/text/encoding'
import type { OutlineSettings } from '../options.js'
import { findLanguage, requireLanguage } from '../registry.js'
import type { Decoding, Doubt } from './decoder.js'
import { LineSplitter, MAX_HELD } from './line-splitter.js'
import type { Part } from './source.js'
import { textsOf } from './texts.js'

/** The headings of one piece of input. A promise for each heading would cost more than reading. */
export interface Batch {
  language: Language
  headings: SourceHeading[]
  /** The whole text, for a format that cannot be read by lines. */
  source?: string
}

export interface StreamSettings extends OutlineSettings, Omit<Decoding, 'declared'> {
  /** For a caller that has looked it up already. */
  language?: Language
}

export async function* readBatches(
  parts: Part[],
  settings: StreamSettings,
): AsyncGenerator<Batch, void> {
  const named = settings.language ?? (settings.lang ? requireLanguage : findLanguage)(settings)
  const { encoding, doubt = (facts) => warn(facts, settings.path) } = settings
  if (encoding !== undefined) await checkEncoding(encoding)
  const texts = textsOf(parts, { encoding, doubt, declared: named?.declaresEncoding })
  try {
    let source = named ? '' : await readShebang(texts)
    const language = named ?? requireLanguage(settings, source)
    const format = await language.load()

    if (!format.lineReader) {
      for await (const text of texts)
        if ((source += text).length > MAX_HELD) throw tooLong(language)
      yield { language, source, headings: (await format.read(source, settings)).headings }
      return
    }

    const found: SourceHeading[] = []
    const lines = new LineSplitter(format.lineReader((heading) => found.push(heading), settings))
    lines.write(source)
    for await (const text of texts) {
      lines.write(text)
      if (found.length > 0) yield { language, headings: found.splice(0) }
    }
    lines.end()
    yield { language, headings: found }
  } catch (error) {
    throw inFile(settings.path, error)
  } finally {
    await texts.return()
  }
}

function warn({ encoding, guessed }: Doubt, path = 'a stream'): void {
  const reading = guessed
    ? 'not UTF-8, so read as Windows-1252'
    : `read as ${encoding}, with invalid bytes`
  process.emitWarning(`${path}: ${reading}; if that is wrong, set "encoding"`, 'TocsmithWarning')
}

/** As much of the start as the registry looks at. */
async function readShebang(texts: AsyncIterator<string>): Promise<string> {
  let start = ''
  while (start.length < 256 && !/[\r\n]/.test(start)) {
    const next = await texts.next()
    if (next.done) break
    start += next.value
  }
  return start
}

function tooLong({ title }: Language): TocsmithError {
  const reason = `${title} is read whole, and this is over the limit of 128 Mi characters; split it`
  return new TocsmithError('limit-exceeded', reason)
}
