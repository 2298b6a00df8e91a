import { languagesOf } from '@tocsmith/formats/internal'
import type { Invocation } from '../invocation/invocation.js'
import { printable, toJson } from '../output/text.js'
import { refuseOperands } from './operands.js'

export async function run({ operands, values, rules, reporter }: Invocation): Promise<void> {
  refuseOperands('languages', operands, 'it lists every language')
  const { out } = reporter
  const rows = await Promise.all(
    languagesOf({ rules }).map(async (language) => {
      const { name, title, aliases = [], extensions = [], files = [], interpreters = [] } = language
      const streams = !!(await language.load()).lineReader
      return { name, title, aliases, extensions, files, interpreters, streams }
    }),
  )
  rows.sort((a, b) => (a.name.toLowerCase() < b.name.toLowerCase() ? -1 : 1))
  if (values.json) return out.write(`${toJson(rows, 2)}\n`)

  const width = Math.max(...rows.map(({ name }) => printable(name).length)) + 2
  for (const { name, title, aliases, extensions, files, streams } of rows) {
    const notes = [aliases.length > 0 && `also ${aliases.join(', ')}`, streams && 'streams']
    const note = notes.filter(Boolean).join('; ')
    const term = out.paint('cyan', printable(name).padEnd(width))
    out.write(`${term}${title}${note && ` (${printable(note)})`}\n`)
    const names = printable([...extensions, ...files].join(' '))
    if (names) out.write(`${' '.repeat(width)}${out.paint('dim', names)}\n`)
  }
}
