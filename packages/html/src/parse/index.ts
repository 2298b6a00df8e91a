import type { HtmlNode } from './node.js'
import { parseSloppy } from './sloppy.js'
import { parseTidy } from './tidy.js'
import { parseXml } from './xml.js'

/** The tree that a browser builds from a document or a fragment, with offsets into `source`. */
export function parseHtml(source: string, { xml }: { xml?: boolean } = {}): HtmlNode {
  return xml ? parseXml(source) : (parseTidy(source) ?? parseSloppy(source))
}
