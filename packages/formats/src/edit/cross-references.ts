import { collapseSpace } from '@tocsmith/core/internal'
import { Lines, type Document } from '@tocsmith/text'
import type { EditWarning } from './options.js'

/** How a markup refers to a place, and names one that is no heading. The name is in any one group. */
interface ReferenceSyntax {
  refers: RegExp
  names: RegExp
}

const syntaxes: Record<string, ReferenceSyntax | undefined> = {
  asciidoc: {
    refers: /<<([^<>,\n]+)(?:,[^<>]*)?>>|\bxref:#?([^\s[\]:]+)\[/g,
    names: /(?:\[\[|\[#|\banchor:)([\p{L}\p{N}_-]+)/gu,
  },
  latex: {
    refers: /\\(?:auto|name|page|eq|[cCv])?ref\*?\{([^{}]+)\}/g,
    names: /\\label\{([^{}]+)\}/g,
  },
  org: { refers: /\[\[[*#]?([^[\]]+)\]/g, names: /<<([^<>\n]+)>>/g },
  pandoc: { refers: /\]\(#([^\s()]+)\)/g, names: /\{#([^\s{}]+)/g },
  rest: {
    refers:
      /:ref:`(?:[^`<]*<)?([^`<>]+)>?`|(?<![\w`])`([^`<>]+)`_(?!_)|(?<![^\s(])([\p{L}\p{N}][\p{L}\p{N}.-]*)_(?!\w)/gu,
    names: /^[ \t]*\.\. _`?([^:`\n]+)`?:/gm,
  },
}

/** In markups whose links do not follow an edit, those that had a target `before` and now have none. */
export function lostReferences(before: Document, after: Document): EditWarning[] {
  const syntax = syntaxes[before.language.name]
  if (!syntax) return []
  const namesIn = ({ source, headings }: Document): Set<string> =>
    new Set([
      ...headings.flatMap(({ id, text }) => [keyOf(id), keyOf(text)]),
      ...[...source.matchAll(syntax.names)].map(nameOf),
    ])
  const gone = namesIn(before)
  for (const name of namesIn(after)) gone.delete(name)
  if (gone.size === 0) return []
  const lines = new Lines(after.source)
  return [...after.source.matchAll(syntax.refers)]
    .filter((match) => gone.has(nameOf(match)))
    .map((match) => ({
      message: `the link to "${collapseSpace(match.slice(1).join(''))}" has lost its target`,
      line: lines.locate(match.index).line,
    }))
}

function nameOf(match: RegExpMatchArray): string {
  return keyOf(match.slice(1).join(''))
}

function keyOf(name: string): string {
  return collapseSpace(name).toLowerCase()
}
