import { renderHtml } from '@tocsmith/core'
import { assignIds, toOutline } from '@tocsmith/core/adapter'
import { isSkip } from '@tocsmith/core/internal'
import { readLabel, walk } from '@tocsmith/html-rules'
import {
  claimPlaces,
  htmlTree,
  idSplices,
  listSplices,
  readHtml,
  type HtmlNode,
  type HtmlSource,
} from '@tocsmith/html/internal'
import type { Plan, UpdateSettings } from '../update-options.js'

/** The edits that give a page's headings IDs and fill its markers. */
export function planHtml(source: string, settings: UpdateSettings): Plan {
  const page = readHtml(source, { ...settings, xml: settings.lang === 'xhtml' })
  if (asksToSkip(page)) return { splices: [], status: 'skipped' }
  const places = claimPlaces(page)
  const headings = assignIds(page.headings, settings, { taken: page.targets.keys() })
  const { ordered, title = titleIn(places.find(({ list }) => list)?.list) } = settings
  const nav = places.length > 0 ? renderHtml(toOutline(headings, settings), { ordered, title }) : ''
  const splices = [...idSplices(source, headings), ...listSplices(places, nav)].filter(
    ({ start, end, text }) => source.slice(start, end) !== text,
  )
  return { splices, status: 'placed' }
}

/** The line above the entries of an old list. */
function titleIn(list: HtmlNode | undefined): string | undefined {
  const first = list?.children.find(({ name }) => name)
  return first && /^(p|h\d)$/.test(first.name!) ? readLabel(first, htmlTree).text : undefined
}

function asksToSkip({ source, document }: HtmlSource): boolean {
  let found = false
  if (/DOCTOC SKIP/i.test(source)) {
    walk(document, htmlTree, true, (node) => {
      found ||= node.type === 'comment' && isSkip(node.value)
      return true
    })
  }
  return found
}
