import { checkOptions, invalidOption } from '@tocsmith/core/adapter'
import type { RuleSet, States } from '@tocsmith/markups'
import { checkRuleSets } from '@tocsmith/markups/rules'
import type { Language } from '@tocsmith/text'
import { outlineChecks } from '../options.js'
import { findLanguage } from '../registry.js'
import { withParts, type StreamSource } from '../stream/source.js'
import { nestItems } from './tree.js'

export interface SkylinerItem {
  /** How deep it stands in the document. Only the order of depths has a meaning. */
  depth: number
  /** Counted from 0. */
  line: number
  /** Where in the line it starts, counted from 0. */
  index: number
  /** The entry's kind, such as `function` or `heading`. */
  type: string
  text: string
}

export interface SkylinerTreeItem extends SkylinerItem {
  /** How deep it stands in the outline, counted from 0. */
  depth_tree: number
  /** Absent on a leaf. */
  children?: SkylinerTreeItem[]
}

export interface SkylinerOptions {
  /**
   * Languages of your own, as `outline()` takes them.
   * @default []
   */
  rules?: readonly RuleSet[]
}

/** The interface of the skyliner package, over every language that tocsmith reads. */
export class Skyliner {
  #rules: readonly RuleSet[]
  /** A language that is kept compiles its rules once. */
  readonly #found = new Map<string, Language>()

  constructor(options?: SkylinerOptions) {
    const { rules = [] } = checkOptions(options, { rules: outlineChecks.rules })
    checkRuleSets(rules)
    this.#rules = rules
  }

  /** Add a language to this instance alone, or replace one. */
  register(lang: string, states: States): this {
    const set = { name: lang, states }
    checkRuleSets([set])
    const others = this.#rules.filter(({ name }) => name?.toLowerCase() !== lang.toLowerCase())
    this.#rules = [set, ...others]
    this.#found.clear()
    return this
  }

  /** The nested items, or `null` for an unknown language. */
  async outline(lang: string, source: StreamSource): Promise<SkylinerTreeItem[] | null> {
    const language = this.#find(lang)
    return language ? nestItems(read(language, source)) : null
  }

  /** The items, flat and as they are read. For an unknown language, one `null`. */
  async *outline_iterate(
    lang: string,
    source: StreamSource,
  ): AsyncGenerator<SkylinerItem | null, void> {
    const language = this.#find(lang)
    if (!language) yield null
    else for await (const items of read(language, source)) for (const item of items) yield item
  }

  #find(lang: string): Language | undefined {
    if (typeof lang !== 'string') throw invalidOption('the language must be a string')
    const language = this.#found.get(lang) ?? findLanguage({ lang, rules: this.#rules })
    if (language) this.#found.set(lang, language)
    return language
  }
}

function read(language: Language, source: StreamSource): AsyncGenerator<SkylinerItem[], void> {
  return withParts(source, async function* (parts) {
    yield* (await import('./items.js')).readItems(parts, { language })
  })
}
