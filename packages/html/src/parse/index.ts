import type { HtmlNode } from './node.js'
import type { Sieve } from './sieve.js'
import { parseSloppy } from './sloppy.js'
import { parseTidy } from './tidy.js'
import { parseXml } from './xml.js'

export interface ParseOptions {
  xml?: boolean
  /** Keep only the nodes that headings, IDs and lists depend on: see `Sieve`. */
  skim?: boolean
}

export type Parsed = Pick<Sieve, 'document' | 'destinations' | 'directives'>

/** The tree that a browser builds from a document or a fragment, with offsets into `source`. */
export function parseHtml(source: string, options?: ParseOptions): HtmlNode {
  return parsePage(source, options).document
}

export function parsePage(source: string, { xml, skim = false }: ParseOptions = {}): Parsed {
  return xml ? parseXml(source, skim) : (parseTidy(source, skim) ?? parseSloppy(source, skim))
}
