import { invalidOption } from '@tocsmith/core/adapter'
import type { Codec } from './codec.js'
import { utf16, utf8 } from './unicode.js'

/** Names from Windows, Python and Node that the Encoding Standard lacks. */
const aliases: Record<string, string> = {
  cp932: 'shift_jis',
  cp936: 'gbk',
  cp949: 'euc-kr',
  cp950: 'big5',
  'latin-1': 'latin1',
  macroman: 'macintosh',
  utf16: 'utf-16le',
  utf16be: 'utf-16be',
  utf16le: 'utf-16le',
}

/** The codec that `label` names, if any. Only a label other than UTF-8 loads the code pages. */
export async function findCodec(label: string): Promise<Codec | undefined> {
  let key = label.trim().toLowerCase()
  if (key === 'utf-8' || key === 'utf8') return utf8
  if (Object.hasOwn(aliases, key)) key = aliases[key]!
  const { legacyCodec, nameOf } = await import('./legacy.js')
  const name = nameOf(key)
  if (name === 'utf-16le' || name === 'utf-16be') return utf16(name)
  return name === 'utf-8' ? utf8 : name ? legacyCodec(name, key) : undefined
}

export async function codecFor(label: string): Promise<Codec> {
  const codec = await findCodec(label)
  if (codec) return codec
  const examples = 'utf-8, utf-16le, windows-1252, iso-8859-2, shift_jis or gbk'
  throw invalidOption(`unknown encoding "${label}"; use a name such as ${examples}`)
}

/** Refuse a label that names no encoding, before any file is read. */
export async function checkEncoding(label: string): Promise<void> {
  await codecFor(label)
}
