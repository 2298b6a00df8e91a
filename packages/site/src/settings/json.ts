import { TocsmithError } from '@tocsmith/core'
import { Lines } from '@tocsmith/text'

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch (error) {
    const { message } = error as Error
    const offset = /at position (\d+)/.exec(message)?.[1]
    const line = offset === undefined ? undefined : new Lines(text).locate(Number(offset)).line
    const reason = `not valid JSON: ${message.replace(/( in JSON)? at position \d+.*/, '')}`
    throw new TocsmithError('invalid-input', reason, { line })
  }
}
