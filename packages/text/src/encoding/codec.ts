import type { Splice } from '../splice.js'

/** One encoding. The bytes that it is given hold no byte order mark. */
export interface Codec {
  /** The Encoding Standard's name, in lower case. */
  name: string
  /** Invalid bytes read as U+FFFD. */
  decode(bytes: Uint8Array): string
  isValid(bytes: Uint8Array): boolean
  /** `bytes`, which read as `text`, with the splices made and every other byte kept. */
  splice(bytes: Uint8Array, text: string, splices: readonly Splice[]): Uint8Array
}

/** For the calls that refuse bad input only by throwing. */
export function succeeds(attempt: () => unknown): boolean {
  try {
    return attempt() !== false
  } catch {
    return false
  }
}
