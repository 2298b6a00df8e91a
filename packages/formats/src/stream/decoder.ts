import { isAscii } from 'node:buffer'
import { StringDecoder } from 'node:string_decoder'
import { TocsmithError } from '@tocsmith/core'
import { decodeFile, type DecodedFile, type DecodeOptions } from '@tocsmith/text/encoding'

/** The most that is held back to tell the encoding from. */
const SAMPLE = 65_536

export type Doubt = Pick<DecodedFile, 'encoding' | 'guessed' | 'malformed'>

export interface Decoding extends DecodeOptions {
  /** Hears once that the bytes may be misread, in the terms of `decodeFile`. */
  doubt?(facts: Doubt): void
}

/**
 * Decodes chunks as `decodeFile` does a whole file. ASCII tells nothing, so the encoding stays open
 * until the first lines that hold anything else.
 */
export class Decoder {
  readonly #options: Decoding
  #held: Buffer = Buffer.alloc(0)
  #started = false
  #doubted = false
  #decoder: ChunkDecoder | undefined

  constructor(options: Decoding) {
    this.#options = options
  }

  async write(chunk: Uint8Array): Promise<string> {
    if (this.#decoder) return this.#decode(chunk)
    this.#held = Buffer.concat([this.#held, chunk])
    return this.#release(this.#sampleSize())
  }

  async end(): Promise<string> {
    const text = this.#decoder ? '' : await this.#release(this.#held.length)
    return this.#decoder ? text + this.#decode() : text
  }

  /** A sample ends with a line where it can, since half a character would look like a code page. */
  #sampleSize(): number {
    const held = this.#held
    const full = held.length >= SAMPLE
    if (this.#options.declared && !full) return 0
    const size = Math.max(held.lastIndexOf(0x0a), held.lastIndexOf(0x0d)) + 1
    if (size > 0 || !full) return size
    return held.findLastIndex((byte) => byte < 0x80) + 1 || held.length
  }

  async #release(size: number): Promise<string> {
    if (size === 0) return ''
    const { encoding, declared } = this.#options
    let sample = this.#held.subarray(0, size)
    const mayBeUtf16 = !this.#started && sample.includes(0)
    this.#started = true
    if (!encoding && !declared && !mayBeUtf16 && isAscii(sample)) {
      this.#held = this.#held.subarray(size)
      return sample.toString('latin1')
    }
    if (mayBeUtf16 && size % 2 === 1) sample = Buffer.concat([sample], size + 1)
    const file = await decodeFile(sample, { encoding, declared })
    if (!file) throw new TocsmithError('invalid-input', 'binary data, not text; leave it out')
    if (file.guessed) this.#doubt(file.encoding, true)
    this.#decoder = await decoderFor(file.encoding)
    return this.#decode(this.#held)
  }

  #decode(bytes?: Uint8Array): string {
    const text = this.#decoder!.decode(bytes, { stream: !!bytes })
    if (!this.#doubted && text.includes('\ufffd')) {
      // The character may also be in the file, validly encoded.
      const spelled = bytes && Buffer.from(bytes).includes('\ufffd')
      if (!spelled) this.#doubt(this.#decoder!.encoding, false)
    }
    return text
  }

  #doubt(encoding: string, guessed: boolean): void {
    this.#doubted = true
    this.#options.doubt?.({ encoding, guessed, malformed: !guessed })
  }
}

interface ChunkDecoder {
  encoding: string
  decode(bytes: Uint8Array | undefined, options: { stream: boolean }): string
}

/** Node's own TextDecoder is slow on a stream of UTF-8, and reads Windows-1252 as Latin-1. */
async function decoderFor(encoding: string): Promise<ChunkDecoder> {
  if (encoding !== 'utf-8') {
    return new (await import('@exodus/bytes/encoding.js')).TextDecoder(encoding)
  }
  const utf8 = new StringDecoder()
  return { encoding, decode: (bytes) => (bytes ? utf8.write(bytes) : utf8.end()) }
}
