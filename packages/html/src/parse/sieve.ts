import { isMarker } from '@tocsmith/core/adapter'
import { isSkip } from '@tocsmith/core/internal'
import { Destinations } from './destinations.js'
import * as is from './elements.js'
import { MAX_HEADINGS, MAX_NODES, tooMany } from './limits.js'
import { HtmlNode } from './node.js'
import type { Tag } from './tag.js'

// The bits of a node's `sieve`. The first three pass from a parent to its children.
/** All that it holds is kept. */
const WHOLE = 1 << 0
/** It is in a `<template>`, and so not in the page. */
const INERT = 1 << 1
const IN_SECTION = 1 << 2
const INHERITED = WHOLE | INERT | IN_SECTION
const WANTED = 1 << 3
/** It is kept only to show that a section has some content before what follows. */
const FILLER = 1 << 4

/**
 * Decides which nodes a parser keeps, and notes the page's destinations as they pass.
 *
 * A skimmed tree has only what `readPage`, the outline algorithm and the search for lists look at:
 * whole headings, elements with an ID, sections, markers, whole lists between markers,
 * and the ancestors of these. Any other element is dropped as it closes.
 */
export class Sieve {
  readonly document = new HtmlNode('document', undefined, 0)
  readonly destinations = new Destinations()
  /** The `<base href>` and `<meta http-equiv>` elements, in the order of the text. */
  readonly directives: HtmlNode[] = []
  readonly #source: string
  #count = 0
  #headings = 0
  /** Where the last marker may be. It is looked for once the first has come. */
  #lastMarker: number | undefined

  constructor(source: string, skim: boolean) {
    this.#source = source
    this.document.end = source.length
    if (!skim) this.document.sieve = WHOLE
  }

  /** Whether the text in `parent` is kept. */
  keepsAll(parent: HtmlNode): boolean {
    return (parent.sieve & WHOLE) !== 0
  }

  /** Whether plain markup in `parent` counts for its links alone. */
  keepsOnlyLinks(parent: HtmlNode): boolean {
    return !(parent.sieve & (WHOLE | INERT))
  }

  /** Whether a paragraph at the end of `parent` would show that its section has begun. */
  awaitsContent(parent: HtmlNode): boolean {
    if (!(parent.sieve & IN_SECTION) || parent.flags & is.CONTENT) return false
    return !showsContent(parent.children.at(-1))
  }

  /** Call it with each new element once it has a parent. `tag` is its start tag, if it has one. */
  enter(element: HtmlNode, tag: Tag | undefined, foreign: boolean): void {
    const { flags, name } = element
    let bits = element.sieve | (element.parent!.sieve & INHERITED)
    if (tag && tag.count > 0 && !(bits & INERT)) {
      if (isTarget(tag)) bits |= WANTED
      if (!foreign && isDirective(tag)) {
        this.directives.push(element)
        bits |= WANTED
      }
      if (tag.find('role') >= 0 && mayBeHeading(element)) bits |= this.#addHeading()
      if (flags & is.LINKING) this.destinations.note(element, tag, foreign)
    }
    if (flags & is.LANDMARK) bits |= WANTED
    if (flags & is.HEADING) bits |= this.#addHeading()
    else if (flags & is.SECTION) bits |= IN_SECTION
    else if (name === 'template') bits |= INERT
    if (flags & is.LIST && element.start < (this.#lastMarker ?? -1)) bits |= WHOLE
    element.sieve = bits
    this.#add()
  }

  /** The same for the copy that a browser makes of a misnested element. */
  enterCopy(copy: HtmlNode): void {
    if (mayBeHeading(copy)) copy.sieve |= WHOLE
    this.#add()
  }

  /** Call it when a browser's repair has moved `child` into `parent`. */
  moved(child: HtmlNode, parent: HtmlNode): void {
    // A copy takes its children before it has a parent to inherit from.
    if (!parent.parent && parent.name) parent.sieve |= child.sieve & INHERITED
    child.sieve |= parent.sieve & INHERITED
  }

  /** Call it when `element` can get no more children. */
  leave(element: HtmlNode): void {
    const { sieve, children, parent } = element
    if (sieve & (WHOLE | WANTED) || !parent) return
    if (children.length > 1 || (children.length > 0 && !(children[0]!.sieve & FILLER))) return

    const fills = element.flags & is.CONTENT || children.length > 0
    if (fills && (sieve & INHERITED) === IN_SECTION && !followsContent(element)) {
      element.sieve |= FILLER
    } else {
      for (let node: HtmlNode | undefined = element; node; node = node.children[0]) this.#count--
      element.detach()
    }
  }

  /** A text node in `parent`, which `keepsAll`. */
  text(parent: HtmlNode | undefined, start: number, end: number): HtmlNode {
    const node = new HtmlNode('text', undefined, start, parent)
    node.end = end
    this.#add()
    return node
  }

  /** Whether a comment in `parent` is kept. */
  keepsComment(text: string, parent: HtmlNode): boolean {
    const marks = isMarker(text)
    if (marks) this.#lastMarker ??= lastMarkerIn(this.#source)
    const kept = marks || this.keepsAll(parent) || isSkip(text)
    if (kept) this.#add()
    return kept
  }

  /** Returns the bit that a heading gets. */
  #addHeading(): number {
    if (++this.#headings > MAX_HEADINGS) throw tooMany('heading', MAX_HEADINGS)
    return WHOLE
  }

  #add(): void {
    if (++this.#count > MAX_NODES) throw tooMany('node', MAX_NODES)
  }
}

function isTarget(tag: Tag): boolean {
  return tag.find('id') >= 0 || (tag.kind.name === 'a' && tag.find('name') >= 0)
}

function isDirective(tag: Tag): boolean {
  const { name } = tag.kind
  return name === 'base' ? tag.find('href') >= 0 : name === 'meta' && tag.find('http-equiv') >= 0
}

function mayBeHeading(element: HtmlNode): boolean {
  return /heading/i.test(element.attribute('role') ?? '')
}

function followsContent(element: HtmlNode): boolean {
  const siblings = element.parent!.children
  return showsContent(siblings[siblings.lastIndexOf(element) - 1])
}

function showsContent(node: HtmlNode | undefined): boolean {
  return !!node && !!(node.sieve & FILLER || node.flags & (is.CONTENT | is.HEADING))
}

/** It may be fooled by a script, which only makes the sieve keep more. */
function lastMarkerIn(source: string): number {
  for (let end = source.length; end > 0;) {
    const start = source.lastIndexOf('<!--', end - 1)
    if (start < 0) break
    if (isMarker(source.slice(start + '<!--'.length, end).split(/--!?>/, 1)[0]!)) return start
    end = start
  }
  return -1
}
