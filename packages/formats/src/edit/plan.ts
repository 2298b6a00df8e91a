import {
  applySplices,
  impossibleEdit,
  Lines,
  SectionTree,
  uniqueBy,
  type Document,
  type Section,
  type Splice,
  type Writer,
} from '@tocsmith/text'
import { readLike } from '../document.js'
import { followLinks, isOwnLink, type IdChanges, type IsEdited } from '../links/follow-links.js'
import { anchorsOf, readTargets } from '../links/targets.js'
import { isPage } from '../pages.js'
import { compose, movedBy } from './compose.js'
import { lostReferences } from './cross-references.js'
import type { Draft } from './draft.js'
import { keepPartners, type Upkeep } from './keep-partners.js'
import { Layout } from './layout.js'
import { draftEdit } from './operations.js'
import type { Edit, EditWarning } from './options.js'
import { Partners } from './partners.js'
import { writerOf } from './range-writer.js'
import { findFault } from './verify.js'

export interface EditPlan extends IdChanges {
  /** In order, and apart. They include the file's own links and its table of contents. */
  splices: Splice[]
  /** Where the section is afterwards; after a delete, its nearest sibling or its parent. */
  line: number
  warnings: EditWarning[]
}

export async function plan(
  document: Document,
  edit: Edit<string | Section>,
  isEdited: IsEdited = isOwnLink,
): Promise<EditPlan> {
  const made = await restructure(document, edit)
  const keepsAnchor = edit.operation === 'rename' && edit.keepAnchor
  const { draft, result } = keepsAnchor
    ? await (await import('./keep-anchor.js')).withOldAnchor(document, made)
    : made
  const { writer } = made
  const changes = await changesOf(document, draft, result)

  const links = await followLinks(result, changes, isEdited)
  const isOwn = ownText(draft)
  const followed = links.splices.filter(isOwn)
  const linked = applySplices(result.source, followed)
  const list = isPage(document.language)
    ? await (
        await import('./contents.js')
      ).refreshContents(document, linked, formerTitlesOf(draft, result))
    : { splices: [], warnings: [] }
  const text = applySplices(linked, list.splices)
  const upkeep = compose(followed, list.splices, text)

  const lines = new Lines(text)
  const linesOf = (offsets: number[]): (number | undefined)[] =>
    movedBy(upkeep, offsets).map((at) => (at === undefined ? at : lines.locate(at).line))
  const focus = result.headings[draft.headings.indexOf(draft.focus!)]
  const [line = 1] = focus ? linesOf([new Lines(result.source).startOf(focus.line)]) : []
  const notes = [...(draft.warnings ?? []), ...(writer.warningsOn?.(result.source) ?? [])]
  const dead = links.dead.filter(isOwn)
  // A dead link in the old table of contents is gone with it, and has no line.
  const deadLines = linesOf(dead.map(({ start }) => start))

  return {
    ...changes,
    splices: compose(draft.splices, upkeep, text).filter(
      (splice) => splice.text !== document.source.slice(splice.start, splice.end),
    ),
    line,
    warnings: [
      ...notes.map((message) => ({ message, line })),
      ...lostReferences(document, result),
      ...dead
        .map(({ message }, at) => ({ message, line: deadLines[at] }))
        .filter(({ line }) => line),
      ...list.warnings,
    ],
  }
}

/** An edit without its upkeep. Blank lines are added only if the outline would be wrong without. */
export async function restructure(
  document: Document,
  edit: Edit<string | Section>,
): Promise<{ draft: Draft; result: Document; writer: Writer }> {
  const { source } = document
  const [invalid] = document.warnings ?? []
  if (invalid) throw impossibleEdit(`${invalid.message}; mend that first`, invalid.line)
  const writer = await writerOf(document)
  const tree = new SectionTree(document.headings)

  let fault: string | undefined
  for (const padded of writer.inline ? [false] : [false, true]) {
    const layout = new Layout(document, writer, padded)
    const draft = await draftEdit({ document, writer, tree, layout }, edit)
    const text = applySplices(source, draft.splices)
    const result = await readLike(document, text)
    fault = findFault(draft.headings, result) ?? writer.faultIn?.(text)
    fault ??= result.warnings?.map(({ message }) => `the result would be ${message}`)[0]
    if (fault) continue

    const upkeep = upkeepOf(document, draft, result, writer)
    fault = upkeep.fault
    if (fault) continue
    if (upkeep.splices.length === 0) return { draft, result, writer }
    const mended = applySplices(text, upkeep.splices)
    const splices = compose(draft.splices, upkeep.splices, mended)
    const warnings = [...(draft.warnings ?? []), ...upkeep.warnings]
    return {
      draft: { ...draft, splices, warnings },
      result: await readLike(document, mended),
      writer,
    }
  }
  throw impossibleEdit(`cannot ${edit.operation.replace(/^(up|down)$/, 'move it $1')}: ${fault}`)
}

/** What keeps footnotes, link targets and the like with their uses. */
function upkeepOf(document: Document, draft: Draft, result: Document, { tiesIn }: Writer): Upkeep {
  if (!tiesIn) return { splices: [], warnings: [] }
  const origins = new Map(
    result.headings.map((each, index) => [each, draft.headings[index]!.origin]),
  )
  return keepPartners({
    before: new Partners(document, tiesIn),
    after: new Partners(result, tiesIn),
    originOf: (heading) => origins.get(heading),
  })
}

export async function changesOf(
  document: Document,
  draft: Draft,
  result: Document,
): Promise<IdChanges> {
  const next = new Map(
    draft.headings.map(({ origin }, index) => [origin, result.headings[index]!.id]),
  )
  const changes: IdChanges = { ids: new Map(), gone: new Set() }
  // Links land on the first of two headings with one ID.
  for (const heading of uniqueBy(document.headings, ({ id }) => id)) {
    if (!heading.id) continue
    const id = next.get(heading)
    if (!id) changes.gone.add(heading.id)
    else if (id !== heading.id) changes.ids.set(heading.id, id)
  }
  if (changes.ids.size + changes.gone.size === 0) return changes
  if (draft.headings.length < document.headings.length) {
    for (const id of await anchorsOf(document)) changes.gone.add(id)
    for (const id of await anchorsOf(result)) changes.gone.delete(id)
  }
  return { ...changes, targets: await readTargets(document) }
}

/** The former title of each renamed heading, by its new ID. */
function formerTitlesOf({ headings }: Draft, result: Document): Map<string, string> {
  return new Map(
    headings.flatMap(({ origin }, index) => {
      const { id, text } = result.headings[index]!
      return origin && origin.text !== text ? [[id, origin.text]] : []
    }),
  )
}

/** Tells whether an offset in the result is outside any text that came from elsewhere. */
function ownText({ pasted }: Draft): (place: { start: number }) => boolean {
  return ({ start }) =>
    !pasted || start < pasted.start || start >= pasted.start + pasted.text.length
}
