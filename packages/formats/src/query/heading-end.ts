import { oneLineTitle } from '@tocsmith/markups/asciidoc'
import type { Language } from '@tocsmith/text'

/** Each takes the text from a heading's first sign on, and gives an offset on its last line. */
const measures: Record<string, (text: string) => number> = {
  markdown: markdownEnd,
  mdx: markdownEnd,
  pandoc: markdownEnd,
  rest: underlineEnd,
  asciidoc: (text) =>
    oneLineTitle(text.slice(0, lineEnd(text)).trimEnd()) ? lineEnd(text) : underlineEnd(text),
  latex: argumentEnd,
  html: elementEnd,
  xhtml: elementEnd,
}

/** Where the body starts in `text`, which begins at a heading: past its underline or closing tag. */
export function bodyStart(text: string, { name }: Language): number {
  const end = (Object.hasOwn(measures, name) ? measures[name]! : lineEnd)(text)
  return end + (/^[ \t]*(?:\r\n?|\n|$)/.exec(text.slice(end))?.[0].length ?? 0)
}

function lineEnd(text: string, from = 0): number {
  const at = text.slice(from).search(/[\r\n]/)
  return at < 0 ? text.length : from + at
}

function underlineEnd(text: string): number {
  const end = lineEnd(text)
  return lineEnd(text, end + (text.startsWith('\r\n', end) ? 2 : 1))
}

function markdownEnd(text: string): number {
  if (/^#+(?:\s|$)/.test(text)) return lineEnd(text)
  if (/^<h[1-6][\s>]/i.test(text)) return elementEnd(text)
  const underline = /[\r\n][ \t>]*(?:=+|-+)[ \t]*(?=[\r\n]|$)/.exec(text)
  return underline ? underline.index + underline[0].length : lineEnd(text)
}

function elementEnd(text: string): number {
  const name = /^<([a-z][\w-]{0,100})/i.exec(text)?.[1]
  const closing = name && new RegExp(`</${name}\\s*>`, 'i').exec(text)
  return closing ? closing.index + closing[0].length : lineEnd(text)
}

/** The end of `\section[short]{title}`. */
function argumentEnd(text: string): number {
  let depth = 0
  let optional = false
  for (const { 0: sign, index } of text.matchAll(/\\[^]|%.*|[{}[\]]/g)) {
    if (sign === '{') depth++
    else if (sign === '}' && --depth === 0 && !optional) return index + 1
    else if (depth === 0 && (sign === '[' || sign === ']')) optional = sign === '['
  }
  return lineEnd(text)
}
