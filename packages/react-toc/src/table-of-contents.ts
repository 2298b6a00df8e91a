'use client'

import type { Entry, Inline } from '@tocsmith/core'
import { flatten, inlineTag, toHref } from '@tocsmith/core/internal'
import { revealCurrent } from '@tocsmith/dom-toc/internal'
import { createElement, useEffect, useRef } from 'react'
import type { ElementType, KeyboardEvent, MouseEvent, ReactElement, ReactNode } from 'react'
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

  function part(
    name: keyof TocComponents,
    tag: string,
    entry: Entry | undefined,
    attributes: object | null,
    ...children: ReactNode[]
  ): ReactElement {
    const own = components?.[name] as ElementType | undefined
    const className = classNames?.[name] ?? (/title|number/.test(name) && `toc-${name}`)
    const all = { className: className || undefined, ...attributes, ...(own && entry && { entry }) }
    return createElement(own ?? tag, all, ...children)
  }

  function link(entry: Entry, number: string | undefined): ReactElement {
    const { id, text, content = [text] } = entry
    const lead = number ? [part('number', 'span', entry, null, number), ' '] : []
    const children = [...lead, content.map(inline)]
    const attributes = { href: toHref(id), 'aria-current': entry === current ? 'location' : null }
    return id
      ? part('link', 'a', entry, attributes, ...children)
      : createElement('span', null, ...children)
  }

  function list(entries: readonly Entry[], path: number[], parent?: Entry): ReactElement {
    let count = 0
    const items = entries.map((entry, key) => {
      const place = [...path, entry.kind === 'gap' ? count : ++count]
      return part(
        'item',
        'li',
        entry,
        { key },
        entry.text && link(entry, numbered ? place.join('.') : entry.number),
        entry.children[0] && list(entry.children, place, entry),
      )
    })
    // A list under a gap stays open, as no link could open it.
    const collapse = parent?.id && path.length >= (props.collapseDepth ?? Infinity) ? '' : null
    return part('list', props.ordered ? 'ol' : 'ul', parent, { 'data-collapse': collapse }, items)
  }

  if (!outline[0]) return null
  const className = `${classNames?.nav ?? 'toc'} ${props.className ?? ''}`.trim() || undefined
  return createElement(
    'nav',
    { className, 'aria-label': label, ref: nav },
    props.details
      ? createElement(
          'details',
          // The reader may open it before hydration.
          {
            onToggle: reveal,
            onClick: closeOnLink,
            onKeyDown: closeOnEscape,
            suppressHydrationWarning: true,
          },
          createElement(
            'summary',
            null,
            part('title', 'span', undefined, null, title || label),
            ' ',
            createElement('span', { className: 'toc-current' }, current?.text),
          ),
          list(outline, []),
        )
      : title && part('title', 'p', undefined, null, title),
    !props.details && list(outline, []),
  )
}

function inline(piece: Inline, key: number): ReactNode {
  if (typeof piece === 'string') return piece
  const tag = inlineTag.test(piece.tag) ? piece.tag : 'span'
  return createElement(tag, { key }, piece.children.map(inline))
}

function closeOnLink(event: MouseEvent<HTMLDetailsElement>): void {
  if ((event.target as Element).closest('a')) event.currentTarget.open = false
}

function closeOnEscape({ key, currentTarget }: KeyboardEvent<HTMLDetailsElement>): void {
  if (key !== 'Escape') return
  currentTarget.open = false
  currentTarget.querySelector('summary')!.focus()
}
