// Which of today's sections each old one has become. The surest evidence goes first.
import { groupBy } from '../group-by.js'
import { indexBy, likeness } from './likeness.js'
import { bestPairs, type Offer } from './pairs.js'
import { sectionsOf, type PageVersion, type Passage, type Section } from './section.js'

/** Each old page, and the page that its address leads to today. */
export type Successors<Page = PageVersion> = ReadonlyMap<Page, Page | undefined>

const weights = { body: 0.5, title: 0.3, neighbours: 0.2 }
const LEAST_SCORE = 0.5
const MARGIN = 0.1
const MAX_ROUNDS = 3

/** For the same level on the same page. With both neighbours too, it is still no match. */
const SAME_PLACE = 0.15

const LIKE_TITLE = 0.5

/** Git too calls a file renamed if half of it is the same. */
const LEAST_PAGE_LIKENESS = 0.5

/** A shorter body, such as "None.", may be the same by chance. */
const LEAST_WORDS = 8

/** Among namesakes, having the same ID outweighs one neighbour, but not a parent or a body. */
const SAME_ID = 0.15

export class Matcher {
  /** From each old section to today's. */
  readonly pairs = new Map<Section, Section>()
  /** Those of today's sections that an old one has become. */
  readonly taken = new Set<Section>()
  readonly #sections = new Map<PageVersion, Section[]>()
  /** The successors, and the new names of renamed pages. */
  readonly #heirs: Map<PageVersion, PageVersion | undefined>

