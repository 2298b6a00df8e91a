// HTML's character references. They are apart from inline.ts, as their table is slow to load.
import { decodeHTMLStrict } from 'entities'
import type { Rule } from './inline.js'

export const characterReference: Rule = [/&#?\w+;/y, ([written]) => decodeHTMLStrict(written)]

/** The character that HTML calls `name`, if it has one. */
export function namedCharacter(name: string): string | undefined {
  const character = decodeHTMLStrict(`&${name};`)
  return character === `&${name};` ? undefined : character
}
