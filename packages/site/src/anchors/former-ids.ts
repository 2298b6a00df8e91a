import { fatesOf } from '@tocsmith/core/internal'
import { readTargets } from '@tocsmith/formats/internal'
import type { Document, Section } from '@tocsmith/text'
import { passagesOf } from './compare-page.js'

/** The IDs that `heading` had in `old`, an earlier version of its page, and that the page now lacks. */
export async function formerIds(
  heading: Section,
  document: Document,
  old: Document,
): Promise<string[]> {
  const ids = (await readTargets(document))?.ids ?? new Set()
  const isLost = (id: string): boolean => !!id && !ids.has(id)
  const before = { passages: passagesOf(old) }
  if (!before.passages.some(({ id, aliases }) => [id, ...aliases].some(isLost))) return []
  const now = { passages: passagesOf(document) }
  return fatesOf(new Map([[before, now]]), [now])
    .filter(({ match }) => match?.passage.id === heading.id)
    .flatMap(({ passage }) => [passage.id, ...passage.aliases])
    .filter(isLost)
}
