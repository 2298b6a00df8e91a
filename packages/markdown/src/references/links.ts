import { assetAttributes, srcsetUrls } from '@tocsmith/html-rules'
import type { Link } from '@tocsmith/text'
import type { MarkdownDocument } from '../read/document.js'
import type { Block } from '../syntax/blocks.js'
import { definitionsOf } from '../syntax/definitions.js'
import { decode } from '../syntax/entities.js'
import { attributeOf, isTag, type Tag, type Token } from '../syntax/tokens.js'
import { componentName } from './components.js'

type Attributes = Readonly<Record<string, 'link' | 'asset'>>

const ofComponents: Attributes = { href: 'link', to: 'link' }

/** The attributes that hold a URL, by element. */
const ofElements = new Map<string, Attributes>([
  ['a', { href: 'link' }],
  ['area', { href: 'link' }],
  ['link', { href: 'asset' }],
  ...Array.from(assetAttributes, ([element, names]): [string, Attributes] => [
    element,
    Object.fromEntries(names.map((name) => [name, 'asset'])),
  ]),
])

/** Collects the links of a document from its definitions and its tokens. */
export class Links {
  readonly #document: MarkdownDocument
  readonly #links: Link[] = []
  /** The first definition of each label, which is the one that holds. */
  readonly #definitions = new Map<string, Link>()
  /** What refers to each label. A link outranks a picture. */
  readonly #uses = new Map<string, 'link' | 'asset'>()

  constructor(document: MarkdownDocument) {
    this.#document = document
  }

  readDefinitions(block: Block): void {
    const { source, entities } = this.#document
    if (source[block.start] !== '[') return
    for (const { key, start, end } of definitionsOf(source, block).list) {
      const url = decode(source.slice(start, end), entities, true)
      const link: Link = { url, start, end, kind: 'unused' }
      if (!this.#definitions.has(key)) this.#definitions.set(key, link)
      if (url) this.#links.push(link)
    }
  }

  read(token: Token, base: number): void {
    if (token.kind === 'wiki') {
      const [start, end] = [base + token.start, base + token.end]
      this.#links.push({ url: this.#document.source.slice(start, end), start, end, kind: 'wiki' })
    } else if (isTag(token)) {
      const component = componentName(this.#document, token, base)
      // Vue's takes a selector.
      if (component === 'Teleport') return
      const attributes = component ? ofComponents : ofElements.get(token.name)
      for (const name in attributes) this.#readAttribute(token, name, attributes[name]!, base)
    }
  }

  /** All of them, in document order. */
  finish(): Link[] {
    for (const [key, use] of this.#uses) {
      const definition = this.#definitions.get(key)!
      if (use === 'asset') definition.kind = use
      else delete definition.kind
    }
    // A link's own destination comes after any picture or raw link inside its text.
    return this.#links.sort((a, b) => a.start - b.start)
  }

  #readAttribute(tag: Tag, name: string, use: 'link' | 'asset', base: number): void {
    const attribute = tag.attributes?.get(name)
    if (!attribute) return
    const { key, start, end, value } = attribute
    if (key !== undefined && this.#uses.get(key) !== 'link') this.#uses.set(key, use)
    if (start === end) return
    const { entities } = this.#document
    const add = (url: string, from: number, to: number): void => {
      const link: Link = { url, start: base + from, end: base + to }
      if (use === 'asset') link.kind = use
      if (!attribute.escapes && !attribute.decoded) link.raw = true
      this.#links.push(link)
    }
    if (name !== 'srcset' || value.includes('{'))
      return add(attributeOf(tag, name, entities)!, start, end)
    for (const url of srcsetUrls(value)) {
      add(decode(value.slice(url.start, url.end), entities), start + url.start, start + url.end)
    }
  }
}
