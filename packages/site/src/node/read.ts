import { closeSync, fstatSync, openSync, readSync, type Stats } from 'node:fs'
import { TocsmithError } from '@tocsmith/core'
import type { Language } from '@tocsmith/text'
import { decodeFile, type DecodedFile, type DecodeOptions } from '@tocsmith/text/encoding'
import { systemError } from './system-error.js'

const MAX_FILE_SIZE = 128 * 1024 * 1024

export interface Contents {
  bytes: Buffer
  /** The file as it was when read. Absent for standard input. */
  stats?: Stats
}

export function readBytes(path: string): Contents {
  let descriptor: number | undefined
  try {
    descriptor = openSync(path, 'r')
    const stats = fstatSync(descriptor)
    checkSize(stats.size, path)
    return { bytes: readToEnd(descriptor, stats.size, path), stats }
  } catch (error) {
    throw systemError(error, 'read', path)
  } finally {
    if (descriptor !== undefined) closeSync(descriptor)
  }
}

/** A pipe states no size, and a file may grow. */
function readToEnd(descriptor: number, expected: number, path: string): Buffer {
  let bytes = Buffer.allocUnsafe(expected + 1)
  let size = 0
  for (let added; (added = readSync(descriptor, bytes, size, bytes.length - size, null)) > 0;) {
    checkSize((size += added), path)
    // The read had room for a byte more, so this is the end.
    if (size === expected) break
    if (size === bytes.length) bytes = Buffer.concat([bytes], Math.max(size * 2, 65_536))
  }
  return bytes.subarray(0, size)
}

export async function readStandardInput(name: string): Promise<Contents> {
  const chunks: Buffer[] = []
  let size = 0
  try {
    for await (const chunk of process.stdin) {
      checkSize((size += chunk.length), name)
      chunks.push(chunk)
    }
  } catch (error) {
    throw systemError(error, 'read', name)
  }
  return { bytes: Buffer.concat(chunks) }
}

function checkSize(size: number, path: string): void {
  if (size <= MAX_FILE_SIZE) return
  const reason = 'larger than the file size limit of 128 MiB; split it, or outline it with --stream'
  throw new TocsmithError('limit-exceeded', reason, { file: path })
}

export async function decode(
  bytes: Uint8Array,
  path: string,
  options?: DecodeOptions,
): Promise<DecodedFile> {
  const file = await decodeFile(bytes, options)
  if (file) return file
  throw new TocsmithError('invalid-input', 'binary data, not text; leave it out', { file: path })
}

/** For a file that is not a document, such as the configuration. */
export async function readText(path: string): Promise<string> {
  const { text, guessed, malformed } = await decode(readBytes(path).bytes, path)
  // A misread pattern would match nothing, and say nothing.
  if (!guessed && !malformed) return text
  throw new TocsmithError('invalid-input', 'not UTF-8; save it as UTF-8', { file: path })
}

/** `decode`, obeying the file's own declaration if its language has such a thing. */
export function decodeAs(
  language: Language | undefined,
  bytes: Uint8Array,
  path: string,
  encoding?: string,
): Promise<DecodedFile> {
  return decode(bytes, path, { encoding, declared: language?.declaresEncoding })
}
