// The text that a caller hands in.
import { TocsmithError } from '@tocsmith/core'

/** Refuse bytes and the like. `taker` starts the message: `outline takes the text`. */
export function checkSource(source: unknown, taker: string, file?: string): void {
  if (typeof source === 'string') return
  throw new TocsmithError('invalid-input', `${taker} as a string; decode bytes first`, { file })
}

/** `text` without a byte order mark. */
export function withoutBom(text: string): string {
  return text.startsWith('\ufeff') ? text.slice(1) : text
}
