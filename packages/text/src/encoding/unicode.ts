import { succeeds, type Codec } from './codec.js'
import { spliceBytes, spliceUneven } from './splice-bytes.js'

export const utf8: Codec = {
  name: 'utf-8',
  decode: (bytes) => new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes),
  isValid: (bytes) => isValidIn('utf-8', bytes),
  splice(bytes, text, splices) {
    const encode = utf8Encoder()
    return text.includes('\ufffd') && !utf8.isValid(bytes)
      ? spliceUneven(utf8, encode, bytes, text, splices)
      : spliceBytes(bytes, splices, encode, utf8Locator(text))
  },
}

/** Each result lasts until the next call: a new buffer for each short piece takes most of the time. */
function utf8Encoder(): (piece: string) => Uint8Array {
  const encoder = new TextEncoder()
  const buffer = new Uint8Array(512)
  return (piece) => {
    const { read, written } = encoder.encodeInto(piece, buffer)
    return read === piece.length ? buffer.subarray(0, written) : encoder.encode(piece)
  }
}

/** A piece at a time, so as not to hold a second copy of a large text. */
function isValidIn(encoding: string, bytes: Uint8Array): boolean {
  const PIECE = 16_384
  const decoder = new TextDecoder(encoding, { fatal: true })
  return succeeds(() => {
    for (let at = 0; at < bytes.length; at += PIECE) {
      decoder.decode(bytes.subarray(at, at + PIECE), { stream: true })
    }
    decoder.decode()
  })
}

/** From rising offsets in `text` to those in its UTF-8: quicker than encoding it all again. */
function utf8Locator(text: string): (offset: number) => number {
  const wide = /[^\0-\x7f]/g
  let index = -1
  let extra = 0
  function advance(): void {
    if (text.charCodeAt(++index) > 0x7f) return
    wide.lastIndex = index
    index = wide.test(text) ? wide.lastIndex - 1 : Infinity
  }

  advance()
  return (offset) => {
    for (; index < offset; advance()) {
      const unit = text.charCodeAt(index)
      // Each half of a surrogate pair stands for two of its four bytes.
      extra += unit < 0x800 || (unit >= 0xd800 && unit <= 0xdfff) ? 1 : 2
    }
    return offset + extra
  }
}

export function utf16(name: 'utf-16le' | 'utf-16be'): Codec {
  function encode(text: string): Uint8Array {
    const view = new DataView(new ArrayBuffer(text.length * 2))
    for (let index = 0; index < text.length; index++) {
      view.setUint16(index * 2, text.charCodeAt(index), name === 'utf-16le')
    }
    return new Uint8Array(view.buffer)
  }

  return {
    name,
    decode: (bytes) => new TextDecoder(name, { ignoreBOM: true }).decode(bytes),
    isValid: (bytes) => isValidIn(name, bytes),
    // An odd byte at the end stays last, where it cannot shift the units that are added.
    splice: (bytes, _, splices) =>
      spliceBytes(bytes, splices, encode, (offset) => Math.min(offset, bytes.length >> 1) * 2),
  }
}
