import type { Entry } from '@tocsmith/core'
import { flatten } from '@tocsmith/core/adapter'
import type { Sink } from '../output/sink.js'
import { printable } from '../output/text.js'
import type { PrintContext, Printer } from './printers.js'

export function treePrinter({ out, several }: PrintContext): Printer {
  let gap = ''
  return {
    add({ path, outline }) {
      const header = several ? `${gap}${out.paint('bold', printable(path))}\n` : ''
      out.write(header + draw(outline, out))
      gap = '\n'
    },
  }
}

function draw(outline: readonly Entry[], out: Sink): string {
  const width = String(
    flatten(outline).reduce((most, { line = 0 }) => Math.max(most, line), 0),
  ).length
  let text = ''

  /** Entries at the top have no `trunk`, and no branch leads to them. */
  function add(entries: readonly Entry[], trunk?: string): void {
    entries.forEach((entry, index) => {
      const last = index === entries.length - 1
      const branch = trunk === undefined ? '' : trunk + (last ? '└─ ' : '├─ ')
      const lead = `${String(entry.line ?? '').padStart(width)}  ${branch}`
      text += `${out.paint('dim', lead)}${label(entry, out)}\n`
      add(entry.children, trunk === undefined ? '' : trunk + (last ? '   ' : '│  '))
    })
  }

  add(outline)
  return text
}

function label({ text, number, id, kind, detail }: Entry, out: Sink): string {
  if (kind === 'gap') return out.paint('dim', '(skipped level)')
  const aside = [kind ?? (id && `#${id}`), detail].filter(Boolean).join('  ')
  const title = printable(number ? `${number} ${text}` : text)
  return aside ? `${title}  ${out.paint('dim', printable(aside))}` : title
}
