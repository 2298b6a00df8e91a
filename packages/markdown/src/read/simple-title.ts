import type { Inline } from '@tocsmith/core'
import type { Label } from './label.js'

/** Words and code in single backticks, with single spaces between, and no other markup. */
const simple = /^(?:[^\\`*_~[<&{\0\s]| (?! )|`[^`\0\s](?:[^`\0\s]| (?![ `]))*`(?!`))*$/

/** The pattern keeps a step for each character, so it is not for titles of any length. */
const MAX_LENGTH = 1000

/** The label of a title that needs no inline parser, as nearly all do not. */
export function simpleLabel(source: string): Label | undefined {
  if (source.length > MAX_LENGTH || !simple.test(source)) return undefined
  let open = source.indexOf('`')
  if (open < 0) return { text: source, content: undefined }
  // A bare URL would swallow a backtick.
  if (/:\/\/|www\./i.test(source)) return undefined

  const content: Inline[] = []
  let text = ''
  let at = 0
  for (; open >= 0; open = source.indexOf('`', at)) {
    const words = source.slice(at, open)
    at = source.indexOf('`', open + 1) + 1
    const code = source.slice(open + 1, at - 1)
    if (words) content.push(words)
    content.push({ tag: 'code', children: [code] })
    text += words + code
  }
  if (at < source.length) content.push(source.slice(at))
  return { text: text + source.slice(at), content }
}