  constructor(successors: Successors, today: readonly PageVersion[]) {
    this.#heirs = new Map(successors)
    this.#findRenamedPages(today)
    for (const [page, heir] of this.#heirs) {
      if (!heir) continue
      this.#matchMarks(page, heir, ({ id, isPinned }) => isPinned && id)
      this.#matchMarks(page, heir, ({ key }) => key)
      this.#matchNamesakes(page, heir)
    }
    const old = [...successors.keys()]
    if (this.#unmatched(old).length === 0) return
    this.#matchBodies(this.#unmatched(old), this.#unmatched(today))
    // Each pair is a known neighbour in the next round.
    for (let round = 0; round < MAX_ROUNDS; round++) {
      if (!this.#matchScores(this.#unmatched(old), this.#unmatched(today))) break
    }
  }

  sectionsOf(page: PageVersion): Section[] {
    if (!this.#sections.has(page)) this.#sections.set(page, sectionsOf(page))
    return this.#sections.get(page)!
  }

  #unmatched(pages: readonly PageVersion[]): Section[] {
    return pages
      .flatMap((page) => this.sectionsOf(page))
      .filter((section) => !this.pairs.has(section) && !this.taken.has(section))
  }

  #accept(pairs: Iterable<[Section, Section]>): void {
    for (const [old, now] of pairs) {
      this.pairs.set(old, now)
      this.taken.add(now)
    }
  }

  #findRenamedPages(today: readonly PageVersion[]): void {
    const gone = [...this.#heirs.keys()].filter((page) => !this.#heirs.get(page))
    if (gone.length === 0) return
    const heirs = new Set(this.#heirs.values())
    const withRuns = (page: PageVersion): { page: PageVersion; runs: Set<string> } => ({
      page,
      runs: new Set(this.sectionsOf(page).flatMap(({ name, runs }) => [name, ...runs])),
    })
    const find = indexBy(today.filter((page) => !heirs.has(page)).map(withRuns), ({ runs }) => runs)
    const offers = gone.map(withRuns).flatMap(({ page, runs }) =>
      [...find(runs)].map((now) => ({
        old: page,
        now: now.page,
        score: likeness(runs, now.runs),
      })),
    )
    for (const [page, heir] of bestPairs(offers, LEAST_PAGE_LIKENESS)) this.#heirs.set(page, heir)
  }

  /** Sections that have the same mark in both versions are the same, whatever else has changed. */
  #matchMarks(page: PageVersion, heir: PageVersion, markOf: (passage: Passage) => unknown): void {
    const byMark = (version: PageVersion): Map<unknown, Section> =>
      new Map(this.#unmatched([version]).map((section) => [markOf(section.passage), section]))
    const today = byMark(heir)
    for (const [mark, old] of byMark(page)) {
      if (mark && today.has(mark)) this.#accept([[old, today.get(mark)!]])
    }
  }

  /** A title that stays is the same section, whatever became of its prose. Several need telling apart. */
  #matchNamesakes(page: PageVersion, heir: PageVersion): void {
    const today = byName(this.#unmatched([heir]))
    for (const [name, olds] of byName(this.#unmatched([page]))) {
      const namesakes = today.get(name) ?? []
      if (olds.length === 1 && namesakes.length === 1) this.#accept([[olds[0]!, namesakes[0]!]])
      else this.#accept(bestPairs(offersAmongNamesakes(olds, namesakes), SAME_ID))
    }
  }

  #matchBodies(olds: Section[], today: Section[]): void {
    const keysOf = ({ words }: Section): string[] =>
      words.length < LEAST_WORDS ? [] : [words.join(' ')]
    const find = indexBy(today, keysOf)
    const offers = olds.flatMap((old) =>
      [...find(keysOf(old))].flatMap((now) => this.#offer(old, now)),
    )
    this.#accept(bestPairs(offers, 0, MARGIN))
  }

  /** Tells whether it has found any. */
  #matchScores(olds: Section[], today: Section[]): boolean {
    const find = indexBy(today, ({ page, name, runs }) => [page, name, ...runs])
    const offers = olds.flatMap((old) => {
      const near = find([this.#heirs.get(old.page), old.name, ...old.runs])
      return [...near].flatMap((now) => this.#offer(old, now))
    })
    const pairs = bestPairs(offers, LEAST_SCORE, MARGIN)
    this.#accept(pairs)
    return pairs.size > 0
  }

  /** None if `now` is only a new subheading above the old text, under a title much like the old. */
  #offer(old: Section, now: Section): Offer<Section, Section>[] {
    const likenessOf = ({ titleRuns }: Section): number => likeness(old.titleRuns, titleRuns)
    const { parent } = now
    const title = likenessOf(now)
    if (parent && !this.taken.has(parent) && likenessOf(parent) > Math.max(title, LIKE_TITLE))
      return []

    const isSamePage = this.#heirs.get(old.page) === now.page
    const isSame = (a?: Section, b?: Section): boolean =>
      a && b ? this.pairs.get(a) === b || a.name === b.name : isSamePage && a === b
    const neighbours = shareOf(isSame(old.previous, now.previous), isSame(old.next, now.next))
    const body = Math.max(likeness(old.runs, now.runs), likeness(old.allRuns, now.allRuns))
    const stays = isSamePage && old.passage.level === now.passage.level
    const score =
      weights.body * body +
      weights.title * title +
      weights.neighbours * neighbours +
      SAME_PLACE * shareOf(stays)
    return [{ old, now, score }]
  }
}

/** Their titles tell nothing, so their parents' count instead. */
function offersAmongNamesakes(olds: Section[], today: Section[]): Offer<Section, Section>[] {
  const keysOf = ({ passage, parent, runs }: Section): string[] => [
    `#${passage.id}`,
    `<${parent?.name}`,
    ...runs,
  ]
  const isSame = (a?: Section, b?: Section): boolean => a?.name === b?.name
  const scoreOf = (old: Section, now: Section): number =>
    weights.body * likeness(old.runs, now.runs) +
    weights.title * shareOf(isSame(old.parent, now.parent)) +
    weights.neighbours * shareOf(isSame(old.previous, now.previous), isSame(old.next, now.next)) +
    SAME_ID * shareOf(old.passage.id === now.passage.id)
  const find = indexBy(today, keysOf)
  return olds.flatMap((old) =>
    [...find(keysOf(old))].map((now) => ({ old, now, score: scoreOf(old, now) })),
  )
}

function shareOf(...facts: boolean[]): number {
  return facts.filter(Boolean).length / facts.length
}

function byName(sections: readonly Section[]): Map<string, Section[]> {
  return groupBy(sections, ({ name }) => name)
}
