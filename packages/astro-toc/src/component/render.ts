// The component's HTML, made on the server.
import { renderHtml, type Entry } from '@tocsmith/core'
import {
  assignIds,
  checkOptions,
  escapeHtml,
  flatten,
  navChecks,
  toOutline,
} from '@tocsmith/core/adapter'
import { checkOutline, pickValues, sidebarChecks } from '@tocsmith/core/internal'
import { navAttribute, propChecks, type TableOfContentsProps } from './props.js'

export function renderToc(given: TableOfContentsProps): string {
  const all = Object.entries(given)
  const own = Object.fromEntries(all.filter(([name]) => !navAttribute.test(name)))
  const props = checkOptions<TableOfContentsProps>(own, propChecks)
  const { collapseDepth, inView, offset, updateHash } = props

  const nav = `${props.classNames?.nav ?? 'toc'} ${props.class ?? ''}`.trim()
  const classNames = { ...props.classNames, nav }
  const options = pickValues({ ...props, classNames }, { ...navChecks, ...sidebarChecks })
  const attributes = [
    ...all.filter(([name, value]) => navAttribute.test(name) && value != null),
    ['data-follow-toc', JSON.stringify({ collapseDepth, inView, offset, updateHash })],
  ].map(([name, value]) => ` ${name}="${escapeHtml(String(value))}"`)
  return renderHtml(outlineOf(props), options).replace(/^<nav/, (tag) => tag + attributes.join(''))
}

function outlineOf(props: TableOfContentsProps): readonly Entry[] {
  const { outline, headings = [], minDepth, maxDepth, skip, numbered } = props
  if (outline === false) return []
  if (!outline) {
    // Astro lists the heading of the footnotes, which readers do not see, and those with no ID.
    const linked = headings.filter(({ slug }) => slug && slug !== 'footnote-label')
    const flat = linked.map(({ depth, slug, text }) => ({ level: depth, id: slug, text }))
    return toOutline(assignIds(flat), props)
  }
  checkOutline(outline)
  if (!(minDepth || maxDepth || skip || numbered)) return outline
  const flat = flatten(outline).map((entry) => ({ ...entry, generated: false }))
  return toOutline(flat, { ...props, numbered: numbered ?? flat.some(({ number }) => number) })
}
