import { aBoolean, anObject, aString, checkOptions, type Checks } from '../check.js'
import { toHref } from '../href.js'
import type { Entry, Inline } from '../model.js'

export interface NavClassNames {
  /** @default 'toc' */
  nav?: string
  /** @default 'toc-title' */
  title?: string
  list?: string
  item?: string
  link?: string
  /** @default 'toc-number' */
  number?: string
}

export interface NavOptions {
  /**
   * Use `<ol>` in place of `<ul>`.
   * @default false
   */
  ordered?: boolean
  /**
   * What assistive technology calls the `<nav>`.
   * @default title ?? 'Table of contents'
   */
  label?: string
  /** Text to show above the list. It is a paragraph, so it never joins the page's headings. */
  title?: string
  /** Each replaces that part's default; an empty string leaves the attribute out. */
  classNames?: NavClassNames
}

/** Makes one element in the caller's own kind of tree. String children are text. */
export type CreateElement<Node> = (
  tag: string,
  attributes: Record<string, string>,
  children: (Node | string)[],
) => Node

const classChecks: Checks<NavClassNames> = {
  nav: aString,
  title: aString,
  list: aString,
  item: aString,
  link: aString,
  number: aString,
}

export const navChecks: Checks<NavOptions> = {
  ordered: aBoolean,
  label: aString,
  title: aString,
  classNames: [
    'an object',
    (value) => anObject[1](value) && !!checkOptions(value as object, classChecks, 'classNames.'),
  ],
}

/** An outline may come from JSON that anyone wrote, so its tags are not taken on trust. */
export const inlineTag = /^(em|strong|del|code|kbd|sub|sup)$/

/** The table of contents as a labelled `<nav>`, or nothing for an outline with no entries. */
export function buildNav<Node>(
  outline: readonly Entry[],
  { ordered, title, label = title || 'Table of contents', classNames = {} }: NavOptions,
  create: CreateElement<Node>,
): Node | undefined {
  function classOf(part: keyof NavClassNames, fallback = ''): Record<string, string> {
    const name = classNames[part] ?? fallback
    return name ? { class: name } : {}
  }

  function inline(piece: Inline): Node | string {
    if (typeof piece === 'string') return piece
    return create(inlineTag.test(piece.tag) ? piece.tag : 'span', {}, piece.children.map(inline))
  }

  function link({ id, number, text, content = [text] }: Entry): Node {
    const lead = number ? [create('span', classOf('number', 'toc-number'), [number]), ' '] : []
    const label = [...lead, ...content.map(inline)]
    return id
      ? create('a', { ...classOf('link'), href: toHref(id) }, label)
      : create('span', {}, label)
  }

  function list(entries: readonly Entry[]): Node {
    const items = entries.map((entry) =>
      create('li', classOf('item'), [
        ...(entry.text ? [link(entry)] : []),
        ...(entry.children.length > 0 ? [list(entry.children)] : []),
      ]),
    )
    return create(ordered ? 'ol' : 'ul', classOf('list'), items)
  }

  if (outline.length === 0) return undefined
  return create('nav', { ...classOf('nav', 'toc'), 'aria-label': label }, [
    ...(title ? [create('p', classOf('title', 'toc-title'), [title])] : []),
    list(outline),
  ])
}
