import { TocsmithError } from '@tocsmith/core'
import { applySplices, isXhtmlPath, type Splice } from '@tocsmith/text'
import { decodeFile } from '@tocsmith/text/encoding'
import { warn, type Job } from './reader.js'

/** A file's contents as text. */
export interface Contents {
  text: string
  /** Set `file.contents` to what it was with `splices` made, in the same type and encoding. */
  write(splices: readonly Splice[]): void
}

/** Nothing for binary data. */
export async function openContents(
  job: Job,
  encoding: string | undefined,
  xml = isXhtmlPath(job.name),
): Promise<Contents | undefined> {
  const { file } = job
  const contents: unknown = file.contents
  // Metalsmith asks for a Buffer, but some plugins leave a string, and it writes those too.
  if (typeof contents === 'string') {
    return {
      text: contents,
      write: (splices) => void Object.assign(file, { contents: applySplices(contents, splices) }),
    }
  }
  if (!(contents instanceof Uint8Array)) {
    const reason = '"contents" must be a Buffer or a string; check the plugins before this one'
    throw new TocsmithError('invalid-input', reason)
  }

  const decoded = await decodeFile(contents, { encoding, declared: xml ? 'xml' : 'html' })
  if (!decoded) return undefined
  if (decoded.guessed || decoded.malformed) {
    const problem = decoded.guessed
      ? 'not UTF-8, so read as Windows-1252'
      : `not valid ${decoded.encoding}`
    warn(job, `${problem}; set the option "encoding" to the one that it has`)
  }
  return {
    text: decoded.text,
    write(splices) {
      const bytes = decoded.edit(splices)
      file.contents = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length)
    },
  }
}
