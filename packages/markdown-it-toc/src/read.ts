import { isMarker, type Heading } from '@tocsmith/core/adapter'
import { codeDepthAfter, isSkip } from '@tocsmith/core/internal'
import {
  htmlTokens,
  idsOfTag,
  insideHeading,
  isBlank,
  isHeadingTag,
  isOmit,
  labelOf,
} from '@tocsmith/html-rules/tokens'
import { attributeOf, type CoreState, type Token } from './markdown-it.js'
import type { Settings } from './options.js'
import { LIST, MARKER } from './place-rule.js'
import { anchorText, readTitle } from './title.js'

export interface TokenHeading extends Heading {
  /** Its `heading_open`. A heading in raw HTML has neither this nor `title`. */
  token?: Token
  title?: Token[]
  /** It stands in a quote, a list or a footnote, so it neither starts nor ends a section. */
  contained?: boolean
}

/** The place of a token. */
export interface Position {
  index: number
  /** How many headings come before it. */
  headingsBefore: number
}

export interface Marker extends Position {
  comment: string
  /** The offset after the comment in its token's content. */
  end: number
}

export interface Document {
  headings: TokenHeading[]
  /** Each `[[toc]]`. */
  placeholders: Position[]
  markers: Marker[]
  /** The IDs of the page's other elements. Under `compat`, they are not sought. */
  taken: string[]
  /** A comment asks for no list at the markers. */
  skipped?: boolean
}

/** Raw HTML is read only if it may hold a comment of ours, or else an ID or a heading. */
const mayHaveComment = /<!--(?:[^>]{0,200}toc|\s*t[se]\s*-->)/i
const mayHaveTarget = /\s(?:id|name)\s*=|<h[1-6]/i

/** Find the headings, the places for lists and the IDs among the tokens, which are left unchanged. */
export function readDocument({ tokens, env }: CoreState, { compat }: Settings): Document {
  const document: Document = { headings: [], placeholders: [], markers: [], taken: [] }
  const { headings, placeholders, markers, taken } = document
  let openAsides = 0
  let afterOmit = -1

  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index]!
    if (!compat) takeIds(token, taken)
    switch (token.type) {
      case 'heading_open':
        readHeading(token, index)
        break
      case 'html_block':
        readRaw(token.content, index)
        break
      case MARKER:
        markers.push({ comment: token.content, end: 0, index, headingsBefore: headings.length })
        break
      case LIST:
        placeholders.push({ index, headingsBefore: headings.length })
        break
      case 'blockquote_open':
      case 'blockquote_close':
      case 'list_item_open':
      case 'list_item_close':
      case 'footnote_open':
      case 'footnote_close':
        openAsides += token.nesting
    }
  }
  // markdown-it-footnote writes these only as it renders.
  const footnotes = env?.footnotes as { list?: unknown[] } | undefined
  footnotes?.list?.forEach((_, index) => taken.push(`fn${index + 1}`, `fnref${index + 1}`))
  return document

  function readHeading(token: Token, index: number): void {
    const level = Number(token.tag[1])
    if (!getsId(level, compat?.level)) return
    const title = tokens[index + 1]?.children ?? []
    const { text, content, omitted } = readTitle(title)
    const contained = openAsides > 0
    headings.push({
      level,
      text,
      content,
      id: attributeOf(token, 'id'),
      slugText: compat && anchorText(title),
      unlisted:
        contained || omitted || index === afterOmit || attributeOf(token, 'data-toc') === 'false',
      contained,
      token,
      title,
    })
  }

  function readRaw(html: string, index: number): void {
    if (!mayHaveComment.test(html) && (compat || !mayHaveTarget.test(html))) return
    const pieces = htmlTokens(html)
    let inCode = 0
    for (const [at, piece] of pieces.entries()) {
      if (!compat) taken.push(...idsOfTag(piece))
      if (!compat && piece.kind === 'open' && isHeadingTag(piece)) {
        // It takes its slug, as on GitHub, but gets no ID and so is not listed.
        const { text } = labelOf(insideHeading(pieces, at))
        headings.push({
          level: Number(piece.name[1]),
          text,
          id: piece.attributes.id,
          unlisted: true,
        })
      }
      inCode = codeDepthAfter(inCode, piece)
      if (piece.kind !== 'comment' || inCode > 0) continue
      const { value: comment, end } = piece
      document.skipped ||= isSkip(comment)
      if (isMarker(comment)) markers.push({ comment, end, index, headingsBefore: headings.length })
    }
    if (isOmit(pieces.findLast((piece) => !isBlank(piece)))) afterOmit = index + 1
  }
}

function getsId(level: number, wanted?: number | readonly number[]): boolean {
  return Array.isArray(wanted) ? wanted.includes(level) : level >= Number(wanted ?? 1)
}

/** Add the IDs of `token` and of its children: those that plugins set, and those in inline HTML. */
function takeIds(token: Token, taken: string[]): void {
  const id = token.attrs && attributeOf(token, 'id')
  if (id) taken.push(id)
  if (token.children) for (const child of token.children) takeIds(child, taken)
  else if (token.type === 'html_inline' && mayHaveTarget.test(token.content)) {
    taken.push(...htmlTokens(token.content).flatMap(idsOfTag))
  }
}
