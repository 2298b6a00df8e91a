import * as is from './elements.js'
import { kindOf, type ElementKind } from './elements.js'
import { HtmlNode } from './node.js'
import type { Sieve } from './sieve.js'
import type { Tag } from './tag.js'

/** Thrown where a browser would have to repair the markup. */
export const untidy = Symbol('untidy')

/** Keeps the searches through open elements short. */
const MAX_TIDY_DEPTH = 256

/** The SVG and MathML elements in which HTML's rules hold again. */
const holdsHtml = /^(foreignobject|desc|title|m[ions]|mtext|annotation-xml)$/

const nonBlank = /[^\t\n\f\r ]/g

function isShell(name: string): boolean {
  return name === 'html' || name === 'head' || name === 'body'
}

function stopsItem({ name, flags }: HtmlNode): boolean {
  return (flags & is.SPECIAL) !== 0 && name !== 'address' && name !== 'div' && name !== 'p'
}

/**
 * Builds a browser's tree from the tags of tidy HTML: well nested, apart from the tags that the
 * standard lets authors leave out. It throws `untidy` at anything else, and never guesses.
 */
export class TidyTree {
  current: HtmlNode
  /** Whether the doctype asks for quirks mode, or nothing if it takes the full parser to tell. */
  quirks: boolean | undefined = true
  /** The outermost open `<svg>` or `<math>`. */
  foreign: HtmlNode | undefined
  readonly #source: string
  readonly #sieve: Sieve
  readonly #document: HtmlNode
  #html: HtmlNode | undefined
  #head: HtmlNode | undefined
  #body: HtmlNode | undefined
  #select: HtmlNode | undefined
  #link: HtmlNode | undefined
  #depth = 0
  /** Where the tag at hand starts, and so where the elements that it closes end. */
  #at = 0

  constructor(source: string, sieve: Sieve) {
    this.#source = source
    this.#sieve = sieve
    this.current = this.#document = sieve.document
  }

  /** No open element changes how links and well-nested elements are read. */
  get isInPlainBody(): boolean {
    return !!this.#body && !this.foreign && !this.#select && !this.#link
  }

  get isInParagraph(): boolean {
    return this.#openParagraph() !== undefined
  }

