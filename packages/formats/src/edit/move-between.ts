// A section goes from one document to another. Its links are the site's business.
import { inFile } from '@tocsmith/core/adapter'
import { applySplices, impossibleEdit, lineEndAt, SectionTree } from '@tocsmith/text'
import type { Document, Section, Span, Splice } from '@tocsmith/text'
import { readLike } from '../document.js'
import type { IdChanges } from '../links/follow-links.js'
import { anchorsOf } from '../links/targets.js'
import { isHtml, isPage } from '../pages.js'
import {
  appendDefinitions,
  carryDefinitions,
  tiesOf,
  unusedDefinitions,
} from './carry-definitions.js'
import { addImports, carryImports, unusedImports } from './carry-imports.js'
import { compose, movedBy, spansAfter } from './compose.js'
import { lostReferences } from './cross-references.js'
import type { Draft } from './draft.js'
import { spliced } from './editable.js'
import { removals } from './keep-partners.js'
import { Layout } from './layout.js'
import { scanOf } from './markdown-ties.js'
import type { EditWarning, Position } from './options.js'
import { changesOf, restructure } from './plan.js'
import { writerOf } from './range-writer.js'
import { undefinedLabels } from './undefined-labels.js'

/** One of the two files, before its links and its table of contents follow. */
export interface MoveEnd extends IdChanges {
  before: Document
  after: Document
  splices: Splice[]
  /** The parts of `after` that come from the other file. */
  arrived: Span[]
  warnings: EditWarning[]
}

export interface SectionMove {
  source: MoveEnd
  destination: MoveEnd
  /** For each heading and anchor that has moved, its new ID. */
  moved: Map<string, string>
}

/** The section as it will be pasted, and what goes to other places in its new file. */
interface Cargo {
  text: string
  definitions: string[]
  imports: string[]
  /** The keys of the definitions, and the imported names, that it needs. */
  keys: Set<string>
  names: Set<string>
  warnings: string[]
}

/** With no position, the section goes to the end: under the title, if all else is. */
export async function moveBetween(
  from: Document,
  section: Section,
  to: Document,
  position: Position<Section> = titleOf(to),
): Promise<SectionMove> {
  const cargo = await blaming(from, () => pack(from, section, to))
  const source = await blaming(from, () => takeOut(from, section, cargo))
  const [destination, draft] = await blaming(to, () => putIn(to, position, cargo))
  destination.warnings.push(...lostReferences(from, destination.after))

  const arrivals = destination.after.headings.filter((_, index) => !draft.headings[index]!.origin)
  const first = from.headings.indexOf(section)
  const moved = await movedAnchors(source, destination)
  // Links land on the first of two headings with one ID.
  for (const [index, { id }] of [...arrivals.entries()].reverse()) {
    const old = from.headings[first + index]!.id
    if (source.gone.has(old)) moved.set(old, id)
  }
  return { source, destination, moved }
}

async function pack(from: Document, section: Section, to: Document): Promise<Cargo> {
  checkLanguages(from, to)
  const layout = new Layout(from, await writerOf(from), false)
  const span = layout.spanOf(new SectionTree(from.headings).nodeOf(section))
  const folderOf = ({ settings }: Document): string | undefined =>
    settings.path?.replace(/[^/\\]*$/, '')
  const definitions = await carryDefinitions(from, span, to, folderOf(from) === folderOf(to))
  const imports = carryImports(from, span, to)
  const omitted = removals(from.source, [...definitions.omitted, ...imports.omitted]).map(
    (cut) => ({ ...cut, end: Math.min(cut.end, span.end) }),
  )
  const text = spliced(from.source, span, [...omitted, ...definitions.relabelled])
  // Other markups have no custom of keeping definitions at the end of the file.
  const [within, apart] = scanOf(to) ? [[], definitions.texts] : [definitions.texts, []]
  return {
    text: [text, ...within].join(lineEndAt(from.source).repeat(2)),
    definitions: apart,
    imports: imports.texts,
    keys: definitions.keys,
    names: imports.names,
    warnings: [...definitions.warnings, ...imports.warnings],
  }
}

