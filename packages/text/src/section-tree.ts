import { checkOutlineDepth, closeSections } from '@tocsmith/core/internal'
import type { Section } from './document.js'
import { impossibleEdit } from './writer.js'

/** The top level, or a section. */
export interface Branch {
  children: SectionNode[]
  /** It holds the document's headings from this index… */
  from: number
  /** …up to this one, with those in its quotes and lists. */
  to: number
}

export interface SectionNode extends Branch {
  heading: Section
  level: number
  parent: Branch
  /** Its place among its parent's children. */
  index: number
}

/** A document's sections, nested. */
export class SectionTree {
  readonly root: Branch
  readonly #nodes = new Map<Section, SectionNode>()

  constructor(headings: readonly Section[]) {
    const to = headings.length
    this.root = { children: [], from: 0, to }
    const open: SectionNode[] = []
    for (const [from, heading] of headings.entries()) {
      if (heading.contained) continue
      const { level, line } = heading
      const parent = closeSections(open, level, (ended) => (ended.to = from)) ?? this.root
      const node = { heading, level, parent, index: parent.children.length, children: [], from, to }
      parent.children.push(node)
      this.#nodes.set(heading, node)
      checkOutlineDepth(open.push(node), line)
    }
  }

  nodeOf(heading: Section): SectionNode {
    const node = this.#nodes.get(heading)
    if (node) return node
    throw impossibleEdit('a heading in a quote or a list starts no section', heading.line)
  }
}

export function isSection(branch: Branch): branch is SectionNode {
  return 'heading' in branch
}
