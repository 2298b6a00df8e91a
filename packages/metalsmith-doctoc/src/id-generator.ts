import { createRequire } from 'node:module'
import { createIdScope, TocsmithError, type SlugStyle } from '@tocsmith/core'

export interface IdGeneratorOptions {
  /** @default the `slug` package of metalsmith-doctoc's day */
  slugFunc?: SlugStyle
  /** @default 'doctoc-' */
  idPrefix?: string
  /** @default 256 */
  idLengthLimit?: number
}

export interface IdGenerator {
  set(options: IdGeneratorOptions): void
  /** An ID that was not given before: for `text`, or another for the last text. */
  nextId(text?: string): string
  clearCache(): void
}

const require = createRequire(import.meta.url)

/** What makes metalsmith-doctoc's anchors. */
export const classicIds: Required<IdGeneratorOptions> = {
  // Its table of symbols is large, so it loads late.
  slugFunc: (text) => (require('./classic-slug.cjs') as SlugStyle)(text),
  idPrefix: 'doctoc-',
  idLengthLimit: 256,
}

/** The first `limit` UTF-16 units of `id`, without half a character at the end. */
export function cut(id: string, limit: number): string {
  return id.length > limit ? id.slice(0, limit).replace(/[\ud800-\udbff]$/, '') : id
}

export function createIdGenerator(initial?: IdGeneratorOptions): IdGenerator {
  let { slugFunc, idPrefix, idLengthLimit } = classicIds
  let scope = createIdScope()
  let last: string | undefined

  const generator: IdGenerator = {
    // Plugins pass their whole options object, so other keys are not errors.
    set(options) {
      slugFunc = options.slugFunc ?? slugFunc
      idPrefix = options.idPrefix ?? idPrefix
      idLengthLimit = options.idLengthLimit ?? idLengthLimit
    },
    nextId(text) {
      if (text !== undefined) last = cut(idPrefix + slugFunc(text), idLengthLimit)
      if (last !== undefined) return scope.unique(last)
      throw new TocsmithError('invalid-input', 'nextId() has no text yet; call nextId(text) first')
    },
    clearCache() {
      scope = createIdScope()
      last = undefined
    },
  }
  if (initial) generator.set(initial)
  return generator
}
