import { withoutBom } from '@tocsmith/text'
import { read } from 'node:fs'
import { promisify } from 'node:util'
import { Decoder, type Decoding } from './decoder.js'
import { notText, type Part } from './source.js'

/** Larger chunks are cut, so that few entries wait for the reader at any time. */
const PIECE = 65_536

type Chunks = Iterable<string | Uint8Array> | AsyncIterable<string | Uint8Array>

/** The text of `parts` in small pieces, with no byte order marks. */
export async function* textsOf(parts: Part[], decoding: Decoding): AsyncGenerator<string, void> {
  for (const chunks of toFiles(parts)) {
    let atStart = true
    for await (const text of decode(chunks, decoding)) {
      if (!text) continue
      yield atStart ? withoutBom(text) : text
      atStart = false
    }
  }
}

/** Each part has an encoding of its own, but buffers in a row may cut a character in two. */
function toFiles(parts: Part[]): Chunks[] {
  const files: Chunks[] = []
  for (const [index, part] of parts.entries()) {
    if (typeof part === 'number') files.push(readDescriptor(part))
    else if (typeof part === 'string') files.push([part])
    else if (!(part instanceof Uint8Array)) files.push(part)
    else if (parts[index - 1] instanceof Uint8Array) (files.at(-1) as Uint8Array[]).push(part)
    else files.push([part])
  }
  return files
}

async function* decode(chunks: Chunks, decoding: Decoding): AsyncGenerator<string, void> {
  let decoder: Decoder | undefined
  for await (const chunk of chunks) {
    if (typeof chunk === 'string') {
      if (decoder) yield await decoder.end()
      decoder = undefined
      for (let at = 0; at < chunk.length; at += PIECE) yield chunk.slice(at, at + PIECE)
    } else if (chunk instanceof Uint8Array) {
      decoder ??= new Decoder(decoding)
      for (let at = 0; at < chunk.length; at += PIECE) {
        yield await decoder.write(chunk.subarray(at, at + PIECE))
      }
    } else throw notText()
  }
  if (decoder) yield await decoder.end()
}

/** From the current position. A read stream would close the descriptor when it is destroyed. */
async function* readDescriptor(descriptor: number): AsyncGenerator<Uint8Array, void> {
  for (;;) {
    const buffer = Buffer.allocUnsafe(PIECE)
    const { bytesRead } = await promisify(read)(descriptor, buffer, 0, PIECE, null)
    if (bytesRead === 0) return
    yield buffer.subarray(0, bytesRead)
  }
}
