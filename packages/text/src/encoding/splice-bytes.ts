import { TocsmithError } from '@tocsmith/core'
import { bisect } from '../bisect.js'
import { applySplices, inOrder, type Splice } from '../splice.js'
import type { Codec } from './codec.js'

type Encode = (text: string) => Uint8Array

export function concat(parts: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0))
  let position = 0
  for (const part of parts) {
    whole.set(part, position)
    position += part.length
  }
  return whole
}

/** Make the splices in `bytes`. `locate` gets offsets of the text in rising order. */
export function spliceBytes(
  bytes: Uint8Array,
  splices: readonly Splice[],
  encode: Encode,
  locate: (offset: number) => number,
): Uint8Array {
  // No encoding takes over four bytes for a unit of text. Parts to join would take far more memory.
  const room = splices.reduce((sum, { text }) => sum + 4 * text.length, bytes.length)
  const output = new Uint8Array(room)
  let length = 0
  function put(part: Uint8Array): void {
    output.set(part, length)
    length += part.length
  }

  let offset = 0
  let position = 0
  for (const { start, end, text } of inOrder(splices)) {
    if (start < offset) throw new RangeError(`two edits overlap at offset ${start}`)
    put(bytes.subarray(position, locate(start)))
    put(encode(text))
    position = locate((offset = end))
  }
  put(bytes.subarray(position))
  return output.subarray(0, length)
}

/**
 * `spliceBytes` where characters differ in width. Encoding the text again would not do: it loses
 * invalid bytes, and Shift_JIS and Big5 have two codes for some characters.
 */
export function spliceUneven(
  { name, decode }: Codec,
  encode: Encode,
  ...[bytes, text, splices]: Parameters<Codec['splice']>
): Uint8Array {
  let passed = 0
  let position = 0
  const output = spliceBytes(bytes, splices, encode, (offset) => {
    // The longest run of bytes that reads as no more than `count` units; a unit takes 1 to 4.
    const count = offset - passed
    const fits = (end: number): boolean => decode(bytes.subarray(position, end)).length <= count
    const longest = Math.min(position + 4 * count, bytes.length)
    position = bisect(position + count + 1, longest + 1, fits) - 1
    passed = offset
    return position
  })
  // Half a character at the edge of an edit could join up with the byte that now follows it.
  if (decode(output) !== applySplices(text, splices)) throw cannotEdit(name)
  return output
}

export function cannotEdit(encoding: string): TocsmithError {
  const reason = `editing this ${encoding} text would change other bytes; save the file as UTF-8`
  return new TocsmithError('invalid-input', reason)
}
