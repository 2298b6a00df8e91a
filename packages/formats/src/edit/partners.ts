import { groupBy } from '@tocsmith/core/internal'
import {
  countWhile,
  firstLineOf,
  Lines,
  startsIn,
  type Definer,
  type Document,
  type Section,
  type Span,
  type Ties,
  type Use,
  type Writer,
} from '@tocsmith/text'
import { proseOf } from './prose.js'

/** Which footnote, link target or the like each use in a document refers to. */
export class Partners implements Ties {
  readonly source: string
  readonly uses: Use[]
  readonly definers: Definer[]
  readonly #headings: Section[]
  readonly #lines: Lines
  readonly #definerOf = new Map<Use, Definer | undefined>()

  constructor(document: Document, tiesIn: NonNullable<Writer['tiesIn']>) {
    const { uses, definers } = tiesIn(proseOf(document))
    this.source = document.source
    this.uses = uses
    this.definers = definers
    this.#headings = document.headings
    this.#lines = new Lines(document.source)
    const candidates = byKey(definers)
    for (const [key, group] of byKey(uses)) {
      const all = candidates.get(key) ?? []
      for (const [turn, use] of group.entries()) {
        this.#definerOf.set(use, definerAmong(all, use, turn))
      }
    }
  }

  definerOf(use: Use): Definer | undefined {
    return this.#definerOf.get(use)
  }

  textOf({ start, end }: Span): string {
    return this.source.slice(start, end)
  }

  /** The last heading that starts at or above `span`. */
  headingOf({ start }: Span): Section | undefined {
    const { line } = this.#lines.locate(start)
    return this.#headings[countWhile(this.#headings, (each) => firstLineOf(each) <= line) - 1]
  }

  /** The definitions in `span` that the rest of the file needs, and that can stay without it. */
  sharedIn(span: Span): Definer[] {
    const shared = new Set<Definer>()
    const needs = this.uses.filter((use) => !startsIn(span, use))
    for (const use of needs) {
      const definer = this.definerOf(use)
      if (!definer || definer.inline || !startsIn(span, definer) || shared.has(definer)) continue
      shared.add(definer)
      // A footnote that stays may need further definitions.
      const [from, to] = [definer.start, definer.end].map((at) =>
        countWhile(this.uses, ({ start }) => start < at),
      )
      for (const inner of this.uses.slice(from, to)) needs.push(inner)
    }
    return [...shared].sort((a, b) => a.start - b.start)
  }
}

/** Which of the definers of its key serves `use`. `turn` uses of that key come before it. */
export function definerAmong(all: Definer[], use: Use, turn: number): Definer | undefined {
  const above = countWhile(all, ({ start }) => start < use.start)
  return all[{ below: above - 1, 'in-turn': turn, all: 0 }[all[0]?.serves ?? 'all']]
}

export function byKey<T extends Use>(ties: readonly T[]): Map<string, T[]> {
  return groupBy(ties, ({ key }) => key)
}
