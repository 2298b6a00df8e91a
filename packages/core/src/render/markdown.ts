import { checkOutline } from '../check-outline.js'
import { aBoolean, aBullet, checkOptions, type Checks } from '../check.js'
import { toHref } from '../href.js'
import type { Entry } from '../model.js'
import { escapeMarkdown, inlineMarkdown } from './markdown-inline.js'

export interface MarkdownOptions {
  /**
   * Write `1.`, `2.` in place of bullets.
   * @default false
   */
  ordered?: boolean
  /** @default '-' */
  bullet?: '-' | '*' | '+'
}

export const markdownChecks: Checks<MarkdownOptions> = {
  ordered: aBoolean,
  bullet: aBullet,
}

/** The outline as a tight Markdown list of links. Each line ends in `\n`; no entries give `''`. */
export function renderMarkdown(outline: readonly Entry[], options?: MarkdownOptions): string {
  checkOutline(outline)
  const { ordered, bullet = '-' } = checkOptions(options, markdownChecks)
  let output = ''

  function list(entries: readonly Entry[], firstLead: string, indent: string): void {
    entries.forEach((entry, index) => {
      const marker = ordered ? `${index + 1}. ` : `${bullet} `
      const lead = (index === 0 ? firstLead : indent) + marker
      const inside = indent + ' '.repeat(marker.length)
      // A bare marker under a line of text would be a setext underline, so a gap shares its line.
      if (!entry.text && entry.children.length > 0) return list(entry.children, lead, inside)
      output += `${lead}${link(entry)}\n`
      list(entry.children, inside, inside)
    })
  }

  list(outline, '', '')
  return output
}

function link({ id, number, text, content }: Entry): string {
  const lead = number ? `${escapeMarkdown(number)} ` : ''
  // Code cannot escape a bracket, and `[`a]:` would start a link definition.
  const label =
    lead + (content && !text.includes(']:') ? inlineMarkdown(content) : escapeMarkdown(text))
  // Outside a link, the text could start a block of its own.
  if (!id) return (lead + escapeMarkdown(text)).replace(/^[#>+-]|(?<=^\d+)[.)](?= |$)/, '\\$&')
  // `[^x]` is a footnote mark.
  return `[${label.replace(/^\^/, '\\^')}](${toHref(id)})`
}
