import { escapeHtml, type Identified } from '@tocsmith/core/adapter'
import {
  permalinkPosition,
  withPermalinkDefaults,
  type PermalinkOptions,
} from '@tocsmith/html-rules'
import { hrefOf } from './href.js'
import { createToken, type CoreState, type Token } from './markdown-it.js'
import { classOf } from './nav.js'
import type { TokenHeading } from './read.js'
import { toPieces } from './title.js'

/** Give each heading that has words a link to itself, unless it has one. */
export function addPermalinks(
  state: CoreState,
  headings: readonly Identified<TokenHeading>[],
  options: PermalinkOptions,
): void {
  const { symbol, label, className } = withPermalinkDefaults(options)
  const linkStart = `<a${classOf(className)} href="`
  const sign = `<span aria-hidden="true">${escapeHtml(symbol)}</span>`
  // As raw HTML, the sign is no text to a plugin that reads the title after us.
  const raw = (html: string): Token => createToken(state, 'html_inline', html)

  for (const { id, text, title, unreachable } of headings) {
    if (!title || !text || unreachable) continue
    const position = permalinkPosition(id, linksIn(title), options)
    if (!position) continue
    const start = `${linkStart}${hrefOf(id)}"`
    if (position === 'wrap') {
      title.unshift(raw(`${start}>`))
      title.push(raw('</a>'))
      continue
    }
    const link = `${start} aria-label="${escapeHtml(label(text))}">${sign}</a>`
    if (position === 'prepend') title.unshift(raw(`${link} `))
    else title.push(raw(` ${link}`))
  }
}

/** The `href` of each `<a>` in `title`. */
function linksIn(title: readonly Token[]): (string | undefined)[] {
  if (!title.some(({ type }) => type === 'link_open' || type === 'html_inline')) return []
  return toPieces(title).flatMap((piece) =>
    piece.kind === 'open' && piece.name === 'a' ? [piece.attributes.href] : [],
  )
}
