import { walk } from '@tocsmith/html-rules'
import type { References } from '@tocsmith/text'
import { decodeHTMLStrict } from 'entities/decode'
import { parseHtml } from '../parse/index.js'
import { decodeAttribute, htmlTree } from '../parse/node.js'
import { baseOf, type HtmlSource } from '../read/read.js'
import { firstTemplateTag } from '../template/tags.js'

/** The standard's syntax for a refresh: whole seconds, then the address with any quote before it. */
const refresh = /^\s*(?=[\d.])(\d*)[\d.]*(?=[\s;,])\s*[;,]?\s*(?:url\s*=\s*)?(["']?)(.*)/is

// A page that only redirects is small, and says little more than where the reader is going.
const STUB_SIZE = 16_384
const STUB_WORDS = 50

export function referencesIn(page: HtmlSource, xml: boolean): References {
  const { source, destinations, targets } = page
  const tag = firstTemplateTag(source)
  return {
    links: destinations.toLinks(source, xml ? decodeHTMLStrict : decodeAttribute),
    anchors: [...targets.keys()],
    base: baseOf(page)?.attribute('href'),
    redirect: redirectOf(page, xml),
    opaque: tag && `the template tag ${tag}`,
  }
}

function redirectOf(page: HtmlSource, xml: boolean): string | undefined {
  // A browser obeys the first refresh that it understands, even if that only reloads the page.
  const content = page.directives
    .filter((meta) => meta.attribute('http-equiv')?.toLowerCase() === 'refresh')
    .map((meta) => meta.attribute('content') ?? '')
    .find((value) => /^\s*[\d.]+([\s;,]|$)/.test(value))
  const [, delay, quote, rest] = refresh.exec(content ?? '') ?? []
  const url = (quote ? rest!.split(quote, 1)[0] : rest)?.trim()
  return url && (Number(delay) === 0 || isStub(page, xml)) ? url : undefined
}

function isStub({ source, headings }: HtmlSource, xml: boolean): boolean {
  if (source.length > STUB_SIZE || headings.length > 1) return false
  let words = 0
  walk(parseHtml(source, { xml }), htmlTree, true, (node) => {
    words += htmlTree.text(node)?.match(/\p{Ideographic}|\S{1,20}/gu)?.length ?? 0
    return /^(head|script|style|noscript|template)$/.test(node.name ?? '') ? undefined : true
  })
  return words <= STUB_WORDS
}
