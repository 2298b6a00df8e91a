// The template tags that a generator replaces before it reads the Markdown.
import { countWhile, matchAt, TemplateTags, type Span } from '@tocsmith/text'
import type { Dialect } from './dialects.js'

/** A tag amid a destination or an attribute is short. The bound keeps unclosed ones linear. */
const MAX_INNER_LENGTH = 300

/** The offset after the `{{ … }}` or `{% … %}` at `start`, inside a destination or an attribute. */
export function innerTagEnd(text: string, start: number): number | undefined {
  const length = new TemplateTags(text.slice(start, start + MAX_INNER_LENGTH)).endOf(0)
  return length && start + length
}

/** The `include` of `{% include a.html %}`, `{{% include "a" %}}` and `{{#include a.md}}`. */
export function nameOf(tag: string): string | undefined {
  return /^\{(?:%-?|\{[<%]|\{ *#)\s*(\/?[\w/.-]*\w)/.exec(tag)?.[1]
}

/** The tags of a source that its generator acts on. */
export class LiveTags {
  readonly tags: Span[] = []
  /** What stands between Liquid's `raw` and `endraw`, both included. */
  readonly #raw: Span[] = []

  constructor(source: string, { templates }: Dialect, from: number) {
    if (!templates) return
    const finder = new TemplateTags(source)
    const opener = new RegExp(templates.source, 'g')
    for (let start; (start = matchAt(opener, source, from)?.index) !== undefined;) {
      const end = finder.endOf(start)
      from = end ?? start + 1
      if (!end) continue
      this.tags.push({ start, end })
      const name = source[start + 1] === '%' ? nameOf(source.slice(start, end)) : undefined
      if (name === 'raw' || name === 'comment') from = this.#addPair(source, name)
    }
  }

  /** The tags that start in `span`. */
  within({ start, end }: Span): Span[] {
    const before = (offset: number): number => countWhile(this.tags, (tag) => tag.start < offset)
    return this.tags.slice(before(start), before(end))
  }

  /** Whether any of `span` is protected by `{% raw %}`. */
  touchesRaw({ start, end }: Span): boolean {
    const last = this.#raw[countWhile(this.#raw, (raw) => raw.start < end) - 1]
    return !!last && last.end > start
  }

  /** Take the end tag of the last tag, and nothing between them. Returns where to go on. */
  #addPair(source: string, name: 'raw' | 'comment'): number {
    const opening = this.tags.at(-1)!
    const closing = matchAt(new RegExp(`\\{%-?\\s*end${name}\\s*-?%\\}`, 'g'), source, opening.end)
    if (!closing) return source.length
    const end = closing.index + closing[0].length
    if (name === 'comment') opening.end = end
    else {
      this.#raw.push({ start: opening.start, end })
      this.tags.push({ start: closing.index, end })
    }
    return end
  }
}
