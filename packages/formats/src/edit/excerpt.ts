import { collapseSpace } from '@tocsmith/core/internal'
import type { Span } from '@tocsmith/text'

const MAX_LENGTH = 60

/** The start of a span's text, short enough for a message. */
export function excerpt(source: string, { start, end }: Span): string {
  const text = collapseSpace(source.slice(start, Math.min(end, start + MAX_LENGTH)))
  return end - start > MAX_LENGTH ? `${text}…` : text
}
