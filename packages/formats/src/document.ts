import { assignIds, inFile } from '@tocsmith/core/adapter'
import { assignHostedIds, resolveSlug } from '@tocsmith/core/internal'
import {
  endSections,
  Lines,
  withoutBom,
  type Document,
  type Format,
  type Language,
  type Reading,
  type Section,
  type Settings,
} from '@tocsmith/text'
import type { OutlineSettings } from './options.js'
import { requireLanguage } from './registry.js'

/** Asking Node for a module that it already has still takes longer than reading a README. */
const formats = new WeakMap<Language, Format>()

async function load(language: Language): Promise<Format> {
  const format = await language.load()
  formats.set(language, format)
  return format
}

export async function readDocument(text: string, settings: OutlineSettings): Promise<Document> {
  const source = withoutBom(text)
  const language = requireLanguage(settings, source)
  try {
    const format = formats.get(language) ?? (await load(language))
    const reading = await format.read(source, settings)
    const headings = toSections(source, reading, settings)
    const { titled = false, warnings, parsed } = reading
    return { source, language, format, settings, headings, titled, warnings, parsed }
  } catch (error) {
    throw inFile(settings.path, error)
  }
}

/** Read another `text` in the language of `document`, and with its settings. */
export function readLike({ settings, language }: Document, text: string): Promise<Document> {
  return readDocument(text, { ...settings, lang: language.name })
}

/** Give each heading its ID and its last line. */
function toSections(source: string, reading: Reading, settings: Settings): Section[] {
  endSections(reading.headings, () => reading.lineCount ?? new Lines(source).count)
  const { prefix, reserved, scope } = settings
  const slug = resolveSlug(settings.slug ?? reading.slug)
  const options = { slug, prefix, reserved, scope }
  if (reading.hosted) return assignHostedIds(reading.headings, options) as Section[]
  return assignIds(reading.headings, options, reading) as Section[]
}
