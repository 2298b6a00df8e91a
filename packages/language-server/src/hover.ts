import { hasLinks, isAbsolute, isHtml, isPage } from '@tocsmith/formats/internal'
import { MarkupKind, type Hover } from 'vscode-languageserver'
import { follow, linkAround, soundSpotOf, spanOf, targetAt, uriOf, type Target } from './links.js'
import type { Snapshot } from './snapshot.js'
import type { View } from './view.js'

const MAX_LINES = 12
const MAX_CHARACTERS = 800

const picture = /\.(?:png|jpe?g|gif|svg|webp|avif)$/i

/** A part of a hover, for an editor that shows Markdown and for one that does not. */
type Part = Partial<Record<MarkupKind, string>>

/** The start of what the link at `offset` leads to, or why that is not known. */
export async function hover(
  snapshot: Snapshot,
  offset: number,
  kind: MarkupKind,
  view: View,
): Promise<Hover | undefined> {
  const link = await linkAround(snapshot, offset)
  if (!link) return undefined
  const followed = await follow(snapshot, link, view)
  const { resolution } = followed
  const spot = soundSpotOf(followed)
  const parts: Part[] = []
  if (spot) {
    const { path, id } = spot
    const name = (path ? view.nameOf(path) : '') + (id ? `#${id}` : '')
    parts.push(plain(name))
    if (path && picture.test(path)) {
      parts.push({ markdown: `![](<${uriOf(spot, snapshot, view)}>)` })
    } else if (!path || hasLinks(path) || id) {
      const target = await targetAt(spot, snapshot, view)
      if (target) parts.push(await preview(target))
    }
  }
  if (resolution.verdict === 'unchecked' && !isAbsolute(link.url))
    parts.push(plain(`Not checked: ${resolution.cause}`))
  const value = parts.flatMap((part) => part[kind] || []).join('\n\n')
  if (!value) return undefined
  const range = link.start <= offset && offset <= link.end ? snapshot.rangeOf(link) : undefined
  return { contents: { kind, value }, range }
}

function plain(text: string): Part {
  return { plaintext: text, markdown: text.replace(/[\\`*_[\]<>&~$]|^[#+-]/g, '\\$&') }
}

/** It is shown as source. Rendered, it would fetch its pictures, and its own links would be dead. */
async function preview(target: Target): Promise<Part> {
  const { language } = target.page.document
  if (!isPage(language)) return plain(target.heading?.text ?? '')
  const text = await excerptOf(target)
  const longest = Math.max(2, ...Array.from(text.matchAll(/`+/g), ([run]) => run.length))
  const fence = '`'.repeat(longest + 1)
  const markdown = `${fence}${isHtml(language) ? 'html' : 'markdown'}\n${text}\n${fence}`
  return text ? { plaintext: text, markdown } : {}
}

async function excerptOf(target: Target): Promise<string> {
  const { page, heading } = target
  const { source, language, headings } = page.document
  // An HTML page has its head and its navigation first. Markdown's front matter has the title.
  const first = heading ?? (target.id === undefined && isHtml(language) ? headings[0] : undefined)
  const span = first ? undefined : await spanOf(target)
  const lineStart = page.lines.startOf(page.lines.locate(span?.start ?? 0).line)
  const start = first ? page.offsetOf(first) : Math.max(lineStart, (span?.start ?? 0) - 80)
  const end = heading ? page.lines.endOf(heading.endLine) : source.length
  const shown = source
    .slice(start, Math.min(end, start + MAX_CHARACTERS))
    .split(/\r\n?|\n/, MAX_LINES)
    .join('\n')
    .trim()
  const whole = source.slice(start, Math.min(end, start + 2 * MAX_CHARACTERS))
  return whole.replace(/\r\n?/g, '\n').trim().length > shown.length ? `${shown} …` : shown
}
