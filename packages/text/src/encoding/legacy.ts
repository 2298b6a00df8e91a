// Node's own TextDecoder reads Windows-1252 as Latin-1, and nothing built in writes a code page.
import { normalizeEncoding, TextDecoder } from '@exodus/bytes/encoding.js'
import { createMultibyteEncoder } from '@exodus/bytes/multi-byte.js'
import { createSinglebyteEncoder } from '@exodus/bytes/single-byte.js'
import { applySplices } from '../splice.js'
import { succeeds, type Codec } from './codec.js'
import { cannotEdit, spliceBytes, spliceUneven } from './splice-bytes.js'

/** The Encoding Standard's name for `label`, if it is one that can be read. */
export function nameOf(label: string): string | undefined {
  const name = normalizeEncoding(label)
  if (name === 'x-user-defined') return 'windows-1252'
  return name && name !== 'replacement' ? name : undefined
}

/** The code page `name`, which the file or the user called `label`. */
export function legacyCodec(name: string, label: string): Codec {
  const multibyte = /^(big5|euc-|gb|iso-2022|shift_jis)/.test(name)
  const encode = multibyte ? createMultibyteEncoder(name) : createSinglebyteEncoder(name)
  const decoder = new TextDecoder(name)
  const decode = (bytes: Uint8Array): string => decoder.decode(bytes)
  // Browsers read ASCII and Latin-1 as Windows-1252, but an XML parser takes them at their word.
  const highest = /ascii/.test(label) ? 0x7f : /(8859.?|latin)1$/.test(label) ? 0xff : Infinity

  function withReferences(text: string): string {
    return text.replace(/\P{ASCII}/gu, (character) => {
      const point = character.codePointAt(0)!
      const held = point <= highest && succeeds(() => decode(encode(character)) === character)
      return held ? character : `&#${point};`
    })
  }

  const codec: Codec = {
    name,
    decode,
    isValid: (bytes) => succeeds(() => new TextDecoder(name, { fatal: true }).decode(bytes)),
    splice(bytes, text, given) {
      const splices = given.map((splice) => ({ ...splice, text: withReferences(splice.text) }))
      if (!multibyte) return spliceBytes(bytes, splices, encode, (offset) => offset)
      if (name !== 'iso-2022-jp') return spliceUneven(codec, encode, bytes, text, splices)
      // Its bytes depend on the escapes before them, so the text can only be written as a whole.
      if (!succeeds(() => isSame(encode(text), bytes))) throw cannotEdit(name)
      return encode(applySplices(text, splices))
    },
  }
  return codec
}

function isSame(a: Uint8Array, b: Uint8Array): boolean {
  return a.length === b.length && a.every((byte, index) => byte === b[index])
}
