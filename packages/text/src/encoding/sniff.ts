import type { Codec } from './codec.js'
import { utf16, utf8 } from './unicode.js'

/** As much of a file as Git reads to tell text from binary data. */
export const SAMPLE = 8000

/** The encoding that a byte order mark states, and the mark's length. */
export function readMark([a, b, c]: Uint8Array): [Codec, number] | undefined {
  if (a === 0xef && b === 0xbb && c === 0xbf) return [utf8, 3]
  if (a === 0xff && b === 0xfe) return [utf16('utf-16le'), 2]
  return a === 0xfe && b === 0xff ? [utf16('utf-16be'), 2] : undefined
}

/**
 * UTF-16 with no mark shows in the zero bytes of its spaces, line ends and markup, which text in
 * any script has. A stray zero byte in other text does not pass for that.
 */
export function sniffUtf16(bytes: Uint8Array): Codec | undefined {
  const sample = bytes.subarray(0, SAMPLE)
  if (bytes.length % 2 === 1 || !sample.includes(0)) return undefined
  const readings = [utf16('utf-16le'), utf16('utf-16be')].map((codec) => {
    const text = codec.decode(sample)
    // Not letters: with its bytes swapped, the common 一 is an N.
    return { codec, text, signs: count(text, /[\t\n\r #<=>]/g) }
  })
  const { codec, text } = readings.sort((a, b) => b.signs - a.signs)[0]!
  const ascii = count(text, /[\t\n\r -~]/g)
  // The sample may end in the middle of a surrogate pair.
  const clean = count(text, controls) === 0 && !text.slice(0, -1).includes('\ufffd')
  return clean && ascii >= Math.max(2, text.length / 50) ? codec : undefined
}

/** Whether `text` is binary data. Compressed data may lack a zero, but a tenth of it is controls. */
export function isBinary(text: string, valid: boolean): boolean {
  const sample = text.slice(0, SAMPLE)
  return sample.includes('\0') || (!valid && count(sample, controls) > 2 + sample.length / 50)
}

/**
 * Whether `text`, read as UTF-8 from invalid bytes, is UTF-8 with a stray byte or two. A code page
 * forms far fewer valid sequences by chance than invalid ones.
 */
export function isMostlyUtf8(text: string): boolean {
  let balance = 0
  for (let index = 0; index < text.length; index++) {
    const unit = text.charCodeAt(index)
    if (unit > 0x7f) balance += unit === 0xfffd ? -3 : 1
  }
  return balance >= 0
}

/** Leaves out those that text has: white space, backspace, escape and DOS's end of file. */
// eslint-disable-next-line no-control-regex -- control characters are what it looks for
const controls = /[\0-\x07\x0e-\x19\x1c-\x1f]/g

function count(text: string, pattern: RegExp): number {
  return text.match(pattern)?.length ?? 0
}
