import { scanBlocks, type Leaf } from '@tocsmith/markdown'
import { isUniform, runEnd } from '@tocsmith/text'
import { widthOf } from '../../columns.js'
import { indentOf, unindent, type FoundBlock } from './block.js'

/** Markdown's fenced code, also in quotes and lists. */
export function readFences(body: string, mdx: boolean): FoundBlock[] {
  // Without the first line feed, a rule at the top would pass for front matter.
  const text = `\n${body}`
  return scanBlocks(text, mdx)
    .blocks.filter(({ kind }) => kind === 'fence')
    .map((block) => {
      const { start, end, parent } = block as Leaf
      const before = text.slice(text.lastIndexOf('\n', start) + 1, start)
      const width = widthOf(before.slice(before.lastIndexOf('>') + 1))
      const [opening, ...rest] = text.slice(start, end).split('\n') as [string, ...string[]]
      const lines = rest.map((line) => unindent(unquote(line, parent?.quotes ?? 0), width, 4))
      const fence = opening.slice(0, runEnd(opening, opening[0]!))
      const last = lines.at(-1) ?? ''
      if (last.trim().startsWith(fence) && isUniform(last.trim()) && (mdx || indentOf(last) < 4))
        lines.pop()
      // `{.python}` is Pandoc's spelling, and `{r setup}` R Markdown's.
      const lang = /^[ \t]*(?:\{(?:#\S+ )? ?\.?)?([^\s{},]+)/.exec(opening.slice(fence.length))?.[1]
      return { lang, start: start + opening.length, lines }
    })
}

function unquote(line: string, quotes: number): string {
  let at = 0
  for (let count = 0; count < quotes; count++) at = line.indexOf('>', at) + 1
  return line.slice(at)
}
