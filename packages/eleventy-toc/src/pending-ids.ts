// A filter runs before the page is whole, and so before Eleventy or we can give its headings IDs.
// Its links get stand-ins, which are replaced once the IDs are known.
import { createHash } from 'node:crypto'
import { TocsmithError } from '@tocsmith/core'
import { escapeHtml, toHref, type Heading, type Identified } from '@tocsmith/core/adapter'

/** The name of a run of headings, and the place of one heading in it. */
const standIn = /#tocsmith-pending-([\da-f]{16})-(\d+)/g

export function hasStandIn(text: string): boolean {
  return text.search(standIn) >= 0
}

export class PendingIds {
  /** Each run of headings that a filter has seen. Equal runs share a name, so rebuilds add none. */
  readonly #runs = new Map<string, { likeness: string; text: string }[]>()

  /** Give each heading that has no ID a stand-in, in place. */
  standIn(headings: Heading[]): void {
    const run = headings.map((heading) => ({ likeness: likenessOf(heading), text: heading.text }))
    const name = createHash('sha256').update(JSON.stringify(run)).digest('hex').slice(0, 16)
    this.#runs.set(name, run)
    for (const [index, heading] of headings.entries()) {
      heading.id ??= `tocsmith-pending-${name}-${index}`
    }
  }

  /** Replace the stand-ins in a whole page, whose `headings` have their IDs. */
  resolve(html: string, headings: readonly Identified[]): string {
    const places = new Map<string, number[]>()
    return html.replace(standIn, (whole, name: string, index: string) => {
      const run = this.#runs.get(name)
      if (!run) return whole
      if (!places.has(name)) {
        const wanted = run.map(({ likeness }) => likeness)
        places.set(name, placesOf(wanted, headings.map(likenessOf)))
      }
      const heading = headings[places.get(name)![Number(index)]!]
      if (heading) return escapeHtml(toHref(heading.id))
      const reason = `the toc filter lists "${run[Number(index)]?.text}", which is no heading of this page; print the content that the filter is given, inside "root" if that option is set`
      throw new TocsmithError('failed', reason)
    })
  }
}

/** What is left of a heading after a transform has changed its quotes, dashes or spaces. */
function likenessOf({ level, text }: Heading): string {
  return `${level} ${text.replace(/[\p{P}\s]/gu, '')}`
}

/** Where each of `run` stands in `page`, or -1. The layout's own headings stand around them. */
function placesOf(run: readonly string[], page: readonly string[]): number[] {
  const start = page.findIndex((_, at) => run.every((each, index) => page[at + index] === each))
  if (start >= 0) return run.map((_, index) => start + index)

  // A transform has added or removed a heading among them.
  let next = 0
  return run.map((each) => {
    const place = page.indexOf(each, next)
    if (place >= 0) next = place + 1
    return place
  })
}
