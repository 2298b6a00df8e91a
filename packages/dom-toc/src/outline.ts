import { audit, nest, type AuditOptions, type AuditRule, type Nested } from '@tocsmith/core'
import { checkRoot, readDom } from './read.js'

export interface OutlineNode {
  text: string
  level: number
  node: Element
  children: OutlineNode[]
}

export interface OutlineFinding {
  rule: AuditRule
  message: string
  /** The heading at fault. */
  node: Element
}

type FlatHeading = Omit<OutlineNode, 'children'> & { id?: string }

/** The heading structure of a page. Each call reads the page afresh, and none changes it. */
export class Outline {
  readonly #root: ParentNode

  constructor(root: ParentNode = globalThis.document) {
    checkRoot(root, 'new Outline()')
    this.#root = root
  }

  /** The headings as a tree, empty ones included. */
  get(): { children: OutlineNode[] } {
    return { children: nest(this.#read().map(({ id, ...heading }) => heading)) }
  }

  /** The faults of the structure, in document order. */
  audit(options?: AuditOptions): OutlineFinding[] {
    const findings = audit<Nested<FlatHeading>>(nest(this.#read()), options)
    return findings.map(({ rule, message, entry }) => ({ rule, message, node: entry.node }))
  }

  /** Print each fault in the console, beside its element, and return them. */
  warn(options?: AuditOptions): OutlineFinding[] {
    const findings = this.audit(options)
    // The console would obey a `%c` or `%o` that a heading puts in the first argument.
    for (const { message, node } of findings) console.warn('%s', message, node)
    return findings
  }

  #read(): FlatHeading[] {
    return readDom(this.#root).headings.flatMap(({ text, level, id, node, unlisted }) => {
      const element = node as Element
      // `data-toc="false"` takes a heading out of a list, but a screen reader still meets it.
      const hidden = unlisted && element.closest('[hidden]:not([hidden="until-found" i])')
      return hidden ? [] : { text, level, node: element, id }
    })
  }
}
