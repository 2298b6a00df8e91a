import type { HtmlHeading } from '@tocsmith/html-rules'
import { countWhile, type Span } from '@tocsmith/text'
import { attributeSpans } from '../parse/spans.js'
import type { HtmlNode } from '../parse/node.js'
import { frequenciesAfter, type Frequency } from './blocks.js'
import { templateTags } from './tags.js'

/** Why a heading cannot be linked from a list. Under `conditional`, it can still take an ID. */
export type Doubt = 'title' | 'id' | 'repeated' | 'conditional'

/** What can be known of a page that a template engine has yet to fill in. */
export class Template {
  readonly tags: Span[]
  /** The text with spaces in place of the tags, which can be parsed as HTML. */
  readonly blanked: string
  readonly #frequencies: Frequency[]
  readonly #vueFrequencies = new Map<HtmlNode, Frequency>()

  constructor(source: string) {
    this.tags = templateTags(source)
    this.#frequencies = frequenciesAfter(source, this.tags)
    const parts: string[] = []
    let position = 0
    for (const { start, end } of this.tags) {
      parts.push(source.slice(position, start), ' '.repeat(end - start))
      position = end
    }
    this.blanked = parts.join('') + source.slice(position)
  }

  hasTagIn(start: number, end: number): boolean {
    return (this.tags[this.#countBefore(start)]?.start ?? end) < end
  }

  /** `target` is the element that has the heading's ID, if there is one. */
  doubtAbout({ node }: HtmlHeading<HtmlNode>, target: HtmlNode | undefined): Doubt | undefined {
    const bound = /(^|\s)v-(text|html)\b/.test(this.blanked.slice(node.start, node.end))
    if (bound || this.hasTagIn(node.contentStart, node.end)) return 'title'
    if (this.#maySetId(node) || (target && this.#maySetId(target))) return 'id'
    const frequencies = [
      this.#frequencies[this.#countBefore(node.start) - 1],
      this.#vueFrequency(node),
    ]
    if (frequencies.includes('repeated')) return 'repeated'
    return frequencies.includes('maybe') ? 'conditional' : undefined
  }

  #countBefore(offset: number): number {
    return countWhile(this.tags, ({ end }) => end <= offset)
  }

  /** A tag in the quotes of another attribute is harmless, and so is any tag after a fixed ID. */
  #maySetId(element: HtmlNode): boolean {
    let position = element.start
    for (const attribute of attributeSpans(this.blanked, element)) {
      const { name, end, valueStart, valueEnd } = attribute
      if (/^(:id|v-bind(:id)?)$/.test(name)) return true
      const isQuoted = valueEnd < end
      if (this.hasTagIn(position, isQuoted && name !== 'id' ? valueStart : end + 1)) return true
      if (name === 'id' && valueEnd > valueStart) return false
      position = end
    }
    return this.hasTagIn(position, element.contentStart)
  }

  #vueFrequency(element: HtmlNode): Frequency {
    const unknown: HtmlNode[] = []
    let node: HtmlNode | undefined = element
    for (; node && !this.#vueFrequencies.has(node); node = node.parent) unknown.push(node)
    let frequency = (node && this.#vueFrequencies.get(node)) ?? 'once'
    for (const each of unknown.reverse()) {
      const has = (name: string): boolean => each.attribute(name) !== undefined
      if (has('v-for')) frequency = 'repeated'
      else if (frequency === 'once' && ['v-if', 'v-else', 'v-else-if'].some(has))
        frequency = 'maybe'
      this.#vueFrequencies.set(each, frequency)
    }
    return frequency
  }
}
