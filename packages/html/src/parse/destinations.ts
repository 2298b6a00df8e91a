import { assetAttributes, hasToken, srcsetUrls } from '@tocsmith/html-rules'
import type { Link, Span } from '@tocsmith/text'
import { MAX_LINKS, tooMany } from './limits.js'
import type { HtmlNode } from './node.js'
import { forEachHref } from './plain-runs.js'
import type { Tag } from './tag.js'

const PLAIN = 0
const ASSET = 1
const SRCSET = 2
/** Not a value but a plain run, which is searched for links only if they are wanted. */
const RUN = 3

const loadingRel = /^(stylesheet|(.+-)?icon(-.+)?|.+-image|(module)?preload|prefetch|manifest)$/i
/** These name a host, not a file. */
const hostRel = /^(preconnect|dns-prefetch)$/i

/** Where a page's destinations are written. Only offsets are kept, as most readers want no links. */
export class Destinations {
  /** Three for each attribute: the start and end of its value, and its use. */
  readonly #places: number[] = []

  /** `foreign` says that the element is SVG or MathML. */
  note(element: HtmlNode, tag: Tag, foreign: boolean): void {
    const name = element.name!
    if (foreign) {
      if (name !== 'a' && name !== 'use' && name !== 'image') return
      this.#add(tag, tag.find('href') < 0 ? 'xlink:href' : 'href', name === 'a' ? PLAIN : ASSET)
    } else if (name === 'a' || name === 'area') this.#add(tag, 'href', PLAIN)
    else if (name === 'link') this.#noteLink(element.attribute('rel'), tag)
    else if (name === 'input') {
      if (element.attribute('type')?.toLowerCase() === 'image') this.#add(tag, 'src', ASSET)
    } else {
      const attributes = assetAttributes.get(name) ?? []
      for (const attribute of attributes.toSorted((a, b) => tag.find(a) - tag.find(b))) {
        this.#add(tag, attribute, attribute === 'srcset' ? SRCSET : ASSET)
      }
    }
  }

  noteRun(start: number, end: number): void {
    this.#places.push(start, end, RUN)
  }

  /** Forget those from `offset` on. */
  cut(offset: number): void {
    const places = this.#places
    while (places.length > 0 && places.at(-3)! >= offset) places.length -= 3
  }

  /** In the order of `source`. `decode` resolves the escapes of an attribute's value. */
  toLinks(source: string, decode: (raw: string) => string): Link[] {
    const places = this.#places
    const links: Link[] = []
    for (let at = 0; at < places.length; at += 3) {
      const start = places[at]!
      const end = places[at + 1]!
      const use = places[at + 2]!
      const raw = source.slice(start, end)
      if (use === PLAIN) links.push({ url: decode(raw), start, end })
      else if (use === ASSET) links.push({ url: decode(raw), start, end, kind: 'asset' })
      else if (use === SRCSET) addCandidates(links, raw, start, decode)
      else addHrefs(links, raw, start, decode)
      if (links.length > MAX_LINKS) throw tooMany('link', MAX_LINKS)
    }
    return links
  }

  #noteLink(rel: string | undefined, tag: Tag): void {
    if (hasToken(rel, loadingRel)) this.#add(tag, 'href', ASSET)
    else if (!hasToken(rel, hostRel)) this.#add(tag, 'href', PLAIN)
  }

  #add(tag: Tag, attribute: string, use: number): void {
    const index = tag.find(attribute)
    if (index < 0 || tag.valueStart(index) === tag.valueEnd(index)) return
    this.#places.push(tag.valueStart(index), tag.valueEnd(index), use)
  }
}

function addHrefs(
  links: Link[],
  run: string,
  offset: number,
  decode: (raw: string) => string,
): void {
  forEachHref(run, (start, end) => {
    links.push({ url: decode(run.slice(start, end)), start: offset + start, end: offset + end })
  })
}

function addCandidates(
  links: Link[],
  raw: string,
  offset: number,
  decode: (raw: string) => string,
): void {
  const written = srcsetUrls(raw)
  const value = decode(raw)
  for (const span of srcsetUrls(value)) {
    const url = value.slice(span.start, span.end)
    const own: Span | undefined = written.next().value
    // If a space or a comma is written as a reference, the whole value has to serve as the span.
    const { start, end } =
      own && decode(raw.slice(own.start, own.end)) === url ? own : { start: 0, end: raw.length }
    links.push({ url, start: offset + start, end: offset + end, kind: 'asset' })
    if (links.length > MAX_LINKS) return
  }
}
