import { TocsmithError } from '@tocsmith/core'
import { Lines } from './lines.js'

const string = /"(?:[^"\\\n]|\\.)*"/.source
const comments = RegExp(`${string}|//.*|/\\*[^]*?\\*/`, 'g')
const lastCommas = RegExp(`${string}|,(?=\\s*[\\]}])`, 'g')

/** Spaces in place of what is not a string, so that an error keeps its position. */
const blank = (found: string): string => (found[0] === '"' ? found : found.replace(/\S/g, ' '))

/** JSON as people write it, with comments and with a comma after the last item. */
export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text.replace(comments, blank).replace(lastCommas, blank))
  } catch (error) {
    const { message } = error as Error
    const line = lineOfJsonError(text, error)
    const reason = `not valid JSON: ${message.replace(/( in JSON)? at position \d+.*/, '')}`
    throw new TocsmithError('invalid-input', reason, { line })
  }
}

/** The line of `text` at which `JSON.parse` threw `error`, if its message tells. */
export function lineOfJsonError(text: string, error: unknown): number | undefined {
  const offset = /at position (\d+)/.exec((error as Error).message)?.[1]
  return offset === undefined ? undefined : new Lines(text).locate(Number(offset)).line
}
