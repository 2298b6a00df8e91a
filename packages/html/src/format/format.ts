import { walk } from '@tocsmith/html-rules'
import {
  Lines,
  type Format,
  type Link,
  type Reading,
  type References,
  type Settings,
} from '@tocsmith/text'
import { attributeSpan } from '../parse/attribute-span.js'
import { htmlTree } from '../parse/node.js'
import { readHtml } from '../read.js'

export function htmlFormat({ xml }: { xml: boolean }): Format {
  function read(source: string, settings: Settings): Reading {
    const { headings, targets } = readHtml(source, { ...settings, xml })
    const lines = new Lines(source)
    return {
      headings: headings.map((heading) => ({ ...heading, ...lines.locate(heading.node.start) })),
      taken: targets.keys(),
      lineCount: lines.count,
    }
  }

  function references(source: string): References {
    const { document, targets } = readHtml(source, { xml })
    // By offset, since a browser clones an unclosed link into each later paragraph.
    const links = new Map<number, Link>()
    walk(document, htmlTree, true, (node) => {
      const url =
        node.name === 'a' || node.name === 'area' ? node.attributes.get('href') : undefined
      const span = url?.includes('#') && attributeSpan(source, node, 'href')
      if (url && span) links.set(span.start, { url, start: span.valueStart, end: span.valueEnd })
      return node.name === 'template' ? undefined : true
    })
    const sorted = [...links.values()].sort((a, b) => a.start - b.start)
    return { links: sorted, anchors: [...targets.keys()] }
  }

  return {
    read,
    references,
    writer: async (document) => (await import('./writer.js')).htmlWriter(document),
  }
}
