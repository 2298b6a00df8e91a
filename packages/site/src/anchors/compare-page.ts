// One version of a page, as the comparison reads it.
import type { Passage } from '@tocsmith/core/internal'
import { isHtml, isLinkTarget } from '@tocsmith/formats/internal'
import { Lines, type Document } from '@tocsmith/text'
import { countIn } from '../maps.js'

export interface PlacedPassage extends Passage {
  line: number
  column: number
  /** The IDs of the empty `<a>` elements at the heading, such as those that it had before. */
  aliases: string[]
}

export interface ComparedPage {
  /** Absolute. */
  path: string
  passages: PlacedPassage[]
}

/** The headings of `document` that a link can reach, each with its text. */
export function passagesOf({ source, headings, language }: Document): PlacedPassage[] {
  const html = isHtml(language)
  const lines = new Lines(source)
  const starts = headings.map(({ line, column }) => lines.startOf(line) + column - 1)
  return headings.flatMap((heading, index) => {
    const { id, text: title, level, line, column, generated } = heading
    if (!isLinkTarget(heading, language)) return []
    const text = source.slice(starts[index], starts[index + 1])
    const end = Math.max(text.search(html ? /<\/h[1-6]/i : /[\r\n]|$/), 0)
    const above = source.slice(starts[index - 1] ?? 0, starts[index])
    const aliases = aliasesIn(anchorsAtEnd(above) + text.slice(0, end)).filter(
      (each) => each !== id,
    )
    const body = text.slice(end)
    // A generator has written the IDs of a built page, so they are not the author's word.
    const isPinned = !html && !generated
    return {
      ...{ id, title, level, line, column, aliases, isPinned },
      get body() {
        return html ? textOfHtml(body) : body
      },
    }
  })
}

/** Whether each heading is where it was, so that no anchor can have changed. */
export function haveSameSections(old: PlacedPassage[], now: PlacedPassage[]): boolean {
  const counts = new Map<string, number>()
  for (const { title } of old) countIn(counts, title)
  const isSame = (a: PlacedPassage, b: PlacedPassage): boolean =>
    a.id === b.id &&
    a.title === b.title &&
    a.aliases.every((id) => b.aliases.includes(id)) &&
    (counts.get(a.title) === 1 || a.body === b.body)
  return old.length === now.length && old.every((each, index) => isSame(each, now[index]!))
}

const emptyAnchor = /<a\s+(?:id|name)=(?:"([^"&]+)"|'([^'&]+)'|([^\s"'&>/]+))\s*(?:\/>|>\s*<\/a>)/gi

function aliasesIn(text: string): string[] {
  if (!text.includes('<a')) return []
  const matches = text.replace(/`[^`]*`/g, '').matchAll(emptyAnchor)
  return [...matches].map(([, double, single, bare]) => (double ?? single ?? bare)!)
}

/** The empty anchors with which `text` ends. In a built page they may be a paragraph. */
function anchorsAtEnd(text: string): string {
  if (!/(?:<\/a>|\/>)(?:\s*<\/p>)?$/.test(text.trimEnd().slice(-20))) return ''
  let start = text.length
  for (const match of [...text.matchAll(emptyAnchor)].reverse()) {
    if (!/^(?:\s|<\/?p>)*$/.test(text.slice(match.index + match[0].length, start))) break
    start = match.index
  }
  return text.slice(start)
}

/** Near enough for a likeness. The last section stops before what the layout has on every page. */
function textOfHtml(html: string): string {
  return html
    .split(/<\/(?:main|article)>|<footer\b/i, 1)[0]!
    .replace(/<(script|style|svg|nav)\b[^]*?(?:<\/\1>|$)|<[^<>]*>|&#?\w+;/gi, ' ')
}
