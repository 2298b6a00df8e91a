// Writes a revised list in the style of the old one. A line that is still right keeps its text.
import type { MarkdownOptions } from '@tocsmith/core'
import type { Item } from '@tocsmith/core/internal'
import type { TextItem } from './read-list.js'

type Revised = Item<TextItem>

export interface ListStyle extends MarkdownOptions {
  /** How far the host wants each level indented, where the old list does not show it. */
  indent?: number
  /** The text of an item after its marker. `model` is an old item at its depth. */
  textOf(item: Revised, model: TextItem): string
}

/** The line that holds a sublist. */
interface Holder {
  old?: TextItem
  indent: string
  /** The marker and the space after it. */
  lead: string
}

export function writeList(items: Revised[], old: TextItem[], style: ListStyle): string[] {
  const models = modelsByDepth(old)
  const lines: string[] = []
  /** A filler's marker, which waits for the line of its first child. */
  let pending: string | undefined

  function write(siblings: Revised[], depth: number, holder?: Holder): void {
    const former = holder ? (holder.old?.children ?? []) : old
    const peers = former.length > 0 ? former : (models[depth] ?? models.at(-1)!)
    const model = peers.find(({ entry }) => entry) ?? peers[0]!
    const markerOf = markersLike(peers, style)

    for (const [index, item] of siblings.entries()) {
      const own = item.old?.parent === holder?.old ? item.old : undefined
      const marker = markerOf(index, own)
      const lead = marker + spaceAfter(marker, own ?? model)
      // Under a new parent, an old item is indented as it was under its own.
      const nested = own ?? (item.old?.parent ? item.old : model)
      const indent = holder ? indentUnder(holder, nested, style) : (own ?? model).indent
      const text = style.textOf(item, model)
      if (pending === undefined && lines.length > 0) lines.push(...blanksAbove(index, own, peers))
      const start = (pending ?? indent) + lead
      // A bare marker under a line of text would be a setext underline, so a filler shares its line.
      const sharesLine = item.children[0]?.old?.sharesLine || !own
      pending = !text && !item.old?.hasProse && sharesLine ? start : undefined
      if (pending === undefined) lines.push(text ? start + text : start.trimEnd())
      for (const line of item.old?.more ?? []) lines.push(moved(line, item.old!, indent, lead))
      write(item.children, depth + 1, { old: item.old, indent, lead })
    }
  }

  write(items, 0)
  return lines
}

/** For each depth, the longest run of siblings there. */
function modelsByDepth(siblings: TextItem[], depth = 0, models: TextItem[][] = []): TextItem[][] {
  if (siblings.length > (models[depth]?.length ?? 0)) models[depth] = siblings
  for (const { children } of siblings) modelsByDepth(children, depth + 1, models)
  return models
}

export function isOrdered(marker: string): boolean {
  return /^\d/.test(marker)
}

/** The marker of each item of a list whose items were `peers`. */
function markersLike(
  peers: TextItem[],
  { ordered, bullet }: MarkdownOptions,
): (index: number, own?: TextItem) => string {
  const [first, second] = peers.map(({ marker }) => marker) as [string, string?]
  if (!(ordered ?? isOrdered(first))) {
    return (_, own) =>
      bullet ?? [own?.marker, first].find((each) => each && !isOrdered(each)) ?? '-'
  }
  if (!isOrdered(first)) return (index) => `${index + 1}.`
  // Markdown counts by itself, so many write `1.` on every line.
  if (second === first) return (_, own) => (own && isOrdered(own.marker) ? own.marker : first)
  return (index) => `${parseInt(first, 10) + index}${first.at(-1)}`
}

/** Where the text was set at a tab stop, as in `1.  ` and `10. `, it stays there. */
function spaceAfter(marker: string, model: TextItem): string {
  if (!/^ {2,}$/.test(model.space)) return model.space || ' '
  return ' '.repeat(Math.max(1, model.marker.length + model.space.length - marker.length))
}

function indentUnder(holder: Holder, model: TextItem, style: ListStyle): string {
  const fitted = holder.lead.replace(/\S/g, ' ')
  const { parent } = model
  if (!parent) return holder.indent + fitted.padEnd(style.indent ?? 0)
  if (parent === holder.old && holder.indent === parent.indent) {
    if (holder.lead.length === (parent.marker + parent.space).length) return model.indent
  }
  const step = model.indent.startsWith(parent.indent)
    ? model.indent.slice(parent.indent.length)
    : ''
  const wasFitted = step.length === (parent.marker + parent.space).length
  // From four columns past the text of its holder, an item would be code.
  const fits = step === '\t' || (step.length >= fitted.length && step.length < fitted.length + 4)
  return holder.indent + (fits && !(wasFitted && step.length < 4) ? step : fitted)
}

/** A loose list stays loose. The first of a sublist may be set off otherwise than the rest. */
function blanksAbove(index: number, own: TextItem | undefined, peers: TextItem[]): string[] {
  const [first, second = first] = peers as [TextItem, TextItem?]
  if (index === 0) return first.blanks
  return own && own !== first ? own.blanks : second.blanks
}

/** A further line of an item, under its new indent and marker. */
function moved(line: string, item: TextItem, indent: string, lead: string): string {
  const inside = (outside: string, marker: string): string => outside + marker.replace(/\S/g, ' ')
  const former = inside(item.indent, item.marker + item.space)
  return line.startsWith(former) ? inside(indent, lead) + line.slice(former.length) : line
}
