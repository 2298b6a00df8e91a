import { TocsmithError } from '@tocsmith/core'
import type { Heading } from '@tocsmith/core/adapter'
import { isObject } from '@tocsmith/core/internal'
import { readLabel } from './label.js'
import { headingLevels, type PortableTextTocOptions } from './options.js'
import { withoutStega } from './stega.js'

export interface BlockHeading extends Heading {
  /** The copy that stands in `Body.blocks`, which is ours to write on. */
  block: Record<string, unknown>
}

export interface Body {
  /** The input, with each heading and whatever holds one replaced by a copy. */
  blocks: unknown[]
  headings: BlockHeading[]
  /** The `id` of every other object, which its component may well put on the page. */
  taken: string[]
}

/** Counted in objects and arrays. It also stops a value that holds itself. */
const MAX_NESTING = 500

export function readBody(input: readonly unknown[], options: PortableTextTocOptions): Body {
  const { nested } = options
  const levels = headingLevels(options.styles)
  const headings: BlockHeading[] = []
  const taken: string[] = []

  function visit(value: unknown, depth: number): unknown {
    if (depth > MAX_NESTING) {
      throw new TocsmithError(
        'limit-exceeded',
        `blocks nest deeper than the depth limit of ${MAX_NESTING}`,
      )
    }
    // What holds no heading stays the same object.
    const before = headings.length
    if (Array.isArray(value)) {
      const items = value.map((item) => visit(item, depth + 1))
      return headings.length > before ? items : value
    }
    if (!isObject(value)) return value

    const id = withoutStega(value.id)
    const style = withoutStega(value.style)
    const level = levels.get(style)
    if (level && isTextBlock(value)) {
      // A renderer picks the component by `style`, and would find none for an encoded one.
      const block = { ...value, style }
      headings.push({ level, id, block, ...readLabel(value, options) })
      return block
    }
    if (id) taken.push(id)
    if (!nested || value._type === 'block') return value
    const copy = { ...value }
    for (const [name, field] of Object.entries(value)) {
      if (nested === true || nested.includes(name)) copy[name] = visit(field, depth + 1)
    }
    return headings.length > before ? copy : value
  }

  return { blocks: input.map((item) => visit(item, 1)), headings, taken }
}

/**
 * A projection may drop `_type`, and a schema may give its block type another name. `markDefs`
 * tells such a block from a custom object that happens to have a `style`.
 */
function isTextBlock(value: Record<string, unknown>): boolean {
  if (!value._type) return 'children' in value || 'text' in value
  return value._type === 'block' || Array.isArray(value.children && value.markDefs)
}
