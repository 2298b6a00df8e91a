import { applySplices } from '@tocsmith/core/internal'
import { succeeds, type Codec } from './codec.js'
import { spliceBytes, spliceUneven } from './splice-bytes.js'

export const utf8: Codec = {
  name: 'utf-8',
  decode: (bytes) => new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes),
  isValid: (bytes) => succeeds(() => new TextDecoder('utf-8', { fatal: true }).decode(bytes)),
  splice(bytes, text, splices) {
    const encode = (piece: string): Uint8Array => new TextEncoder().encode(piece)
    return text.includes('\ufffd')
      ? spliceUneven(utf8, encode, bytes, text, splices)
      : encode(applySplices(text, splices))
  },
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
    isValid: (bytes) => succeeds(() => new TextDecoder(name, { fatal: true }).decode(bytes)),
    // An odd byte at the end stays last, where it cannot shift the units that are added.
    splice: (bytes, _, splices) =>
      spliceBytes(bytes, splices, encode, (offset) => Math.min(offset, bytes.length >> 1) * 2),
  }
}
