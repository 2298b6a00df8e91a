import { isMarker } from '@tocsmith/core/adapter'
import type { BlockRule } from './markdown-it.js'

/** The type of the token for a list. Its `content` is HTML. */
export const LIST = 'tocsmith_list'

/** The type of the token for a marker where raw HTML is off. Its `content` is the comment's text. */
export const MARKER = 'tocsmith_marker'

const placeholder = /^(?:\[\[(?:toc|_toc_)\]\]|\[(?:toc|_toc_)\]|\$\{toc\})[ \t]*$/i
const comment = /^<!--((?:(?!-->).)*)-->[ \t]*$/

/** Reads a line that is only `[[toc]]`, or only a marker which markdown-it would print as text. */
export const placeRule: BlockRule = (state, line, _, silent) => {
  // markdown-it keeps a byte order mark as text.
  const mark = line === 0 && state.src.startsWith('\ufeff') ? 1 : 0
  const start = Math.max(mark, state.bMarks[line]! + state.tShift[line]!)
  const first = state.src[start]
  const mayBeMarker = first === '<' && !state.md.options.html
  if (first !== '[' && first !== '$' && !mayBeMarker) return false
  if (state.sCount[line]! - state.blkIndent >= 4) return false

  const text = state.src.slice(start, state.eMarks[line])
  const marker = mayBeMarker ? comment.exec(text)?.[1] : undefined
  if (marker ? !isMarker(marker) : !placeholder.test(text)) return false
  if (silent) return true
  const token = state.push(marker ? MARKER : LIST, '', 0)
  token.content = marker ?? ''
  token.map = [line, line + 1]
  state.line = line + 1
  return true
}
