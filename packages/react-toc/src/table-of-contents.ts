'use client'

import type { Entry, Inline } from '@tocsmith/core'
import { flatten, toHref } from '@tocsmith/core/adapter'
import { inlineTag } from '@tocsmith/core/internal'
import { closeWhenDone, pathOf, revealCurrent, TOP } from '@tocsmith/dom-toc/internal'
import { createElement, useEffect, useImperativeHandle, useRef } from 'react'
import type { ElementType, ReactElement, ReactNode } from 'react'
import { checkProps, navAttribute, type TableOfContentsProps, type TocComponents } from './props.js'
import { usePosition } from './use-position.js'

// It has to stay a function, which callers may rely on. `forwardRef` would make it an object.
/** A labelled `<nav>` of nested lists, as `renderHtml` writes it, that follows the reader. */
export function TableOfContents(props: TableOfContentsProps): ReactElement | null {
  if (process.env.NODE_ENV !== 'production') checkProps(props)
  const { outline, title, numbered, classNames, components, top } = props
  const label = props.label ?? (title || 'Table of contents')
  const topEntry: Entry = { level: 1, text: top!, id: TOP, children: [] }
  const linked = [topEntry, ...flatten(outline)].filter(
    (entry) => entry.id || (top && entry === topEntry),
  )
  const ids = linked.map(({ id }) => id)
  const position = usePosition(ids, props)
  const [active, ...inView] = position ?? []
  // Only a browser knows of a `<base>`, and the first render must be the server's.
  const path = props.path ?? (position ? pathOf(document) : '')
  // Explicit IDs can repeat, and only one link may be current.
  const current = linked.find(({ id }) => id === active)
  const nav = useRef<HTMLElement>(null)
  const reveal = (): void => revealCurrent(nav.current, active || ids[1])
  useEffect(reveal, [active])
  useImperativeHandle(props.ref, () => nav.current!, [!outline[0]])

  /** The element for one part of the list, or the caller's component in its place. */
  function part(
    name: keyof TocComponents,
    tag: string,
    attributes: object,
    children: ReactNode[],
    entry?: Entry,
  ): ReactElement {
    const own = components?.[name] as ElementType | undefined
    const className = classNames?.[name] ?? (/title|number/.test(name) && `toc-${name}`)
    const all = { className: className || undefined, ...attributes, ...(own && entry && { entry }) }
    return createElement(own ?? tag, all, ...children)
  }

  function link(entry: Entry, number?: string): ReactElement {
    const { id, text, content = [text] } = entry
    const lead = number ? [part('number', 'span', {}, [number], entry), ' '] : []
    const children = [...lead, content.map(inline)]
    if (!id && entry !== topEntry) return createElement('span', null, ...children)
    const attributes = {
      href: path + toHref(id),
      'aria-current': entry === current ? 'location' : undefined,
      'data-in-view': inView.includes(id) ? '' : undefined,
    }
    return part('link', 'a', attributes, children, entry)
  }

  /** `above` is the number of `parent`, such as `[2, 1]`. */
  function list(entries: readonly Entry[], above: number[], parent?: Entry): ReactElement {
    let count = 0
    const items = entries.map((entry, key) => {
      const place = [...above, entry.kind === 'gap' ? count : ++count]
      const own = entry.text && link(entry, numbered ? place.join('.') : entry.number)
      const below = entry.children[0] && list(entry.children, place, entry)
      return part('item', 'li', { key }, [own, below], entry)
    })
    const first = top && !parent && part('item', 'li', {}, [link(topEntry)], topEntry)
    // A list under a gap stays open, as no link could open it.
    const collapse = parent?.id && above.length >= (props.collapseDepth ?? Infinity) ? '' : null
    return part(
      'list',
      props.ordered ? 'ol' : 'ul',
      { 'data-collapse': collapse },
      [first, items],
      parent,
    )
  }

  if (!outline[0]) return null
  const className = `${classNames?.nav ?? 'toc'} ${props.className ?? ''}`.trim() || undefined
  const attributes: Record<string, unknown> = { className, 'aria-label': label, ref: nav }
  for (const name in props) {
    if (navAttribute.test(name)) attributes[name] = props[name as 'id'] ?? attributes[name]
  }
  const lists = list(outline, [])
  if (!props.details) {
    return createElement('nav', attributes, title && part('title', 'p', {}, [title]), lists)
  }
  const summary = createElement(
    'summary',
    null,
    part('title', 'span', {}, [title || label]),
    ' ',
    createElement('span', { className: 'toc-current' }, current?.text),
  )
  const details = {
    // The reader may have opened it before hydration.
    suppressHydrationWarning: true,
    onClick: closeWhenDone,
    onKeyDown: closeWhenDone,
    onBlur: closeWhenDone,
    onToggle: reveal,
  }
  return createElement('nav', attributes, createElement('details', details, summary, lists))
}

function inline(piece: Inline, key: number): ReactNode {
  if (typeof piece === 'string') return piece
  const tag = inlineTag.test(piece.tag) ? piece.tag : 'span'
  return createElement(tag, { key }, piece.children.map(inline))
}
