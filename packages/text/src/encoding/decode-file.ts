import type { Splice } from '../splice.js'
import type { Codec } from './codec.js'
import { declaredLabels } from './declaration.js'
import { codecFor, findCodec } from './labels.js'
import { isBinary, isMostlyUtf8, readMark, SAMPLE, sniffUtf16 } from './sniff.js'
import { concat } from './splice-bytes.js'
import { utf8 } from './unicode.js'

export interface DecodeOptions {
  /** A label such as `shift_jis`. Only a byte order mark and evident UTF-16 outrank it. */
  encoding?: string
  /** Obey what the file declares: `<meta charset>` in HTML, and only the XML declaration in XML. */
  declared?: 'html' | 'xml'
}

export interface DecodedFile {
  /** Without the byte order mark. Line ends are as they came. */
  text: string
  /** The Encoding Standard's name, in lower case. */
  encoding: string
  /** The bytes are not UTF-8 and declare nothing, so they were read as Windows-1252. */
  guessed: boolean
  /** Some bytes are invalid in `encoding`, and read as U+FFFD. */
  malformed: boolean
  /**
   * The file with `splices`, at offsets into `text`, made and every other byte kept. A character
   * that the encoding lacks is written as a numeric character reference.
   */
  edit(splices: readonly Splice[]): Uint8Array
}

/** Read a file's bytes as text, or return nothing if they are binary data. */
export async function decodeFile(
  bytes: Uint8Array,
  { encoding, declared }: DecodeOptions = {},
): Promise<DecodedFile | undefined> {
  const given = encoding === undefined ? undefined : await codecFor(encoding)
  const [marked, markLength = 0] = readMark(bytes) ?? []
  const body = bytes.subarray(markLength)

  let codec = marked ?? sniffUtf16(body) ?? given
  // Saves decoding a large image or archive only to refuse it.
  if (!codec && body.subarray(0, SAMPLE).includes(0)) return undefined
  let text = (codec ?? utf8).decode(body)
  if (!codec && declared) {
    codec = await declaredCodec(text, declared)
    if (codec && codec !== utf8) text = codec.decode(body)
  }
  const valid = !text.includes('\ufffd') || (codec ?? utf8).isValid(body)
  if (isBinary(text, valid)) return undefined

  const guessed = !codec && !valid && !isMostlyUtf8(text)
  const used = codec ?? (guessed ? await codecFor('windows-1252') : utf8)
  if (guessed) text = used.decode(body)
  return {
    text,
    encoding: used.name,
    guessed,
    malformed: !valid && !guessed,
    edit(splices) {
      if (splices.length === 0) return bytes
      const edited = used.splice(body, text, splices)
      return marked ? concat([bytes.subarray(0, markLength), edited]) : edited
    },
  }
}

async function declaredCodec(text: string, rules: 'html' | 'xml'): Promise<Codec | undefined> {
  for (const label of declaredLabels(text, rules)) {
    const codec = await findCodec(label)
    // A declaration that could be read as ASCII is not in UTF-16, whatever it says.
    if (codec) return codec.name.startsWith('utf-16') ? utf8 : codec
  }
  // XML never guesses.
  return rules === 'xml' ? utf8 : undefined
}
