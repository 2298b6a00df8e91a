import { isHidden, walk } from '@tocsmith/html-rules'
import {
  Lines,
  type Document,
  type Format,
  type Link,
  type Reading,
  type References,
  type Settings,
} from '@tocsmith/text'
import { attributeSpan } from '../parse/attribute-span.js'
import { HtmlNode, htmlTree } from '../parse/node.js'
import { readHtml } from '../read.js'

export function htmlFormat({ xml }: { xml: boolean }): Format {
  function read(source: string, settings: Settings): Reading {
    const { headings, targets } = readHtml(source, { ...settings, xml })
    const lines = new Lines(source)
    return {
      headings: headings.map((heading) => ({
        ...heading,
        ...lines.locate(heading.node.start),
        hidden: heading.unlisted && isInHidden(heading.node),
      })),
      taken: targets.keys(),
      lineCount: lines.count,
    }
  }

  function references({ source }: Document): References {
    const { document, targets } = readHtml(source, { xml })
    // By offset, since a browser clones an unclosed link into each later paragraph.
    const links = new Map<number, Link>()
    let base: string | undefined
    walk(document, htmlTree, true, (node) => {
      if (node.name === 'base') base ??= node.attributes.get('href')
      const url =
        node.name === 'a' || node.name === 'area' ? node.attributes.get('href') : undefined
      const span = url?.includes('#') && attributeSpan(source, node, 'href')
      if (url && span) links.set(span.start, { url, start: span.valueStart, end: span.valueEnd })
      return node.name === 'template' ? undefined : true
    })
    const sorted = [...links.values()].sort((a, b) => a.start - b.start)
    return { links: sorted, anchors: [...targets.keys()], base }
  }

  return {
    read,
    references,
    writer: async (document) => (await import('./writer.js')).htmlWriter(document),
  }
}

function isInHidden(element: HtmlNode): boolean {
  for (let node: HtmlNode | undefined = element; node; node = node.parent) {
    if (isHidden(node, htmlTree)) return true
  }
  return false
}
