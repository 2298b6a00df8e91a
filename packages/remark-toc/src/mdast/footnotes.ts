import type { FootnoteDefinition, FootnoteReference, Nodes } from 'mdast'
import { normalizeUri } from 'micromark-util-sanitize-uri'
import { walk } from './walk.js'

interface Footnote {
  /** What the mark shows. */
  number: number
  references: number
}

/** The footnotes that a page shows, by `footnoteKey`. */
export type Footnotes = ReadonlyMap<string, Footnote>

export function footnoteKey(node: FootnoteDefinition | FootnoteReference): string {
  return node.identifier.toUpperCase()
}

/** Number the footnotes as GitHub does: those of the text first, then those that notes refer to. */
export function readFootnotes(tree: Nodes): Footnotes {
  const definitions = new Map<string, FootnoteDefinition>()
  const footnotes = new Map<string, Footnote>()

  function visit(node: Nodes): boolean {
    if (node.type === 'footnoteDefinition') {
      if (!definitions.has(footnoteKey(node))) definitions.set(footnoteKey(node), node)
      return false
    }
    if (node.type === 'footnoteReference') {
      const footnote = footnotes.get(footnoteKey(node))
      if (footnote) footnote.references++
      else footnotes.set(footnoteKey(node), { number: footnotes.size + 1, references: 1 })
    }
    return true
  }

  walk(tree, visit)
  // A map's iterator also reaches the keys that are added on the way.
  for (const key of footnotes.keys()) if (definitions.has(key)) walk(definitions.get(key)!, visit)
  return footnotes
}

/** The IDs that remark-rehype gives footnotes, with its default `clobberPrefix` and with none. */
export function* footnoteIds(footnotes: Footnotes): Generator<string> {
  if (footnotes.size > 0) yield 'footnote-label'
  for (const [key, { references }] of footnotes) {
    const name = normalizeUri(key.toLowerCase())
    for (const prefix of ['user-content-', '']) {
      yield `${prefix}fn-${name}`
      yield `${prefix}fnref-${name}`
      for (let count = 2; count <= references; count++) yield `${prefix}fnref-${name}-${count}`
    }
  }
}
