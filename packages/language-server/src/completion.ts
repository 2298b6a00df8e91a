import { toHref } from '@tocsmith/core/adapter'
import { isHtml, isPage } from '@tocsmith/formats/internal'
import { CompletionItemKind, type CompletionItem } from 'vscode-languageserver'
import { pageAt } from './links.js'
import type { Snapshot } from './snapshot.js'
import type { View } from './view.js'

/** How much of a line is looked at on each side of the cursor. */
const REACH = 1000

// A link that is being typed is no link to a parser yet. Each ends where the `#` stands.
const inAttribute = /\bhref\s*=\s*(?:(?<quote>["'])(?<path>[^"'#]*)|(?<bare>[^\s"'#>]*))$/i
const inMarkdown = /(?:\]\(|^[ >]*\[[^\]^][^\]]*\]:)[ \t]*(?:<(?<path>[^<>#]*)|(?<bare>[^\s<#)]*))$/

/** The anchors that renderers make up for footnotes, several to each. */
const footnote = /^(?:user-content-)?fn(?:ref)?[-:\d]|^footnote-label$/

/** The fragments that the link at `offset` can end with. */
export async function completions(
  snapshot: Snapshot,
  offset: number,
  view: View,
): Promise<CompletionItem[]> {
  const { source, language } = snapshot.document
  if (!isPage(language)) return []
  const { line } = snapshot.lines.locate(offset)
  const before = source.slice(Math.max(snapshot.lines.startOf(line), offset - REACH), offset)
  const hash = before.lastIndexOf('#')
  if (hash < 0 || /[\s"'()<>]/.test(before.slice(hash))) return []
  const lead = before.slice(0, hash)
  const link = inAttribute.exec(lead) ?? (isHtml(language) ? null : inMarkdown.exec(lead))
  if (!link) return []
  const { quote, bare, path = bare } = link.groups!
  let page = await pageAt(snapshot, path!, view)
  if (!page) return []

  // A value that is not closed yet would swallow the headings after it.
  const after = source.slice(offset, Math.min(snapshot.lines.endOf(line), offset + REACH))
  if (quote && page === snapshot && !after.split('<', 1)[0]!.includes(quote)) {
    page = await page.with(`${source.slice(0, offset)}${quote}>${source.slice(offset)}`)
  }
  const range = snapshot.rangeOf({ start: offset - (before.length - hash), end: offset })
  return [...(await titlesById(page))].map(([id, title], index) => ({
    label: `#${id}`,
    kind: CompletionItemKind.Reference,
    detail: title,
    sortText: String(index).padStart(7, '0'),
    textEdit: { range, newText: toHref(id).replaceAll("'", '%27') },
  }))
}

/** What links can land on: the headings in their order, and then the anchors, with no title. */
async function titlesById(page: Snapshot): Promise<Map<string, string | undefined>> {
  const { document } = page
  const { ids } = await page.targets()
  const titles = new Map<string, string | undefined>()
  for (const { id, text, unreachable } of document.headings) {
    if (!unreachable && ids.has(id)) titles.set(id, text)
  }
  for (const id of ids) {
    const isMadeUp = !isHtml(document.language) && footnote.test(id)
    if (id && !titles.has(id) && !isMadeUp) titles.set(id, undefined)
  }
  return titles
}
