import type { SlugStyle } from '@tocsmith/core'
import { assignIds, type Identified } from '@tocsmith/core/adapter'
import { resolveSlug } from '@tocsmith/core/internal'
import type { HtmlHeading } from '@tocsmith/html-rules'
import type { HtmlNode, HtmlSource } from '@tocsmith/html/internal'
import { cut } from './id-generator.js'
import type { PageSettings } from './page-options.js'

type PageHeading = Identified<HtmlHeading<HtmlNode>>

/** Give the page's headings their IDs; under `classic`, the ones that metalsmith-doctoc gave. */
export function identify(
  page: HtmlSource,
  settings: PageSettings,
  classic: boolean,
): PageHeading[] {
  const { headings, targets } = page
  // Links to `doctoc-…` would die if a heading borrowed the ID of its section or an anchor.
  if (classic) for (const heading of headings) heading.id = heading.node.attributes.get('id')

  const { reserved, scope } = settings
  const options = { slug: wholeId(settings, classic), reserved, scope }
  const queue = settings.rawTitles ? withRawTitles(page) : headings
  if (settings.makeIdsUnique !== false) assignIds(queue, options, { taken: targets.keys() })
  else {
    const lacking = queue.filter(({ id }) => !id)
    assignIds(lacking, options)
  }
  return headings as PageHeading[]
}

/**
 * The headings, each with its title as it is written for a slug. `doctoc-default` did not see a
 * heading that holds markup, so those come last, where they cannot take another's old anchor.
 */
function withRawTitles({ source, headings }: HtmlSource): HtmlHeading<HtmlNode>[] {
  const plainTitle = /[^<]*(?=<\/h[1-6])/iy
  for (const heading of headings) {
    plainTitle.lastIndex = heading.node.contentStart
    heading.slugText = plainTitle.exec(source)?.[0]
  }
  const rank = ({ id, slugText }: HtmlHeading<HtmlNode>): number =>
    id || slugText !== undefined ? 0 : 1
  return headings.toSorted((a, b) => rank(a) - rank(b))
}

/** A style that adds the prefix itself, since the length limit counts it. */
function wholeId(
  { slug, prefix = '', idLengthLimit = Infinity }: PageSettings,
  classic: boolean,
): SlugStyle {
  const style = resolveSlug(slug)
  const whole: SlugStyle = (text) => {
    const base = style(text)
    // Left for assignIds to refuse.
    if (typeof base !== 'string') return base
    return cut(prefix + (base || (classic && prefix ? '' : 'section')), idLengthLimit)
  }
  whole.duplicates = style.duplicates
  return whole
}
