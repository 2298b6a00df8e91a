import { matchAt } from '@tocsmith/text'
import { endsLine } from '../syntax/characters.js'
import { readTag } from '../syntax/tags.js'
import type { Cursor } from './cursor.js'

/** What ends an HTML block, with the line that holds it. `blank` and `lone-tag` end at a blank line. */
export type HtmlEnd = 'blank' | 'lone-tag' | '-->' | '?>' | ']]>' | '>' | RegExp

const rawStart = /<(?:pre|script|style|textarea)(?![^\t\n\r >])/iy
const rawEnd = /<\/(?:pre|script|style|textarea)>/gi

/** CommonMark 0.31's block-level elements. */
const blockNames =
  'address|article|aside|base|basefont|blockquote|body|caption|center|col|colgroup|dd|details|' +
  'dialog|dir|div|dl|dt|fieldset|figcaption|figure|footer|form|frame|frameset|h[1-6]|head|header|' +
  'hr|html|iframe|legend|li|link|main|menu|menuitem|nav|noframes|ol|optgroup|option|p|param|' +
  'search|section|summary|table|tbody|td|tfoot|th|thead|title|tr|track|ul'
const blockStart = new RegExp(`</?(?:${blockNames})(?:[\\t\\n\\r >]|/>|$)`, 'iy')

/** How the HTML block that starts at the cursor ends, if one does. */
export function htmlBlockEnd({ text, first, lineEnd }: Cursor): HtmlEnd | undefined {
  if (text.startsWith('<!--', first)) return '-->'
  if (text.startsWith('<?', first)) return '?>'
  if (text.startsWith('<![CDATA[', first)) return ']]>'
  if (matchAt(/<![a-z]/iy, text, first)) return '>'
  if (matchAt(rawStart, text, first)) return rawEnd
  if (matchAt(blockStart, text, first)) return 'blank'
  return isLoneTag(text.slice(first, lineEnd)) ? 'lone-tag' : undefined
}

/** Whether the line opens an element that holds Markdown, as `<div markdown>` does, or closes any. */
export function bordersMarkdown({ text, first, lineEnd }: Cursor): boolean {
  const line = text.slice(first, lineEnd)
  const tag = readTag(line, 0, 'browser')
  if (tag?.kind === 'close') return endsLine(line, tag.end)
  return (tag?.attributes?.get('markdown')?.value ?? '0') !== '0'
}

export function isLoneTag(line: string): boolean {
  const tag = readTag(line, 0, 'strict')
  return !!tag && endsLine(line, tag.end)
}
