import {
  aFunction,
  aString,
  guarded,
  oneOf,
  toHref,
  type Check,
  type Checks,
  type CreateElement,
} from '@tocsmith/core/adapter'
import { aGroup } from '@tocsmith/core/internal'

export interface PermalinkOptions {
  /**
   * Inside the heading at its end or start, or around its text. A heading that already holds a
   * link gets `append` in place of `wrap`, since links do not nest.
   * @default 'append'
   */
  position?: 'append' | 'prepend' | 'wrap'
  /**
   * What sighted readers see.
   * @default '#'
   */
  symbol?: string
  /**
   * What assistive technology calls the link.
   * @default (text) => `Permalink: ${text}`
   */
  label?: (text: string) => string
  /** @default 'permalink' */
  className?: string
}

const permalinkChecks: Checks<PermalinkOptions> = {
  position: /* @__PURE__ */ oneOf('append', 'prepend', 'wrap'),
  symbol: aString,
  label: aFunction,
  className: aString,
}

export const aPermalinks: Check = [
  'true, false or an object',
  (value) => typeof value === 'boolean' || aGroup(permalinkChecks, 'permalinks.')[1](value),
]

export function withPermalinkDefaults(
  options: PermalinkOptions,
): Required<Omit<PermalinkOptions, 'position'>> {
  const { label } = options
  return {
    symbol: options.symbol ?? '#',
    label: (text) => (label ? guarded(() => label(text)) : `Permalink: ${text}`),
    className: options.className ?? 'permalink',
  }
}

/** Where the permalink goes in a heading that holds these `links`. Nowhere if it has one. */
export function permalinkPosition(
  id: string,
  links: readonly (string | undefined)[],
  { position = 'append' }: PermalinkOptions,
): PermalinkOptions['position'] {
  if (links.some((href) => href === `#${id}` || href === toHref(id))) return undefined
  return position === 'wrap' && links.length > 0 ? 'append' : position
}

/** A heading's link to itself: a sign with a name, or else a link around `children`. */
export function buildPermalink<Node>(
  { id, text }: { id: string; text: string },
  options: PermalinkOptions,
  create: CreateElement<Node>,
  children?: Node[],
): Node {
  const { symbol, label, className } = withPermalinkDefaults(options)
  const attributes = { ...(className && { class: className }), href: toHref(id) }
  if (children) return create('a', attributes, children)
  const sign = create('span', { 'aria-hidden': 'true' }, [symbol])
  return create('a', { ...attributes, 'aria-label': label(text) }, [sign])
}