async function takeOut(before: Document, node: Section, cargo: Cargo): Promise<MoveEnd> {
  const { draft, result } = await restructure(before, { operation: 'delete', node })
  const unused = [
    ...(await unusedDefinitions(result, cargo.keys)),
    ...unusedImports(result, cargo.names),
  ]
  const end = await endOf(before, draft, result, removals(result.source, unused))
  return { ...end, warnings: lostReferences(before, end.after) }
}

async function putIn(
  before: Document,
  position: Position<Section>,
  cargo: Cargo,
): Promise<[MoveEnd, Draft]> {
  const edit = { operation: 'insert', ...position, text: cargo.text } as const
  const { draft, result } = await restructure(before, edit)
  const imports = addImports(result, cargo.imports)
  const added = [...imports, ...appendDefinitions(result, cargo.definitions)]
  const end = await endOf(before, draft, result, added)

  const defined = new Set((await tiesOf(end.after)).definers.map(({ key }) => key))
  const count = new Set((await tiesOf(result)).definers.map(({ key }) => key)).size
  if (defined.size < count + cargo.definitions.length) {
    throw impossibleEdit('its end cannot take definitions; close what the file leaves open')
  }
  const [start, stop] = [draft.pasted!.start, draft.pasted!.start + draft.pasted!.text.length]
  const [from = start] = movedBy(imports, [start])
  const [to = stop] = movedBy(imports, [stop])
  const { line } = end.after.headings[draft.headings.indexOf(draft.focus!)]!
  // The definitions were not there yet when the text was put in.
  const early = await undefinedLabels(cargo.text, before)
  const notes = [
    ...(draft.warnings ?? []).filter((each) => !early.includes(each)),
    ...cargo.warnings,
  ]
  const warnings = notes.map((message) => ({ message, line }))
  return [{ ...end, arrived: [{ start: from, end: to }, ...spansAfter(added)], warnings }, draft]
}

/** A file after its `draft`, which gave `result`, and then `more` edits. */
async function endOf(
  before: Document,
  draft: Draft,
  result: Document,
  more: Splice[],
): Promise<MoveEnd> {
  const text = applySplices(result.source, more)

  const after = more.length > 0 ? await readLike(before, text) : result
  const splices = compose(draft.splices, more, text)
  const changes = await changesOf(before, draft, after)
  return { ...changes, before, after, splices, arrived: [], warnings: [] }
}

/** The anchors that are no heading's. One that the other file had too has got a suffix. */
async function movedAnchors(source: MoveEnd, destination: MoveEnd): Promise<Map<string, string>> {
  const old = new Set(await anchorsOf(destination.before))
  const fresh = (await anchorsOf(destination.after)).filter((id) => !old.has(id))
  return new Map(
    [...source.gone].flatMap((id) => {
      const next = fresh.find((each) => (old.has(id) ? each.replace(/-\d+$/, '') : each) === id)
      return next === undefined ? [] : [[id, next]]
    }),
  )
}

function titleOf({ headings }: Document): Position<Section> {
  const [first, second] = new SectionTree(headings).root.children
  return first?.heading.level === 1 && !second ? { under: first.heading } : {}
}

function checkLanguages(from: Document, to: Document): void {
  const familyOf = ({ language }: Document): string =>
    isHtml(language) ? 'html' : isPage(language) ? 'markdown' : language.name
  if (familyOf(from) !== familyOf(to)) {
    const reason = `a section in ${from.language.title} cannot move to ${to.settings.path}, which is in ${to.language.title}`
    throw impossibleEdit(reason)
  }
  if (!from.format.writer) {
    throw impossibleEdit(`in ${from.language.title}, a section moves only within its file`)
  }
}

async function blaming<T>({ settings }: Document, work: () => Promise<T>): Promise<T> {
  try {
    return await work()
  } catch (error) {
    throw inFile(settings.path, error)
  }
}
