import { isAbsolute, isHtml, isPage, quotableHref } from '@tocsmith/formats/internal'
import { pathTo, stepsAfter, type Writing } from '@tocsmith/site/internal'
import { CompletionItemKind } from 'vscode-languageserver'
import type { CompletionItem, CompletionList, Range } from 'vscode-languageserver'
import { pageAt } from './links.js'
import { findTitles } from './site-symbols.js'
import type { Snapshot } from './snapshot.js'
import type { View } from './view.js'

/** How much of a line is looked at on each side of the cursor. */
const REACH = 1000

/** How many headings of other pages are offered at once. */
const MAX_TITLES = 100

// A link that is being typed is no link to a parser yet. Each ends at the cursor.
const inAttribute =
  /\b(?<name>href|src)\s*=\s*(?:(?<quote>["'])(?<closed>[^"']*)|(?<bare>[^\s"'>]*))$/i
const inMarkdown =
  /(?:(?<picture>!\[[^[\]]*)?\]\(|^[ >]*\[[^\]^][^\]]*\]:)[ \t]*(?:<(?<closed>[^<>]*)|(?<bare>[^\s<)]*))$/

/** The anchors that renderers make up for footnotes, several to each. */
const footnote = /^(?:user-content-)?fn(?:ref)?[-:\d]|^footnote-label$/

/** A link's destination as far as the cursor. */
interface Typing extends Pick<Writing, 'kind' | 'raw'> {
  snapshot: Snapshot
  offset: number
  url: string
  /** The quote that opens it, in an attribute. */
  quote?: string
}

/** How the link at `offset` can go on: a step of a path, a fragment, or after `##` any heading. */
export async function completions(
  snapshot: Snapshot,
  offset: number,
  view: View,
): Promise<CompletionItem[] | CompletionList> {
  const typing = typingAt(snapshot, offset)
  if (!typing) return []
  if (typing.url.startsWith('##')) return { isIncomplete: true, items: await titles(typing, view) }
  return typing.url.includes('#') ? fragments(typing, view) : steps(typing, view)
}

function typingAt(snapshot: Snapshot, offset: number): Typing | undefined {
  const { source, language } = snapshot.document
  if (!isPage(language)) return undefined
  const { line } = snapshot.lines.locate(offset)
  const before = source.slice(Math.max(snapshot.lines.startOf(line), offset - REACH), offset)
  const link = inAttribute.exec(before) ?? (isHtml(language) ? null : inMarkdown.exec(before))
  if (!link) return undefined
  const { name, picture, quote, bare, closed: url = bare! } = link.groups!
  const kind = picture || name?.toLowerCase() === 'src' ? 'asset' : undefined
  return { snapshot, offset, url, quote, kind, raw: !!name && !isHtml(language) }
}

/** The range of the destination from its character `index` to the cursor. */
function rangeFrom(index: number, { snapshot, offset, url }: Typing): Range {
  return snapshot.rangeOf({ start: offset - url.length + index, end: offset })
}

/** Nothing for a buffer that has no place among other files. */
async function writingOf(
  { snapshot, kind, raw }: Typing,
  view: View,
): Promise<Writing | undefined> {
  const { path } = snapshot.file
  if (!path) return undefined
  const { sites } = await view.resolverOf(snapshot.file)
  return { page: { ...(await snapshot.referrer()), path }, sites, kind, raw }
}

async function steps(typing: Typing, view: View): Promise<CompletionItem[]> {
  const writing = await writingOf(typing, view)
  if (!writing || isAbsolute(typing.url)) return []
  const lead = typing.url.slice(0, typing.url.lastIndexOf('/') + 1)
  const range = rangeFrom(lead.length, typing)
  return (await stepsAfter(lead, writing)).map(({ name, written }) => ({
    label: name,
    kind: name.endsWith('/') ? CompletionItemKind.Folder : CompletionItemKind.File,
    textEdit: { range, newText: written },
  }))
}

async function fragments(typing: Typing, view: View): Promise<CompletionItem[]> {
  const { snapshot, offset, url, quote } = typing
  const { source } = snapshot.document
  const hash = url.indexOf('#')
  let page = await pageAt(snapshot, url.slice(0, hash), view)
  if (!page) return []

  // A value that is not closed yet would swallow the headings after it.
  const [after = ''] = source.slice(offset, offset + REACH).split(/[<\r\n]/, 1)
  if (quote && page === snapshot && !after.includes(quote)) {
    page = await page.with(`${source.slice(0, offset)}${quote}>${source.slice(offset)}`)
  }
  const range = rangeFrom(hash, typing)
  return [...(await titlesById(page))].map(([id, title], index) => ({
    label: `#${id}`,
    kind: CompletionItemKind.Reference,
    detail: title,
    sortText: inOrder(index),
    textEdit: { range, newText: quotableHref(id) },
  }))
}

/** The headings of all pages that are like what is typed, each with the path to its page. */
async function titles(typing: Typing, view: View): Promise<CompletionItem[]> {
  const writing = await writingOf(typing, view)
  if (!writing) return []
  const pages = (await view.documents()).filter(({ hasLinks }) => hasLinks)
  const items: CompletionItem[] = []
  for (const { page, index } of await findTitles(
    typing.url.slice(2),
    pages,
    10 * MAX_TITLES,
    view,
  )) {
    const { text, id } = page.titles[index]!
    const target = page.path!
    if (!id) continue
    const path = target === writing.page.path ? '' : await pathTo(target, writing)
    if (path === undefined) continue
    const newText = path + quotableHref(id)
    items.push({
      label: text,
      kind: CompletionItemKind.Reference,
      detail: newText,
      // The titles are chosen and ranked already.
      filterText: typing.url,
      sortText: inOrder(items.length),
      textEdit: { range: rangeFrom(0, typing), newText },
    })
    if (items.length === MAX_TITLES) break
  }
  return items
}

function inOrder(index: number): string {
  return String(index).padStart(7, '0')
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
