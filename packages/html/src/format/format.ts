import { isHidden, type HtmlHeading } from '@tocsmith/html-rules'
import type { Document, Format, Reading, Settings, SourceHeading, Writer } from '@tocsmith/text'
import { htmlTree, type HtmlNode } from '../parse/node.js'
import { readHtml, skimHtml, type HtmlSource } from '../read/read.js'
import { LineCounter } from '../read/line-counter.js'
import { referencesIn } from './references.js'

type PageHeading = HtmlHeading<HtmlNode> & SourceHeading

export function htmlFormat({ xml }: { xml: boolean }): Format {
  function read(source: string, { root, selector }: Settings): Reading {
    const page = skimHtml(source, { root, selector, xml })
    const headings = page.headings as PageHeading[]
    const lines = new LineCounter(source)
    // A browser moves a heading that is astray in a table to before that table.
    for (const heading of headings.toSorted((a, b) => a.node.start - b.node.start)) {
      lines.moveTo(heading.node.start)
      heading.line = lines.line
      heading.column = lines.column
      heading.hidden = heading.unlisted && isInHidden(heading.node)
    }
    lines.moveTo(source.length - 1)
    return { headings, taken: page.targets.keys(), lineCount: lines.line, parsed: page }
  }

  /** An edit looks at what lies between the headings, so they move into the whole tree. */
  async function writer(document: Document): Promise<Writer> {
    const { source, settings, headings } = document
    const whole = readHtml(source, { ...settings, xml })
    for (const [index, heading] of headings.entries()) {
      Object.assign(heading, { node: whole.headings[index]!.node })
    }
    return (await import('./writer.js')).htmlWriter(document)
  }

  return { read, references: ({ parsed }) => referencesIn(parsed as HtmlSource, xml), writer }
}

function isInHidden(element: HtmlNode): boolean {
  for (let node: HtmlNode | undefined = element; node; node = node.parent) {
    if (isHidden(node, htmlTree)) return true
  }
  return false
}
