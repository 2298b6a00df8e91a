import { checkOptions } from './check.js'
import { TocsmithError } from './error.js'
import type { Entry } from './model.js'
import { commonChecks, type CommonOptions } from './options.js'

export type Nested<T> = Omit<T, 'children'> & { children: Nested<T>[]; number?: string }

export type NestOptions = Pick<CommonOptions, 'gaps' | 'numbered'>

/** Deeper trees overflow the stack in `JSON.stringify` and in any recursive renderer. */
export const MAX_OUTLINE_DEPTH = 500

/**
 * Turn flat headings into a tree of copies. An entry's parent is the nearest earlier entry of a
 * lower level, so levels 1, 3, 2 give one parent with two children.
 */
export function nest<T extends { level: number }>(
  headings: readonly T[],
  options?: NestOptions,
): Nested<T>[] {
  if (!Array.isArray(headings)) throw new TocsmithError('invalid-input', 'nest takes an array')
  const { gaps, numbered } = commonChecks
  const copies = headings.map((heading, index) => {
    if (Number.isFinite(heading?.level)) return { ...heading, children: [] }
    throw new TocsmithError('invalid-input', `heading ${index + 1} has no numeric "level"`)
  })
  const outline = link(copies as unknown as Entry[], checkOptions(options, { gaps, numbered }))
  return outline as unknown as Nested<T>[]
}

/**
 * The rule of nesting: a heading at `level` ends each open section of that level or a deeper one.
 * This takes those off `open`, innermost first, and returns the heading's parent.
 */
export function closeSections<T extends { level: number }>(
  open: T[],
  level: number,
  onEnd: (section: T) => void = () => {},
): T | undefined {
  while (open.length > 0 && open.at(-1)!.level >= level) onEnd(open.pop()!)
  return open.at(-1)
}

export function checkOutlineDepth(depth: number, line?: number): void {
  if (depth > MAX_OUTLINE_DEPTH) {
    throw new TocsmithError(
      'limit-exceeded',
      `headings nest deeper than the outline depth limit of ${MAX_OUTLINE_DEPTH}`,
      { line },
    )
  }
}

/** Nest `entries` in place. Their `children` must be empty. */
export function link(entries: readonly Entry[], options: NestOptions): Entry[] {
  return linkShallow(entries, options, checkOutlineDepth)
}

/** `link` with no depth limit of its own. */
export function linkShallow(
  entries: readonly Entry[],
  { gaps, numbered }: NestOptions,
  checkDepth?: typeof checkOutlineDepth,
): Entry[] {
  const outline: Entry[] = []
  const open: Entry[] = []
  const top = topLevel(entries)

  function add(entry: Entry, line?: number): void {
    ;(open.at(-1)?.children ?? outline).push(entry)
    open.push(entry)
    checkDepth?.(open.length, line)
  }

  for (const entry of entries) {
    const parent = closeSections(open, entry.level)
    if (gaps === 'fill') {
      for (let level = (parent?.level ?? top - 1) + 1; level < entry.level; level++) {
        add({ level, text: '', id: '', children: [], kind: 'gap' }, entry.line)
      }
    }
    add(entry, entry.line)
  }
  if (numbered) number(outline, '')
  return outline
}

/** A gap is always a first child and counts as 0, as in LaTeX: an h3 under an h1 is `1.0.1`. */
function number(entries: Entry[], parent: string): void {
  let count = 0
  for (const entry of entries) {
    if (entry.kind !== 'gap') entry.number = parent + ++count
    number(entry.children, `${parent}${count}.`)
  }
}

/** Every entry of `outline`, in document order. */
export function flatten<E extends { children: E[] }>(outline: readonly E[], flat: E[] = []): E[] {
  for (const entry of outline) {
    flat.push(entry)
    flatten(entry.children, flat)
  }
  return flat
}

/** The lowest of the levels: 1 if there is an h1, and `Infinity` if there are no headings. */
export function topLevel(headings: readonly { level: number }[]): number {
  return headings.reduce((lowest, entry) => Math.min(lowest, entry.level), Infinity)
}
