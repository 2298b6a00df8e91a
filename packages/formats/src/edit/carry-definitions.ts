// The footnotes and definitions that go with a section to another file.
import { labelKey } from '@tocsmith/markdown'
import { impossibleEdit, lineEndAt, startsIn, toExtent, uniqueBy } from '@tocsmith/text'
import type { Definer, Document, Span, Splice, Ties, Use } from '@tocsmith/text'
import { spliced } from './editable.js'
import { excerpt } from './excerpt.js'
import { markdownTies, scanOf, type Labelled } from './markdown-ties.js'
import { byKey, definerAmong } from './partners.js'
import { proseOf } from './prose.js'
import { writerOf } from './range-writer.js'

export interface CarriedDefinitions {
  /** The keys of all that the section needs. */
  keys: Set<string>
  /** The text of those that lie outside the section, and that the other file lacks. */
  texts: string[]
  /** Those in the section that do not go with it. */
  omitted: Span[]
  /** New labels in the section, for those that the other file has for something else. */
  relabelled: Splice[]
  warnings: string[]
}

/** `areBeside` says that the two files are in one folder. */
export async function carryDefinitions(
  from: Document,
  span: Span,
  to: Document,
  areBeside: boolean,
): Promise<CarriedDefinitions> {
  const [own, other] = [await tiesOf(from), await tiesOf(to)]
  const inside = (tie: Span): boolean => startsIn(span, tie)
  const needed = neededBy(own.uses.filter(inside), own)
  const kept = neededBy(
    own.uses.filter((use) => !inside(use)),
    own,
  )
  const theirs = byKey(other.definers)
  // Brackets that are plain text in the other file must not become a link.
  const taken = new Set(
    [...other.definers, ...(scanOf(to) ? other.uses : [])].map(({ key }) => key),
  )
  const labels = new Set([...taken, ...own.definers.map(({ key }) => key)])
  const carried: CarriedDefinitions = {
    keys: new Set([...needed].map(({ key }) => key)),
    ...{ texts: [], omitted: [], relabelled: [], warnings: [] },
  }
  const going: Definer[] = []
  const relabelled: Splice[] = []

  for (const definer of own.definers.filter((each) => needed.has(each) || inside(each))) {
    const twin = theirs.get(definer.key)?.[0]
    const text = textOf(from, definer)
    const isThere = !!twin && textOf(to, twin) === text && meansTheSame(text, areBeside)
    if (definer.serves !== 'in-turn' && (isThere || (!needed.has(definer) && kept.has(definer)))) {
      if (inside(definer) && !definer.inline) carried.omitted.push(definer)
      continue
    }
    if (!inside(definer)) going.push(checkPortable(from, definer))
    if (!taken.has(definer.key) || definer.serves) continue
    if (!isLabelled(definer)) {
      const reason = `${to.settings.path} defines "${excerpt(from.source, definer)}" otherwise; rename one of the two first`
      throw impossibleEdit(reason)
    }
    const label = freshLabel(definer.label, labels)
    labels.add(labelKey(label))
    taken.delete(definer.key)
    const ties = [...own.definers, ...own.uses].filter(({ key }) => key === definer.key)
    relabelled.push(...ties.filter(isLabelled).map((tie) => tie.relabel(label)))
    carried.warnings.push(`[${definer.label}] is in use, so the moved section has [${label}]`)
  }

  const relabelledIn = ({ start, end }: Span): Splice[] =>
    relabelled.filter((each) => each.start >= start && each.end <= end)
  carried.relabelled = relabelledIn(span).filter(
    (each) => !carried.omitted.some((gone) => startsIn(gone, each)),
  )
  carried.texts = going
    .filter((definer) => !going.some((outer) => outer !== definer && startsIn(outer, definer)))
    .map((definer) => spliced(from.source, definer, relabelledIn(definer)))
  return carried
}

/** The definitions among `keys` that nothing in `document` uses. */
export async function unusedDefinitions(document: Document, keys: Set<string>): Promise<Span[]> {
  const ties = await tiesOf(document)
  const candidates = uniqueBy(ties.definers, ({ key }) => key).filter(
    ({ key, inline, serves }) => keys.has(key) && !inline && !serves,
  )
  const roots = ties.uses.filter((use) => !candidates.some((each) => startsIn(each, use)))
  const needed = neededBy(roots, ties)
  return candidates.filter((definer) => !needed.has(definer))
}

/** The edit that puts definitions at the end of a Markdown file, with those that are there. */
export function appendDefinitions({ source }: Document, texts: string[]): Splice[] {
  if (texts.length === 0) return []
  const { end } = toExtent(source, 0, source.length)
  const lineEnd = lineEndAt(source)
  const kindOf = (text: string): string | undefined =>
    /^\[(\^?)[^\r\n]+\]:[^\r\n]+$/.exec(text)?.[1]
  let above = source
    .slice(0, end)
    .split(/[\r\n]/)
    .at(-1)!
  let text = ''
  for (const each of texts) {
    const isRun = kindOf(each) !== undefined && kindOf(each) === kindOf(above)
    text += lineEnd.repeat(isRun ? 1 : 2) + each.replace(/\r\n?|\n/g, lineEnd)
    above = each
  }
  return [{ start: end, end, text }]
}

export async function tiesOf(document: Document): Promise<Ties> {
  const scan = scanOf(document)
  if (scan) return markdownTies(scan)
  const { tiesIn } = await writerOf(document)
  return tiesIn?.(proseOf(document)) ?? { definers: [], uses: [] }
}

/** The definitions of `uses`, and those that a footnote among them needs in turn. */
function neededBy(uses: Use[], ties: Ties): Set<Definer> {
  const definers = byKey(ties.definers)
  const turns = byKey(ties.uses)
  const needed = new Set<Definer>()
  const waiting = [...uses]
  for (const use of waiting) {
    const definer = definerAmong(definers.get(use.key) ?? [], use, turns.get(use.key)!.indexOf(use))
    if (!definer || needed.has(definer)) continue
    needed.add(definer)
    waiting.push(...ties.uses.filter((inner) => startsIn(definer, inner)))
  }
  return needed
}

function checkPortable(from: Document, definer: Definer): Definer {
  if (isLabelled(definer) || !(definer.inline || definer.serves)) return definer
  const reason = `the section needs "${excerpt(from.source, definer)}", which cannot go with it; put that in the section, or in both files, first`
  throw impossibleEdit(reason)
}

/** A path or a label in a definition may mean something else in another file. */
function meansTheSame(definition: string, areBeside: boolean): boolean {
  const body = definition.slice(definition.indexOf(']:') + 2).trim()
  if (definition.startsWith('[^')) return !/[[<]/.test(body)
  if (!definition.startsWith('[')) return true
  return /^<?(?:[a-z][a-z\d+.-]*:|\/)/i.test(body) || (areBeside && !/^<?#/.test(body))
}

/** A number gets the next that is free, and a name gets a number. */
function freshLabel(label: string, taken: Set<string>): string {
  const [, stem = `${label}-`, digits = '1'] = /^(\^?)(\d{1,9})$/.exec(label) ?? []
  let number = Number(digits) + 1
  while (taken.has(labelKey(stem + number))) number++
  return stem + number
}

function isLabelled<T extends Use>(tie: T): tie is T & Labelled {
  return 'relabel' in tie
}

function textOf({ source }: Document, { start, end }: Span): string {
  return source.slice(start, end).replace(/\r\n?/g, '\n')
}
