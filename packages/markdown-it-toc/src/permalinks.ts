import { toHref, type Identified } from '@tocsmith/core/adapter'
import { buildPermalink, type PermalinkOptions } from '@tocsmith/html-rules'
import { createHtml } from './html.js'
import { createToken, type CoreState, type Token } from './markdown-it.js'
import type { TokenHeading } from './read.js'
import { toPieces } from './title.js'

/** Give a heading that readers can see a link to itself, unless it has one. */
export function addPermalink(
  state: CoreState,
  heading: Identified<TokenHeading>,
  options: PermalinkOptions,
): void {
  const { id, text, index, unreachable } = heading
  const title = state.tokens[index! + 1]?.children
  if (!title || !text || unreachable) return
  const links = linksIn(title)
  if (links.some((href) => href === `#${id}` || href === toHref(id))) return

  // As raw HTML, the sign is no text to a plugin that reads the title after us.
  const raw = (html: string): Token => createToken(state, 'html_inline', html)
  if (options.position === 'wrap' && links.length === 0) {
    const { html } = buildPermalink(heading, options, createHtml, [])
    title.unshift(raw(html.slice(0, -'</a>'.length)))
    title.push(raw('</a>'))
    return
  }
  const { html } = buildPermalink(heading, options, createHtml)
  if (options.position === 'prepend') title.unshift(raw(`${html} `))
  else title.push(raw(` ${html}`))
}

/** The `href` of each `<a>` in `title`. */
function linksIn(title: readonly Token[]): (string | undefined)[] {
  if (title.length === 1) return []
  return toPieces(title).flatMap((piece) =>
    piece.kind === 'open' && piece.name === 'a' ? [piece.attributes.href] : [],
  )
}
