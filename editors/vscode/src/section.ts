import type { SectionItem, Sections } from '@tocsmith/language-server/internal'
import type { TextDocument } from 'vscode'

export interface Section extends SectionItem {
  tree: Tree
  parent?: Section
  /** The same in the next version of the text, so that a collapsed section stays so. */
  key: string
  children: Section[]
}

/** The sections of one version of a document. */
export class Tree {
  readonly document: TextDocument
  readonly version: number
  readonly hasHeadings: boolean
  readonly top: Section[]
  /** In the order of the text. */
  readonly all: Section[] = []

  constructor(document: TextDocument, { version, hasHeadings, items }: Sections) {
    this.document = document
    this.version = version
    this.hasHeadings = hasHeadings
    this.top = this.#grow(items)
  }

  /** The innermost section that holds `line`. The empty line after the last line end counts too. */
  at(line: number): Section | undefined {
    const inText = Math.min(line, Math.max(this.top.at(-1)?.endLine ?? 0, line - 1))
    return this.all.findLast(({ startLine, endLine }) => startLine <= inText && inText <= endLine)
  }

  #grow(items: SectionItem[], parent?: Section): Section[] {
    const counts = new Map<string, number>()
    return items.map((item) => {
      const count = counts.get(item.text) ?? 0
      counts.set(item.text, count + 1)
      const key = `${parent?.key ?? this.document.uri}\n${count} ${item.text}`
      const section: Section = { ...item, tree: this, parent, key, children: [] }
      this.all.push(section)
      section.children = this.#grow(item.children, section)
      return section
    })
  }
}

/** Whether `inner` is `outer`, or lies anywhere under it. */
export function holds(outer: Section, inner: Section | undefined): boolean {
  return !!inner && (inner.index === outer.index || holds(outer, inner.parent))
}
