// A short reader for pages whose headings have IDs. html-rules has the full rules, which are
// several times the size; a test holds the two to the same outline of what generators write.
import type { CommonOptions, Entry, Inline, InlineTag } from '@tocsmith/core'
import { collapseSpace, inlineTag, plainText } from '@tocsmith/core/internal'
import type { SelectorOptions } from '@tocsmith/html-rules'
import { HEADINGS, targetOf } from './layout.js'

export interface LiteReadOptions
  extends SelectorOptions, Pick<CommonOptions, 'minDepth' | 'maxDepth'> {}

const TEXT_NODE = 3
const UNLISTED = '[hidden]:not([hidden=until-found]),[data-toc=false],[data-footnotes]'
const UNSEEN = '[hidden],[aria-hidden=true],script,style,svg,sup:has(a),a:has(sup)'

/** The headings that a link can reach, as an outline. */
export function readLite(page: Document, options: LiteReadOptions): Entry[] {
  const { root, selector, minDepth, maxDepth } = options
  const outline: Entry[] = []
  let open: Entry[] = []
  for (const heading of page.querySelectorAll(selector ?? HEADINGS)) {
    const level = Number(heading.localName[1]) || 2
    const content = labelOf(heading)
    const text = collapseSpace(plainText(content))
    const id = idOf(heading, page)
    const isLeftOut = level < minDepth! || level > maxDepth! || heading.closest(UNLISTED)
    if (!text || !id || isLeftOut || (root && !heading.closest(root))) continue
    const entry = { level, text, id, content, children: [] }
    open = open.filter((above) => above.level < level)
    const siblings = open.at(-1)?.children ?? outline
    siblings.push(entry)
    open.push(entry)
  }
  return outline
}

/** The heading's own ID; else an anchor's inside it; else that of the section it opens. */
function idOf(heading: Element, page: Document): string | undefined {
  const bearers = [heading, ...heading.querySelectorAll('a')]
  const section = heading.closest('section,article')
  if (section?.querySelector(HEADINGS) === heading) bearers.push(section)
  for (const element of bearers) {
    const id = element.id || (element as HTMLAnchorElement).name
    if (id && targetOf(page, id) === element) return id
  }
}

function labelOf(parent: Node): Inline[] {
  return [...parent.childNodes].flatMap((node): Inline | Inline[] => {
    const { localName: tag, textContent } = node as Element
    if (!tag) return node.nodeType === TEXT_NODE ? textContent : []
    const isPermalink = tag === 'a' && !/[\p{L}\p{N}]/u.test(textContent)
    if (isPermalink || (node as Element).matches(UNSEEN)) return []
    if (inlineTag.test(tag)) return { tag: tag as InlineTag, children: labelOf(node) }
    return tag === 'br' ? ' ' : labelOf(node)
  })
}
