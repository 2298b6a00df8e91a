import { TocsmithError } from '@tocsmith/core'
import type { SelectableTree } from '@tocsmith/html-rules/select'
import { decodeHTML, decodeHTMLAttribute } from 'entities/decode'

/** A browser's algorithm takes time in the square of the depth, so the depth needs a bound. */
export const MAX_ELEMENT_DEPTH = 5000

export function tooDeep(): TocsmithError {
  const reason = `elements nest deeper than the element depth limit of ${MAX_ELEMENT_DEPTH}`
  return new TocsmithError('limit-exceeded', reason)
}

/** One attribute of a start tag: its name, then its value in double, single or no quotes. */
export const attributePattern =
  /([^\t\n\f\r />][^\t\n\f\r />=]*)(?:[\t\n\f\r ]*=[\t\n\f\r ]*(?:"([^"]*)"|'([^']*)'|([^\t\n\f\r >]*)))?/g

const none: HtmlNode[] = []

/** A node of parsed HTML text, which knows where in the text it stands. */
export class HtmlNode {
  readonly type: 'document' | 'element' | 'text' | 'comment'
  /** An element's name in lower case. */
  readonly name: string | undefined
  readonly parent: HtmlNode | undefined
  children: HtmlNode[] = none
  /** The offset of the first character; -1 for an element that the text only implies. */
  readonly start: number
  /** The offset after an element's start tag. */
  contentStart = -1
  /** The offset after the last character, an element's end tag included. */
  end = -1
  /** Attributes or text as written. They are decoded when first asked for, which most never are. */
  raw = ''
  /** The tidy parser's groups for this element. */
  flags = 0
  decodedAttributes: Map<string, string> | undefined
  decodedValue: string | undefined

  constructor(type: HtmlNode['type'], name: string | undefined, start: number, parent?: HtmlNode) {
    this.type = type
    this.name = name
    this.start = start
    this.parent = parent
    if (parent?.children === none) parent.children = [this]
    else parent?.children.push(this)
  }

  /** The text of a text node or a comment. */
  get value(): string {
    return (this.decodedValue ??= decodeHTML(withLineFeeds(this.raw)))
  }

  /** By lower-case name. The first of two with one name wins. */
  get attributes(): ReadonlyMap<string, string> {
    if (this.decodedAttributes) return this.decodedAttributes
    const attributes = new Map<string, string>()
    attributePattern.lastIndex = 0
    for (let match; (match = attributePattern.exec(this.raw));) {
      const name = match[1]!.toLowerCase()
      const value = match[2] ?? match[3] ?? match[4] ?? ''
      if (!attributes.has(name)) attributes.set(name, decodeHTMLAttribute(withLineFeeds(value)))
    }
    return (this.decodedAttributes = attributes)
  }
}

export function withLineFeeds(text: string): string {
  return text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text
}

/** Finds every attribute that `mayMatter` is about (`id` is also in `hidden`), and a few more. */
const structural = /id|name|role|data-toc|data-footnotes|heading/i

export const htmlTree: SelectableTree<HtmlNode> = {
  parent: (node) => node.parent,
  name: (node) => node.name,
  attribute: (node, name) => node.attributes.get(name),
  mayMatter: (node) => (node.raw ? structural.test(node.raw) : !!node.decodedAttributes?.size),
  children: (node) => node.children,
  text: (node) => (node.type === 'text' ? node.value : undefined),
  comment: (node) => (node.type === 'comment' ? node.value : undefined),
}
