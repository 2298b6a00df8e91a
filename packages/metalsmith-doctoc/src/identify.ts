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
  if (settings.makeIdsUnique !== false) {
    return assignIds(headings, options, { taken: targets.keys() })
  }
  const lacking = headings.filter(({ id }) => !id)
  assignIds(lacking, options)
  return headings as PageHeading[]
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
