import { dirname, relative, sep } from 'node:path'
import { renderHtml, renderMarkdown } from '@tocsmith/core'
import { printable } from '../output/text.js'
import type { PrintContext, Printer } from './printers.js'

/** For several files, each is an item that holds its own list, and links lead into the file. */
export function markdownPrinter(context: PrintContext): Printer {
  const { out, values, several } = context
  const { ordered } = values
  return {
    add({ path, outline }) {
      const list = renderMarkdown(outline, { ordered })
      if (!several) return out.write(list)
      const url = urlOf(path, context)
      const item = renderMarkdown([{ level: 0, text: printable(path), id: 'x', children: [] }])
      // Each line ends in its link's destination, which holds no bracket of its own.
      const links = list
        .replace(/^(.*[^\\](?:\\\\)*\]\()#/gm, (_, lead) => `${lead}${url}#`)
        .replace(/^(?=.)/gm, '  ')
      out.write(item.replace(/#x\)\n$/, () => `${url})\n`) + links)
    },
  }
}

/** For several files, each has a `<nav>` with its path as the title. */
export function htmlPrinter(context: PrintContext): Printer {
  const { out, values, several } = context
  return {
    add({ path, outline }) {
      const title = several ? printable(path) : undefined
      const nav = renderHtml(outline, { ordered: values.ordered, title })
      // A label's own `<` is escaped, so only real links match.
      const url = several ? urlOf(path, context) : ''
      if (nav) out.write(`${nav.replaceAll('<a href="#', () => `<a href="${url}#`)}\n`)
    },
  }
}

/** The way to `path` from the output file, or from the working folder. */
function urlOf(path: string, { values }: PrintContext): string {
  return relative(dirname(values.output ?? '.'), path)
    .split(sep)
    .map((step) => encodeURIComponent(step).replaceAll('(', '%28').replaceAll(')', '%29'))
    .join('/')
}
