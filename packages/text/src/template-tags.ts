// The tags of Jinja, Liquid, Go, Handlebars, Vue, ERB and PHP, and Hugo's shortcodes.
import { Finder } from './finder.js'
import type { Span } from './span.js'

const closers: Record<string, string> = {
  '{{<': '>}}',
  '{{%': '%}}',
  '{{{': '}}}',
  '{{': '}}',
  '{%': '%}',
  '<%': '%>',
  '<?php': '?>',
  '<?=': '?>',
}

/** Finds the template tags of one text, from left to right, in time linear in its length. */
export class TemplateTags {
  readonly #text: string
  readonly #opener = /\{\{[<%{]?|\{%|<%|<\?(?:php|=)/g
  readonly #finder: Finder

  constructor(text: string) {
    this.#text = text
    this.#finder = new Finder(text)
  }

  /** The offset after the tag that starts at `start`, if one does. */
  endOf(start: number): number | undefined {
    const opener = Object.keys(closers).find((each) => this.#text.startsWith(each, start))
    return opener === undefined ? undefined : this.after(closers[opener]!, start + opener.length)
  }

  /** The offset after the first `closer` from `from` on, if there is one. */
  after(closer: string, from: number): number | undefined {
    return this.#finder.after(closer, from)
  }

  /** The first tag that starts at `from` or later. */
  next(from: number): Span | undefined {
    this.#opener.lastIndex = from
    for (let match; (match = this.#opener.exec(this.#text));) {
      const end = this.endOf(match.index)
      if (end) return { start: match.index, end }
    }
    return undefined
  }
}

/** Every template tag of `text`, in order. */
export function findTemplateTags(text: string): Span[] {
  const tags = new TemplateTags(text)
  const spans: Span[] = []
  for (let tag = tags.next(0); tag; tag = tags.next(tag.end)) spans.push(tag)
  return spans
}

export function hasTemplateTag(text: string): boolean {
  return new TemplateTags(text).next(0) !== undefined
}
