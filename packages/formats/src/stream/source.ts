import { TocsmithError } from '@tocsmith/core'

/** Text, bytes, an open file descriptor, or a Node or web stream. */
export type Part = string | Uint8Array | number | AsyncIterable<string | Uint8Array>

/** The parts of an array are read one after another, as one text. */
export type StreamSource = Part | readonly Part[]

interface NodeStream {
  on?(event: 'error', listener: () => void): unknown
  destroy?(): unknown
}

/**
 * Run `read` on the parts of `source`. Its streams are ours from here on: one that fails while it
 * waits for its turn must not crash the process, and none stays open when reading stops early.
 */
export async function* withParts<T>(
  source: StreamSource,
  read: (parts: Part[]) => AsyncIterable<T>,
): AsyncGenerator<T, void> {
  const parts = [source].flat() as Part[]
  const streams = parts.filter(isStream) as NodeStream[]
  for (const stream of streams) stream.on?.('error', () => {})
  try {
    if (!parts.every(isPart)) throw notText()
    yield* read(parts)
  } finally {
    for (const stream of streams) stream.destroy?.()
  }
}

export function notText(): TocsmithError {
  const reason = 'expected a string, a buffer, a stream of either, a file descriptor, or an array'
  return new TocsmithError('invalid-input', reason)
}

function isStream(part: unknown): boolean {
  return Symbol.asyncIterator in Object(part)
}

function isPart(part: unknown): boolean {
  if (typeof part === 'number') return Number.isInteger(part) && part >= 0
  return typeof part === 'string' || part instanceof Uint8Array || isStream(part)
}