  open(tag: Tag): void {
    const { kind, start, end, selfClosing } = tag
    const { name, flags } = kind
    this.#at = start
    if (name === 'body' && this.#body) return this.#repeatBody(tag)
    if (this.foreign) this.#checkForeign(name, flags)
    else this.#prepareFor(name, flags)

    const element = this.#push(kind, tag)
    if (!this.foreign) {
      if (name === 'svg' || name === 'math') this.foreign = element
      else if (name === 'select') this.#select = element
      else if (name === 'a') this.#link = element
    }
    if (this.foreign ? selfClosing : flags & is.VOID) this.#pop(end)
  }

  close(name: string, start: number, end: number): void {
    this.#at = start
    if (this.#inBody() && !this.foreign && isShell(name)) return
    if (this.current.name === name && name !== 'html') return this.#pop(end)
    if (this.foreign || !this.#inBody() || !(kindOf(name).flags & is.SPECIAL)) throw untidy

    if (name === 'p' && !this.#openParagraph()) {
      // Generators write `<p><pre>…</pre></p>`, and a browser makes an empty paragraph of the rest.
      if (this.#select || this.current.flags & is.TABLE_FRAME) throw untidy
      if (this.current.name === 'template') throw untidy
      this.#imply('p')
      return this.#pop(end)
    }
    // A browser ignores the end tag of a row that is closed already.
    if (name === 'tr' && this.current.flags & is.TABLE_FRAME) return
    const element = this.#nearest((open, flags) => open === name || !(flags & is.OPTIONAL_END))
    if (element?.name !== name || name === 'form') throw untidy
    if (this.#select && name !== 'select') throw untidy
    this.#closeInside(element)
    this.#pop(end)
  }

  /** Returns the node, if one is kept. */
  text(start: number, end: number): HtmlNode | undefined {
    const outside = !this.#inBody() && this.#inShell()
    if (outside || (!this.foreign && this.current.flags & is.TABLE_FRAME)) {
      nonBlank.lastIndex = start
      const first = nonBlank.test(this.#source) ? nonBlank.lastIndex - 1 : end
      if (outside) {
        if (first >= end) return undefined
        this.#at = start = first
        this.#enterBody()
      } else if (first < end) throw untidy
    }
    if (!this.#sieve.keepsAll(this.current)) return undefined
    const node = this.#sieve.text(this.current, start, end)
    node.raw = this.#source.slice(start, end)
    // A browser drops a NUL or replaces it, by where it stands.
    if (node.raw.includes('\0')) throw untidy
    return node
  }

  finish(end: number): void {
    this.#at = end
    if (!this.#inBody()) {
      if (!this.#inShell()) throw untidy
      this.#enterBody()
    }
    while (this.current !== this.#document) this.#pop(end)
  }

  /** Stray text in the head has started the body, and now its own start tag comes. */
  #repeatBody(tag: Tag): void {
    if (this.current !== this.#body) throw untidy
    this.#body.adoptAttributes(tag.raw)
  }

  #inBody(): boolean {
    return this.#body !== undefined
  }

  /** Before the body, and not inside a `<title>` or a `<template>`. */
  #inShell(): boolean {
    return [this.#document, this.#html, this.#head].includes(this.current)
  }

  #imply(name: string): void {
    this.#push(kindOf(name), undefined)
  }

  #push({ name, flags }: ElementKind, tag: Tag | undefined): HtmlNode {
    if (++this.#depth > MAX_TIDY_DEPTH) throw untidy
    const element = new HtmlNode('element', name, tag ? tag.start : -1, this.current)
    element.flags = flags
    element.names = tag ? tag.names : 0
    if (tag) {
      element.contentStart = tag.end
      element.raw = tag.raw
    }
    this.#sieve.enter(element, tag, this.foreign !== undefined)
    if (!this.#body) {
      if (name === 'html') this.#html = element
      else if (name === 'head') this.#head = element
      else if (name === 'body') this.#body = element
    }
    return (this.current = element)
  }

  #pop(end: number): void {
    if (this.current === this.foreign) this.foreign = undefined
    else if (this.current === this.#select) this.#select = undefined
    else if (this.current === this.#link) this.#link = undefined
    this.current.end = end
    this.#sieve.leave(this.current)
    this.current = this.current.parent!
    this.#depth--
  }

  #nearest(test: (name: string, flags: number) => unknown): HtmlNode | undefined {
    for (let node = this.current; node.name; node = node.parent!) {
      if (test(node.name, node.flags)) return node
    }
    return undefined
  }

  #closeInside(element: HtmlNode): void {
    while (this.current !== element) {
      if (this.current.flags & is.STICKY) throw untidy
      this.#pop(this.#at)
    }
  }

  #closeWith(element: HtmlNode | undefined): void {
    if (element) this.#closeInside(element.parent!)
  }

  #openParagraph(): HtmlNode | undefined {
    // Any open block would have closed a paragraph above it, so the search ends there.
    let node = this.current
    while (node.parent && !(node.flags & (is.BLOCK | is.SCOPE))) node = node.parent
    return node.name === 'p' ? node : undefined
  }

  #enterHead(): void {
    if (!this.#html) this.#imply('html')
    if (!this.#head) this.#imply('head')
  }

  #leaveHead(): void {
    this.#enterHead()
    this.#closeInside(this.#html!)
  }

  #enterBody(): void {
    this.#leaveHead()
    this.#imply('body')
  }

  /** Open and close what a start tag implies. */
  #prepareFor(name: string, flags: number): void {
    if (flags & is.UNUSUAL) throw untidy
    if (!this.#inBody() && this.#inShell() && this.#prepareShell(name, flags)) return
    if (isShell(name)) throw untidy
    if (this.#select && name !== 'option' && name !== 'optgroup') throw untidy
    if (flags & is.TABLE_PART) return this.#prepareTable(name)
    if (this.current.flags & is.TABLE_FRAME) throw untidy

    switch (name) {
      case 'a':
        if (this.#link) throw untidy
        break
      case 'button':
      case 'form':
        if (this.#nearest((open) => open === name)) throw untidy
        break
      case 'li':
      case 'dd':
      case 'dt':
        this.#closeItem(name)
        break
      case 'option':
      case 'optgroup':
        if (this.current.name === 'option') this.#pop(this.#at)
        if (this.#select && name === 'optgroup') this.#closeInside(this.#select)
        break
      case 'rp':
      case 'rt':
        if (this.current.name !== 'ruby') throw untidy
        break
      case 'table':
        if (this.quirks === undefined && this.#openParagraph()) throw untidy
        if (!this.quirks) this.#closeWith(this.#openParagraph())
    }
    if (flags & is.BLOCK) this.#closeWith(this.#openParagraph())
    if (flags & is.HEADING && this.current.flags & is.HEADING) throw untidy
  }

  /** Whether the element belongs to the document's shell. If not, the body has begun. */
  #prepareShell(name: string, flags: number): boolean {
    if (name === 'html') return !this.#html
    if (name === 'head') {
      if (!this.#html) this.#imply('html')
      return !this.#head
    }
    if (name === 'body') this.#leaveHead()
    else if (flags & is.METADATA) {
      this.#enterHead()
      if (this.current !== this.#head) throw untidy
    } else {
      this.#enterBody()
      return false
    }
    return true
  }

  /** An `<li>` closes an open one, and `<dd>` and `<dt>` close either. */
  #closeItem(name: string): void {
    let node = this.current
    while (node.parent && !stopsItem(node)) node = node.parent
    const open = node.name
    if (name === 'li' ? open === 'li' : open === 'dd' || open === 'dt') this.#closeWith(node)
  }

  #prepareTable(name: string): void {
    const cell = name === 'td' || name === 'th'
    const parent = this.#nearest(
      (open, flags) =>
        open === 'table' ||
        open === 'template' ||
        (name === 'col' && open === 'colgroup') ||
        (cell && flags & is.TABLE_FRAME) ||
        (name === 'tr' && /^t(body|head|foot)$/.test(open)),
    )
    if (!parent || parent.name === 'template' || (cell && parent.name !== 'tr')) throw untidy
    this.#closeInside(parent)
    if (parent.name !== 'table') return
    if (name === 'tr') this.#imply('tbody')
    else if (name === 'col') this.#imply('colgroup')
  }

  #checkForeign(name: string, flags: number): void {
    const shared = /^(a|image|script|style|title)$/.test(name)
    if ((flags & is.STRUCTURE && !shared) || holdsHtml.test(this.current.name!)) throw untidy
  }
}
