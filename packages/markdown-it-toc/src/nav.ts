import type { Entry, Inline, NavOptions } from '@tocsmith/core'
import { escapeHtml } from '@tocsmith/core/adapter'
import { plainText } from '@tocsmith/core/internal'
import { hrefOf } from './href.js'

/**
 * The markup of `renderHtml`, written straight as text: through `buildNav` the plugin costs two fifths
 * more, and misses its target. A test holds the two equal.
 * `renderFormula` gets a formula with its dollars.
 */
export function renderNav(
  outline: readonly Entry[],
  { ordered, title, label = title || 'Table of contents', classNames = {} }: NavOptions,
  renderFormula: (formula: string) => string | undefined,
): string {
  if (outline.length === 0) return ''
  const listName = ordered ? 'ol' : 'ul'
  const [listStart, listEnd] = [`<${listName}${classOf(classNames.list)}>`, `</${listName}>`]
  const itemStart = `<li${classOf(classNames.item)}>`
  const linkStart = `<a${classOf(classNames.link)} href="`
  const numberStart = `<span${classOf(classNames.number ?? 'toc-number')}>`

  function inline(pieces: readonly Inline[]): string {
    let html = ''
    for (const piece of pieces) {
      if (typeof piece === 'string') html += escapeHtml(piece)
      else if (piece.tag !== 'math')
        html += `<${piece.tag}>${inline(piece.children)}</${piece.tag}>`
      else
        html += renderFormula(plainText(piece.children)) ?? `<span>${inline(piece.children)}</span>`
    }
    return html
  }

  function link({ id, number, text, content }: Entry): string {
    const lead = number ? `${numberStart}${number}</span> ` : ''
    return `${linkStart}${hrefOf(id)}">${lead}${content ? inline(content) : escapeHtml(text)}</a>`
  }

  function list(entries: readonly Entry[]): string {
    let html = listStart
    for (const entry of entries) {
      const below = entry.children.length > 0 ? list(entry.children) : ''
      html += `${itemStart}${entry.text && link(entry)}${below}</li>`
    }
    return html + listEnd
  }

  const navStart = `<nav${classOf(classNames.nav ?? 'toc')} aria-label="${escapeHtml(label)}">`
  const above = title
    ? `<p${classOf(classNames.title ?? 'toc-title')}>${escapeHtml(title)}</p>`
    : ''
  return `${navStart}${above}${list(outline)}</nav>\n`
}

/** The attribute, with the space before it. */
export function classOf(name: string | undefined): string {
  return name ? ` class="${escapeHtml(name)}"` : ''
}
