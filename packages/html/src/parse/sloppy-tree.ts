import { html, type Token, type TreeAdapter, type TreeAdapterTypeMap } from 'parse5'
import * as is from './elements.js'
import { MAX_ELEMENT_DEPTH, tooDeep } from './limits.js'
import { commentNode, HtmlNode, normalize } from './node.js'
import type { Sieve } from './sieve.js'
import type { Tag } from './tag.js'

/** parse5 makes a copy of a misnested element from the same array as the `original`. */
type Attributes = Token.Attribute[] & { original?: Element }

/** An element, with what parse5 asks about it later. */
class Element extends HtmlNode {
  tagName = ''
  namespace = html.NS.HTML
  attrs: Attributes | undefined
}

// prettier-ignore
export type Nodes = TreeAdapterTypeMap<HtmlNode, HtmlNode, HtmlNode, HtmlNode, HtmlNode, Element, HtmlNode, HtmlNode, Element, HtmlNode>

export interface TextToken extends Token.CharacterToken {
  start: number
  end: number
  /** Character references mean nothing in it. */
  literal: boolean
}

/** Lets parse5 build a tree of `HtmlNode`s through a sieve. A template holds its own content. */
export class SloppyTree implements TreeAdapter<Nodes> {
  /** Where the token at hand starts, and so where the elements that it closes end. */
  at = 0
  commentEnd = 0
  textToken: TextToken | undefined
  readonly #source: string
  readonly #sieve: Sieve
  #mode = html.DOCUMENT_MODE.NO_QUIRKS
  #depth = 0
  #bodyStart = 0
  #tag: Tag | undefined
  /** Those of the start tag at hand. parse5 hands the same array back. */
  #attrs: Attributes | undefined
  /** The element of the start tag at hand, unless it has been opened. */
  #empty: Element | undefined
  /** An element that the sieve has yet to see. */
  #unplaced: Element | undefined

  constructor(source: string, sieve: Sieve) {
    this.#source = source
    this.#sieve = sieve
  }

  /** `attrs` is absent for an end tag. */
  beginTag(tag: Tag, attrs: Attributes | undefined): void {
    this.at = tag.start
    this.#tag = tag
    this.#attrs = attrs
  }

  endTag(): void {
    if (this.#empty) {
      this.#empty.end = this.#empty.contentStart
      this.#sieve.leave(this.#empty)
    }
    this.#tag = this.#attrs = this.#empty = undefined
  }

  createElement(tagName: string, namespace: html.NS, attrs: Attributes): Element {
    const { name, flags } = is.kindOf(tagName)
    const tag = attrs === this.#attrs ? this.#tag : undefined
    const original = tag ? undefined : attrs.original
    const element = new Element('element', name, (tag ?? original)?.start ?? -1)
    element.tagName = tagName
    element.namespace = namespace
    element.attrs = attrs.length > 0 ? attrs : undefined
    element.flags = flags
    element.raw = (tag ?? original)?.raw ?? ''
    element.decodedAttributes = original?.attributes as Map<string, string> | undefined
    element.names = (tag ?? original)?.names ?? 0
    element.contentStart = tag?.end ?? original?.contentStart ?? -1
    element.end = this.#source.length
    if (name === 'body') this.#bodyStart = this.at
    if (tag) this.#empty = element
    if (tag && flags & is.FORMATTING) attrs.original = element
    if (original) this.#sieve.enterCopy(element)
    else this.#unplaced = element
    return element
  }

  appendChild(parent: HtmlNode, child: HtmlNode): void {
    this.insertBefore(parent, child, undefined)
  }

  insertBefore(parent: HtmlNode, child: HtmlNode, reference: HtmlNode | undefined): void {
    if (child.type === 'comment' && !child.parent) {
      if (!this.#sieve.keepsComment(child.raw, parent)) return
    }
    parent.append(child, reference)
    const element = this.#unplaced
    if (child !== element) return this.#sieve.moved(child, parent)
    this.#unplaced = undefined
    const tag = element === this.#empty ? this.#tag : undefined
    this.#sieve.enter(element, tag, element.namespace !== html.NS.HTML)
  }

  detachNode(node: HtmlNode): void {
    // A `<frameset>` takes the place of a body that has shown nothing.
    if (node.name === 'body') this.#sieve.destinations.cut(this.#bodyStart)
    node.detach()
  }

  insertText(parent: HtmlNode, text: string): void {
    this.insertTextBefore(parent, text, undefined)
  }

  insertTextBefore(parent: HtmlNode, text: string, reference: HtmlNode | undefined): void {
    if (!this.#sieve.keepsAll(parent)) return
    const { start, end, literal } = this.textToken!
    const { children } = parent
    let node = children[(reference ? children.lastIndexOf(reference) : children.length) - 1]
    if (node?.type !== 'text' || node.end !== start) {
      node = this.#sieve.text(undefined, start, end)
      parent.append(node, reference)
    }
    node.raw += text
    node.end = end
    if (literal) node.decodedValue = normalize(node.raw)
  }

  adoptAttributes(recipient: Element): void {
    recipient.adoptAttributes(this.#tag!.raw)
  }

  onItemPush(element: Element): void {
    if (element === this.#empty) this.#empty = undefined
    if (++this.#depth > MAX_ELEMENT_DEPTH) throw tooDeep()
  }

  onItemPop(element: Element): void {
    this.#depth--
    const tag = this.#attrs ? undefined : this.#tag
    const end = tag?.kind.name === element.name ? tag!.end : this.at
    element.end = Math.max(end, element.contentStart)
    this.#sieve.leave(element)
  }

  createDocument = (): HtmlNode => this.#sieve.document
  createCommentNode = (text: string): HtmlNode => commentNode(text, this.at, this.commentEnd)
  getTemplateContent = (template: Element): HtmlNode => template
  getDocumentMode = (): html.DOCUMENT_MODE => this.#mode
  setDocumentMode = (_: HtmlNode, mode: html.DOCUMENT_MODE): void => void (this.#mode = mode)
  getFirstChild = (node: HtmlNode): HtmlNode | null => node.children[0] ?? null
  getChildNodes = (node: HtmlNode): HtmlNode[] => node.children
  getParentNode = (node: HtmlNode): HtmlNode | null => node.parent ?? null
  getAttrList = (element: Element): Attributes => element.attrs ?? []
  getTagName = (element: Element): string => element.tagName
  getNamespaceURI = (element: Element): html.NS => element.namespace
  getTextNodeContent = (node: HtmlNode): string => node.value
  getCommentNodeContent = (node: HtmlNode): string => node.value
  isTextNode = (node: HtmlNode): node is HtmlNode => node.type === 'text'
  isCommentNode = (node: HtmlNode): node is HtmlNode => node.type === 'comment'
  isElementNode = (node: HtmlNode): node is Element => node.type === 'element'

  // The rest is for what this tree has none of: fragments, doctypes and parse5's own locations.
  createDocumentFragment = (): HtmlNode => new HtmlNode('document', undefined, -1)
  createTextNode = (): HtmlNode => new HtmlNode('text', undefined, -1)
  setTemplateContent = (): void => {}
  setDocumentType = (): void => {}
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- a type guard has to name it
  isDocumentTypeNode = (node: HtmlNode): node is HtmlNode => false
  getDocumentTypeNodeName = (): string => ''
  getDocumentTypeNodePublicId = (): string => ''
  getDocumentTypeNodeSystemId = (): string => ''
  getNodeSourceCodeLocation = (): undefined => undefined
  setNodeSourceCodeLocation = (): void => {}
  updateNodeSourceCodeLocation = (): void => {}
}
