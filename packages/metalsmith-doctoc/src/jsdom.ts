// What is left of jsdom in the options of metalsmith-doctoc-jsdom.
import type { Check } from '@tocsmith/core/adapter'
import { aGroup } from '@tocsmith/core/internal'
import { parseHtml, selectAll, type HtmlNode } from '@tocsmith/html/internal'
import { parse, serialize, type DefaultTreeAdapterTypes as Parsed } from 'parse5'
import { anything } from './anything.js'

export type Serialization = 'auto' | 'body' | 'complete'

/** They concern scripts, requests and locations, and no page is run here. */
const ignored = [
  'url',
  'referrer',
  'userAgent',
  'includeNodeLocations',
  'storageQuota',
  'runScripts',
  'resources',
  'pretendToBeVisual',
  'virtualConsole',
  'cookieJar',
  'beforeParse',
] as const

export interface JsdomOptions extends Partial<Record<(typeof ignored)[number], unknown>> {
  /** @default 'text/html', or 'application/xhtml+xml' for a file named .xhtml */
  contentType?: string
}

export function isXmlType(type: string): boolean {
  return /^\s*((text|application)\/|[\w.-]+\/[\w.+-]+\+)xml\s*(;|$)/i.test(type)
}

const checks: Record<string, Check> = {
  contentType: [
    '"text/html" or an XML type',
    (type) => typeof type === 'string' && (/^\s*text\/html\s*(;|$)/i.test(type) || isXmlType(type)),
  ],
  ...Object.fromEntries(ignored.map((name) => [name, anything])),
}

export const jsdomCheck = aGroup(checks, 'jsdomOptions.')

/** `source` as a whole document or as its body's content; nothing if it already is that. */
export function reshape(
  source: string,
  shape: 'body' | 'complete',
  xml: boolean,
): string | undefined {
  const document = parseHtml(source, { xml })
  if (xml) return shape === 'body' ? xmlBody(source, document) : undefined

  const shell = [...selectAll(document, 'html, head, body', 'jsdomSerialization')]
  const whole = shell.some(({ start }) => start >= 0) || /^\s*<!doctype/i.test(source)
  if (whole === (shape === 'complete')) return undefined
  const parsed = parse(source)
  return serialize(whole ? (childOf(childOf(parsed, 'html')!, 'body') ?? parsed) : parsed)
}

function childOf(parent: Parsed.ParentNode, name: string): Parsed.Element | undefined {
  return parent.childNodes.find(({ nodeName }) => nodeName === name) as Parsed.Element | undefined
}

function xmlBody(source: string, document: HtmlNode): string | undefined {
  const [body] = selectAll(document, 'html > body', 'jsdomSerialization')
  return body && source.slice(body.contentStart, body.children.at(-1)?.end ?? body.contentStart)
}
