// The text of one entry, in the link style and the numbering of the list that it stands in.
import { renderMarkdown } from '@tocsmith/core'
import { toHref } from '@tocsmith/core/adapter'
import type { Item, ListContext, ListedHeading } from '@tocsmith/core/internal'
import { labelKey, type MarkdownDocument } from '@tocsmith/markdown'
import { hasProse, sectionNumber, type Entry, type EntryText } from './entries.js'
import type { TextItem } from './read-list.js'

export class EntryWriter {
  /** The definitions that new links in reference style need. */
  readonly definitions: string[] = []
  readonly #keys: Set<string>
  readonly #numbered: boolean | undefined
  readonly #isEdit: boolean

  constructor(document: MarkdownDocument, { options, renamed }: ListContext) {
    this.#keys = new Set(document.destinations().keys())
    this.#numbered = options.numbered
    this.#isEdit = !!renamed
  }

  /** The text of `item` after its marker. A new one takes after `model`. */
  textOf(item: Item<TextItem>, model: TextItem): string {
    const { old, heading } = item
    if (!heading) return old?.text ?? ''
    const like = old ?? model
    const entry = like.entry ?? { ...inline, url: '#' }
    const text: EntryText = old ? { ...entry } : { ...entry, ...(hasProse(entry) && noFrame) }
    const title =
      old && !item.needsLabel ? entry.label.slice(old.labelNumber?.length) : labelOf(heading)
    text.label = title
    this.#number(text, item.number, like)

    // Only its place ties such an entry to the heading, so the title of its link is about another.
    const isReplaced = item.needsTarget && item.needsLabel && !this.#isEdit
    if (!old || item.needsTarget)
      Object.assign(text, this.#linkTo(heading, entry, !!old && !isReplaced))
    else if (entry.reference && /^\](\[\])?$/.test(entry.closing) && text.label !== entry.label) {
      // The old label was also the name of the definition.
      text.closing = `][${entry.label}]`
    }
    return text.before + text.opening + text.label + text.closing + text.after
  }

  /** Put `number` where `like` has one: in the label, or before the link. */
  #number(text: EntryText, number: string | undefined, like: TextItem): void {
    const spell = (former = '0 '): string => {
      if (this.#numbered === false) return ''
      // An entry that the outline lacks keeps the number that its author gave it.
      return number ? former.replace(/^\d+(\.\d+)*/, number) : former
    }
    const [, signs = '', rest = ''] = /^([*_]*)(.*)$/s.exec(text.before)!
    if (sectionNumber.test(rest)) text.before = signs + rest.replace(sectionNumber, spell)
    else if (like.labelNumber || (this.#numbered && number)) {
      text.label = spell(like.labelNumber) + text.label
    }
  }

  /** The two ends of a link to `heading`, written as that of `like` is. */
  #linkTo({ id }: ListedHeading, like: Entry, keepsTitle: boolean): Partial<EntryText> {
    // A list may name its own file in each link.
    const file = /^[\w./-]+\.mdx?(?=#)/.exec(like.url)?.[0] ?? ''
    const url = (keepsTitle ? file : '') + toHref(id)
    if (like.reference) return { opening: '[', closing: `][${this.#define(id, url)}]` }
    if (like.opening !== '[') return { opening: `<a href="${url}">`, closing: '</a>' }
    if (keepsTitle) return { closing: like.closing.replace(like.url, () => url) }
    return { closing: like.closing.startsWith('](<') ? `](<${url}>)` : `](${url})` }
  }

  #define(id: string, url: string): string {
    const stem = id.replace(/[\\[\]^\s]/g, '-')
    let name = stem
    for (let count = 1; this.#keys.has(labelKey(name)); count++) name = `${stem}-${count}`
    this.#keys.add(labelKey(name))
    this.definitions.push(`[${name}]: ${url}`)
    return name
  }
}

const noFrame = { before: '', after: '' }
const inline: EntryText = { ...noFrame, opening: '[', label: '', closing: '](#)' }

/** A heading's title as the label of a link. */
export function labelOf({ text, content }: Pick<ListedHeading, 'text' | 'content'>): string {
  const line = renderMarkdown([{ level: 1, text, content, id: 'x', children: [] }])
  return line.slice('- ['.length, -'](#x)\n'.length)
}
