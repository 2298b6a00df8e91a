// What the matcher knows of a section.
import { closeSections } from '../nest.js'
import { runsOf, wordsOf } from './likeness.js'

/** A heading, and its text up to the next heading. */
export interface Passage {
  id: string
  title: string
  level: number
  body: string
  /** Its author has written the ID into the heading. */
  isPinned?: boolean
  /** What an editor knows the heading by, whatever its words. */
  key?: string
}

/** One version of a page. */
export interface PageVersion<P extends Passage = Passage> {
  passages: readonly P[]
}

/** A passage in its place. Its words are worked out only if a comparison needs them. */
export class Section {
  readonly passage: Passage
  readonly page: PageVersion
  readonly level: number
  /** The title without its case and punctuation. */
  readonly name: string
  readonly children: Section[] = []
  parent?: Section
  previous?: Section
  next?: Section
  #words?: string[]
  #runs?: Set<string>
  #allRuns?: Set<string>
  #titleRuns?: Set<string>

  constructor(passage: Passage, page: PageVersion) {
    this.passage = passage
    this.page = page
    this.level = passage.level
    this.name = wordsOf(passage.title).join(' ') || passage.title
  }

  /** A heading with no text of its own is known by its subsections. */
  get words(): string[] {
    if (this.#words) return this.#words
    const own = wordsOf(this.passage.body)
    return (this.#words =
      own.length > 0 ? own : this.children.flatMap(({ name, words }) => [name, ...words]))
  }

  get runs(): Set<string> {
    return (this.#runs ??= runsOf(this.words))
  }

  /** With those of its subsections. */
  get allRuns(): Set<string> {
    if (this.children.length === 0) return this.runs
    const below = (child: Section): string[] => [...child.allRuns]
    return (this.#allRuns ??= new Set([...this.runs, ...this.children.flatMap(below)]))
  }

  /** Runs of letters, so that "Install" is like "Installing". */
  get titleRuns(): Set<string> {
    return (this.#titleRuns ??= runsOf([...` ${this.name} `]))
  }
}

export function sectionsOf(page: PageVersion): Section[] {
  const sections = page.passages.map((passage) => new Section(passage, page))
  const open: Section[] = []
  for (const [index, section] of sections.entries()) {
    section.previous = sections[index - 1]
    section.next = sections[index + 1]
    section.parent = closeSections(open, section.level)
    section.parent?.children.push(section)
    open.push(section)
  }
  return sections
}
