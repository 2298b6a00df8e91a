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

/** For a list that stands beside the text or over it, and not in it. */
export interface SidebarOptions extends NavOptions {
  /**
   * Put the list in a closed `<details>`, for a narrow screen. Its summary shows the title and,
   * once the list follows the reader, the current section.
   * @default false
   */
  details?: boolean
  /** The label of a first entry that leads to the top of the page, such as `Overview`. */
  top?: string
  /** The page's own address, to go before each `#`. A page with a `<base>` needs it. */
  path?: string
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

export const sidebarChecks: Checks<Omit<SidebarOptions, keyof NavOptions>> = {
  details: aBoolean,
  top: aString,
  path: ['an address with no "#"', (value) => typeof value === 'string' && !value.includes('#')],
}

/** An outline may come from JSON that anyone wrote, so its tags are not taken on trust. */
export const inlineTag = /^(em|strong|del|code|kbd|sub|sup)$/

/** The table of contents as a labelled `<nav>`, or nothing for an outline with no entries. */
export function buildNav<Node>(
  outline: readonly Entry[],
  options: SidebarOptions,
  create: CreateElement<Node>,
): Node | undefined {
  const { ordered, title, label = title || 'Table of contents', classNames = {} } = options
  const { details, top, path = '' } = options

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
      ? create('a', { ...classOf('link'), href: path + toHref(id) }, label)
      : create('span', {}, label)
  }

  function list(entries: readonly Entry[], first: Node[] = []): Node {
    const items = entries.map((entry) =>
      create('li', classOf('item'), [
        ...(entry.text ? [link(entry)] : []),
        ...(entry.children.length > 0 ? [list(entry.children)] : []),
      ]),
    )
    return create(ordered ? 'ol' : 'ul', classOf('list'), [...first, ...items])
  }

  if (outline.length === 0) return undefined
  // A bare `#` is the top of every page, whereas `#top` could be a heading's.
  const topLink = (text: string): Node =>
    create('a', { ...classOf('link'), href: `${path}#` }, [text])
  const lists = list(outline, top ? [create('li', classOf('item'), [topLink(top)])] : [])
  const titleAs = (tag: string): Node =>
    create(tag, classOf('title', 'toc-title'), [title || label])
  const nav = (...children: Node[]): Node =>
    create('nav', { ...classOf('nav', 'toc'), 'aria-label': label }, children)

  if (!details) return title ? nav(titleAs('p'), lists) : nav(lists)
  const summary = [titleAs('span'), ' ', create('span', { class: 'toc-current' }, [])]
  return nav(create('details', {}, [create('summary', {}, summary), lists]))
}
