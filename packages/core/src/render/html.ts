import { checkOutline } from '../check-outline.js'
import { checkOptions } from '../check.js'
import type { Entry } from '../model.js'
import { buildNav, navChecks, sidebarChecks, type SidebarOptions } from './nav.js'

const references: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' }

// eslint-disable-next-line no-control-regex -- XML forbids these, and a terminal obeys them
const unsafe = /[&<>"\0-\x08\x0e-\x1f\x7f-\x9f]/g

/** Safe as text, and as an attribute value in double quotes. */
export function escapeHtml(text: string): string {
  // Most text has nothing to escape, which `search` tells much sooner than `replace`.
  return text.search(unsafe) < 0
    ? text
    : text.replace(unsafe, (sign) => references[sign] ?? '\ufffd')
}

/** The outline as a labelled `<nav>` of nested lists, or `''` when it has no entries. */
export function renderHtml(outline: readonly Entry[], options?: SidebarOptions): string {
  checkOutline(outline)
  const settings = checkOptions(options, { ...navChecks, ...sidebarChecks })
  return buildNav(outline, settings, serialize)?.html ?? ''
}

function serialize(
  tag: string,
  attributes: Record<string, string>,
  children: (string | { html: string })[],
): { html: string } {
  let html = `<${tag}`
  for (const name in attributes) html += ` ${name}="${escapeHtml(attributes[name]!)}"`
  html += '>'
  for (const child of children) html += typeof child === 'string' ? escapeHtml(child) : child.html
  return { html: `${html}</${tag}>` }
}
