import { readPage } from '@tocsmith/html-rules'
import { parseHtml } from '../parse/index.js'
import { htmlTree as tree, type HtmlNode } from '../parse/node.js'
import { selectAll } from '../read/read.js'
import type { Page } from './model.js'
import type { SectioningOptions } from './options.js'

export function readText(source: string, { root, xml }: SectioningOptions): Page<HtmlNode> {
  const document = parseHtml(source, { xml })
  const within = root ? selectAll(document, root, 'root') : undefined
  return { tree, document, within, ...readPage(document, tree) }
}
