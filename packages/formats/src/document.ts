import { assignIds, inFile } from '@tocsmith/core/adapter'
import { resolveSlug } from '@tocsmith/core/internal'
import {
  Lines,
  type Document,
  type Format,
  type Language,
  type Reading,
  type Section,
  type Settings,
  type SourceHeading,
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
  const source = text.startsWith('\ufeff') ? text.slice(1) : text
  const language = requireLanguage(settings, source)
  try {
    const format = formats.get(language) ?? (await load(language))
    const reading = await format.read(source, settings)
    const headings = toSections(source, reading, settings)
    return { source, language, format, settings, headings, titled: reading.titled ?? false }
  } catch (error) {
    throw inFile(settings.path, error)
  }
}

/** Give each heading its ID and its last line. */
export function toSections(source: string, reading: Reading, settings: Settings): Section[] {
  const open: SourceHeading[] = []
  for (const heading of reading.headings) {
    if (heading.contained) heading.endLine ??= heading.line
    if (heading.endLine) continue
    while (open.length > 0 && open.at(-1)!.level >= heading.level) {
      const ended = open.pop()!
      ended.endLine = Math.max(ended.line, (heading.startLine ?? heading.line) - 1)
    }
    open.push(heading)
  }
  if (open.length > 0) {
    const lastLine = reading.lineCount ?? new Lines(source).count
    for (const heading of open) heading.endLine = lastLine
  }
  const { prefix, scope } = settings
  const slug = resolveSlug(settings.slug ?? reading.slug)
  return assignIds(reading.headings, { slug, prefix, scope }, reading) as Section[]
}
