import { destinationOf } from '../links/destination.js'

interface ListEntry {
  indent: string
  /** `-` or `1.` */
  marker: string
  space: string
  label: string
  href: string
}

/** Take apart a line of a Markdown table of contents. */
export function readEntry(line: string): ListEntry {
  const [, indent = '', marker = '', space = ''] = /^([ \t]*)(\S+)([ \t]*)/.exec(line) ?? []
  const labelEnd = line.lastIndexOf('](')
  const href = /#[^\s>)]*/.exec(line.slice(labelEnd))?.[0] ?? ''
  return { indent, marker, space, label: line.slice(line.indexOf('[') + 1, labelEnd), href }
}

/** `list` with the spacing of the `old` entries, their way of counting, and their labels. */
export function likeEntries(
  list: string,
  old: readonly string[],
  formerIds: ReadonlyMap<string, string>,
): string {
  const entries = old.map(readEntry)
  const { indent: base, space } = entries[0]!
  const step = entries.find(({ indent }) => indent.length > base.length)?.indent.slice(base.length)
  const top = entries.filter(({ indent }) => indent.length <= base.length)
  const counts = top.length < 2 || top.some(({ marker }) => marker !== top[0]!.marker)
  const idOf = (href: string): string => destinationOf(href)?.decoded ?? ''
  // A section's number changes with its place.
  const labels = new Map(
    entries.filter(({ label }) => !/^\d/.test(label)).map(({ href, label }) => [idOf(href), label]),
  )
  const open: { width: number; inside: string }[] = []

  return list.replace(/.+/g, (line) => {
    const entry = readEntry(line)
    const rest = line.slice(entry.indent.length + entry.marker.length + 1)
    while (open.length > 0 && open.at(-1)!.width >= entry.indent.length) open.pop()
    // More than one space may be the indentation of a list item that holds the markers.
    const indent = open.at(-1)?.inside ?? (base === ' ' ? base : '')
    const isOrdered = /\d/.test(entry.marker) && /\d/.test(top[0]!.marker)
    const lead = (isOrdered && !counts ? top[0]!.marker : entry.marker) + space
    const fits =
      step === '\t' || (step && step.length >= lead.length && step.length < lead.length + 4)
    open.push({
      width: entry.indent.length,
      inside: indent + (fits ? step : lead.replace(/\S/g, ' ')),
    })
    const label = labels.get(formerIds.get(idOf(entry.href))!)
    const isSame = label === undefined || /^\d/.test(entry.label)
    return indent + lead + (isSame ? rest : `[${label}](${entry.href})`)
  })
}
