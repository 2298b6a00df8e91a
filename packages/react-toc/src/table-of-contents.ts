'use client'

import type { Entry, Inline } from '@tocsmith/core'
import { flatten, toHref } from '@tocsmith/core/adapter'
import { inlineTag } from '@tocsmith/core/internal'
import { revealCurrent } from '@tocsmith/dom-toc/internal'
import { createElement, useEffect, useRef } from 'react'
import type { ElementType, ReactElement, ReactNode } from 'react'
import { detailsProps } from './details.js'
import { checkProps, type TableOfContentsProps, type TocComponents } from './props.js'
import { useActiveHeading } from './use-active-heading.js'

/** A labelled `<nav>` of nested lists, as `renderHtml` writes it, that follows the reader. */
export function TableOfContents(props: TableOfContentsProps): ReactElement | null {
  if (process.env.NODE_ENV !== 'production') checkProps(props)
  const { outline, title, numbered, classNames, components, offset, container } = props
  const label = props.label ?? (title || 'Table of contents')
  const active = useActiveHeading(outline, { offset, container })
  // Explicit IDs can repeat, and only one link may be current.
  const current = flatten(outline).find(({ id }) => id === active)
  const nav = useRef<HTMLElement>(null)
  const reveal = (): void => revealCurrent(nav.current, active)
  useEffect(reveal, [active])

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

  function link(entry: Entry, number: string | undefined): ReactElement {
    const { id, text, content = [text] } = entry
    const lead = number ? [part('number', 'span', {}, [number], entry), ' '] : []
    const children = [...lead, content.map(inline)]
    if (!id) return createElement('span', null, ...children)
    const state = entry === current ? 'location' : undefined
    return part('link', 'a', { href: toHref(id), 'aria-current': state }, children, entry)
  }

  /** `path` is the number of `parent`, such as `[2, 1]`. */
  function list(entries: readonly Entry[], path: number[], parent?: Entry): ReactElement {
    let count = 0
    const items = entries.map((entry, key) => {
      const place = [...path, entry.kind === 'gap' ? count : ++count]
      const own = entry.text && link(entry, numbered ? place.join('.') : entry.number)
      const below = entry.children[0] && list(entry.children, place, entry)
      return part('item', 'li', { key }, [own, below], entry)
    })
    // A list under a gap stays open, as no link could open it.
    const collapse = parent?.id && path.length >= (props.collapseDepth ?? Infinity) ? '' : null
    return part('list', props.ordered ? 'ol' : 'ul', { 'data-collapse': collapse }, [items], parent)
  }

  if (!outline[0]) return null
  const className = `${classNames?.nav ?? 'toc'} ${props.className ?? ''}`.trim() || undefined
  const attributes = { className, 'aria-label': label, ref: nav }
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
  const details = createElement('details', { ...detailsProps, onToggle: reveal }, summary, lists)
  return createElement('nav', attributes, details)
}

function inline(piece: Inline, key: number): ReactNode {
  if (typeof piece === 'string') return piece
  const tag = inlineTag.test(piece.tag) ? piece.tag : 'span'
  return createElement(tag, { key }, piece.children.map(inline))
}
