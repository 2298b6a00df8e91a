import type { HtmlHeading } from '@tocsmith/html-rules'
import { htmlTree, type HtmlNode } from '@tocsmith/html/internal'
import { findSections, type Section } from '@tocsmith/html/internal/sections'
import type { Document } from '@tocsmith/text'
import { once } from '../maps.js'
import type { SourceFinding } from './rules.js'

type Heading = HtmlHeading<HtmlNode> & { line: number; column: number }

interface Title {
  heading: Heading
  /** The level that it should have. */
  needed: number
  /** It is the title of a sectioning element. */
  opens: boolean
}

/** The headings of an HTML page that only the abandoned sectioning algorithm makes subheadings. */
export function auditOutlineAlgorithm(page: Document): SourceFinding[] {
  const headings = page.headings as unknown as Heading[]
  let document = headings[0]?.node
  if (!document || !repeatsLevel(headings)) return []
  while (document.parent) document = document.parent

  const findings: SourceFinding[] = []
  // For each section, the nearest one at or above it that has a title.
  const titled = new Map<Section<HtmlNode> | undefined, Title | undefined>()
  const { sections } = findSections({ tree: htmlTree, document, headings, targets: new Map() }, {})
  for (const section of sections) {
    const { outline, header, parent } = section
    const above = titled.get(parent)
    const heading = header?.heading as Heading | undefined
    if (!heading || outline.apart) {
      titled.set(section, above)
      continue
    }
    const { level, text, line, column } = heading
    // A lone `<h2>` before a `<section>` was seldom meant as the parent of that section's `<h2>`.
    const relies = above?.heading.level === level && (level === 1 || above.opens)
    const needed = relies ? above.needed + 1 : level
    titled.set(section, {
      heading,
      needed,
      opens: !!outline.parent && outline.sections[0] === section,
    })
    if (!relies) continue
    const remedy = needed > 6 ? `give it aria-level="${needed}"` : `make it an h${needed}`
    const message =
      `${JSON.stringify(text)} is an h${level} like the heading above its <${outline.tag}>, ` +
      `and browsers do not lower it; ${remedy}`
    findings.push({ rule: 'outline-algorithm', message, line, column })
  }
  return findings
}

/** A quick test: a second h1, or a heading with the level of one in a sectioning element around its own. */
function repeatsLevel(headings: readonly Heading[]): boolean {
  if (headings.filter(({ level }) => level === 1).length > 1) return true
  const levels = new Map<HtmlNode, Set<number>>()
  return headings.some(({ node, level }) => {
    const around: HtmlNode[] = []
    for (let above = node.parent; above; above = above.parent) {
      if (/^(section|article|aside|nav)$/.test(above.name ?? '')) around.push(above)
    }
    const [own, ...outer] = around
    if (own) once(levels, own, () => new Set()).add(level)
    return outer.some((element) => levels.get(element)?.has(level))
  })
}
