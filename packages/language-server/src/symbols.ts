import type { Entry } from '@tocsmith/core'
import { link } from '@tocsmith/core/internal'
import type { Section, Span } from '@tocsmith/text'
import { SymbolKind, type DocumentSymbol, type SymbolInformation } from 'vscode-languageserver'
import type { Snapshot } from './snapshot.js'

interface Node extends Entry {
  section: Section
  /** Where the section starts. */
  start: number
  children: Node[]
}

const kinds = new Map<string | undefined, SymbolKind>([
  ['function', SymbolKind.Function],
  ['class', SymbolKind.Class],
  ['namespace', SymbolKind.Namespace],
  ['interface', SymbolKind.Interface],
  ['object', SymbolKind.Object],
  ['property', SymbolKind.Property],
  ['element', SymbolKind.Field],
])

/** Every section with a title, also one that a table of contents leaves out. */
export function documentSymbols(snapshot: Snapshot): DocumentSymbol[] {
  const sections = snapshot.document.headings.filter(
    ({ text, contained }) => !contained && text.trim(),
  )
  const nodes = sections.map((section, index): Node => {
    const { level, text, id, line, startLine = line } = section
    const sharesLine = index > 0 && sections[index - 1]!.line >= startLine
    const start = sharesLine ? snapshot.offsetOf(section) : snapshot.lines.startOf(startLine)
    return { level, text, id, children: [], section, start }
  })

  /** Editors reject a symbol that does not hold its title and its children. */
  function toSymbols(siblings: Node[], parent?: Node, limit = Infinity): DocumentSymbol[] {
    return siblings.map((node, index) => {
      const { section, start, children } = node
      const next = Math.max(start, siblings[index + 1]?.start ?? limit)
      const end = Math.min(next, snapshot.lines.endOf(lastLineOf(node)))
      return {
        name: section.text,
        detail: section.detail,
        kind: kindOf(section, parent?.section),
        range: snapshot.rangeOf({ start, end }),
        selectionRange: snapshot.rangeOf(within({ start, end }, snapshot.titleOf(section))),
        children: children.length > 0 ? toSymbols(children, node, end) : undefined,
      }
    })
  }

  return toSymbols(link(nodes, {}) as Node[])
}

/** The children of a heading with no title go to an earlier one, which ends before them. */
function lastLineOf({ section, children }: Node): number {
  return Math.max(section.endLine, children.length > 0 ? lastLineOf(children.at(-1)!) : 0)
}

function within(outer: Span, { start, end }: Span): Span {
  const clamp = (offset: number): number => Math.max(outer.start, Math.min(offset, outer.end))
  return { start: clamp(start), end: clamp(end) }
}

/** The protocol has no kind for a heading; `String` is what Markdown's servers agree on. */
function kindOf({ kind }: Section, parent?: Section): SymbolKind {
  const isMember = parent?.kind === 'class' || parent?.kind === 'interface'
  if (kind === 'function' && isMember) return SymbolKind.Method
  return kinds.get(kind) ?? SymbolKind.String
}

/** For an editor that takes no tree. */
export function flatSymbols(
  uri: string,
  symbols: DocumentSymbol[],
  containerName?: string,
  flat: SymbolInformation[] = [],
): SymbolInformation[] {
  for (const { name, kind, range, children = [] } of symbols) {
    flat.push({ name, kind, location: { uri, range }, containerName })
    flatSymbols(uri, children, name, flat)
  }
  return flat
}
