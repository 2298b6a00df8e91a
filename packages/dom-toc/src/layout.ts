// What the spy and the list need to know of the page's layout.

export const HEADINGS = 'h1,h2,h3,h4,h5,h6'

export const documentOf = (node: Node): Document => node.ownerDocument ?? (node as Document)

export const styleOf = (element: Element): CSSStyleDeclaration =>
  element.ownerDocument.defaultView!.getComputedStyle(element)

export const topOf = (element: Element): number => element.getBoundingClientRect().top

/** What a link to `id` lands on. No selector is built, so any ID is safe. */
export function targetOf(document: Document, id: string): Element | null {
  // Firefox warns of a search for an empty ID.
  return id ? (document.getElementById(id) ?? document.anchors.namedItem(id)) : null
}

/** A closed `<details>` gives its content boxes, so boxes are only the fallback. */
export function isRendered(element: Element | null): boolean {
  return !!(
    element?.checkVisibility?.({ visibilityProperty: true }) ?? element?.getClientRects().length
  )
}

/** The nearest element that scrolls both `first` and `last`; nothing if that is the page. */
export function scrollerOf(first: Element, last = first): Element | undefined {
  const { body, documentElement } = first.ownerDocument
  for (let box = first.parentElement; box && box !== documentElement; box = box.parentElement) {
    if (
      box.scrollHeight > box.clientHeight &&
      /auto|scroll/.test(styleOf(box).overflowY) &&
      box.contains(last) &&
      // The body's overflow belongs to the page, unless the root has one of its own.
      (box !== body || styleOf(documentElement).overflowY !== 'visible')
    ) {
      return box
    }
  }
}

/** Bring the current link of `nav` into view by scrolling only the list. `id` is any heading's. */
export function revealCurrent(nav: Element | null, id?: string): void {
  const link = nav?.querySelector('[aria-current]')
  const list = link && scrollerOf(link)
  // A scroller that also holds the article is the reader's to move.
  if (!list || list.contains(targetOf(list.ownerDocument, id!))) return
  const { top, height } = link.getBoundingClientRect()
  const above = top - topOf(list)
  const room = list.clientHeight - height
  if (above < 0 || above > room) list.scrollTop += above - room / 2
}

/** A computed length, which is `auto`, pixels, a percentage of `whole`, or a `calc()` of both. */
export function toPixels(length: string, whole: number): number {
  let pixels = 0
  for (const term of length.replace('- ', '-').match(/-?[\d.]+%?/g) ?? []) {
    pixels += parseFloat(term) * (term.endsWith('%') ? whole / 100 : 1)
  }
  return pixels
}
