import { TocsmithError } from '@tocsmith/core'
import { followLinks, planEdit } from '@tocsmith/formats/internal'
import { applySplices, type Section, type Span } from '@tocsmith/text'
import type { Range } from 'vscode-languageserver'
import { changesOf, requireSettings, type Change, type Plan } from './changes.js'
import { declarationAt, declarationsOf, writtenIds } from './declarations.js'
import { linkAt, targetOf } from './links.js'
import type { Snapshot } from './snapshot.js'
import type { View } from './view.js'

/** What is renamed: a heading's title, or else an ID that the text spells out. */
interface Subject {
  page: Snapshot
  heading?: Section
  name: string
  /** What stands for it under the cursor. */
  span: Span
}

/** Nothing where there is nothing to rename, which leaves a name in code to another server. */
export async function prepareRename(
  snapshot: Snapshot,
  offset: number,
  view: View,
): Promise<{ range: Range; placeholder: string } | undefined> {
  const subject = await subjectAt(snapshot, offset, view)
  return subject && { range: snapshot.rangeOf(subject.span), placeholder: subject.name }
}

export async function rename(
  snapshot: Snapshot,
  offset: number,
  to: string,
  view: View,
): Promise<Change[] | undefined> {
  const subject = await subjectAt(snapshot, offset, view)
  if (!subject) return undefined
  const { page, heading, name } = subject
  await requireSettings(page.file, view)
  if (!heading) return changesOf(page, await planIdChange(page, name, to, view), view)
  const edit = { operation: 'rename', node: heading, to, markup: true } as const
  const plan = await planEdit(page.document, edit, await view.leadsTo(page.file))
  for (const { message } of plan.warnings) view.session.warn(message)
  return changesOf(page, plan, view)
}

async function subjectAt(page: Snapshot, offset: number, view: View): Promise<Subject | undefined> {
  if (!page.document.format.writer) return undefined
  const link = await linkAt(page, offset)
  if (link?.url.includes('#')) {
    const target = await targetOf(page, link, view)
    if (target?.id === undefined) return undefined
    const { heading, id } = target
    // A fragment that is made from a title changes only with that title.
    if (heading?.generated) return titleSubject(target.page, heading, link)
    const isDeclared = (await declarationsOf(target.page, id)).length > 0
    return isDeclared ? { page: target.page, name: id, span: link } : undefined
  }

  const declared = await declarationAt(page, offset)
  if (declared) return { page, name: declared.id, span: declared }
  const heading = page.headingAt(offset)
  if (!heading) return undefined
  // Editors want the range to hold the cursor, which may be on the heading's signs.
  const { start, end } = page.titleOf(heading)
  const span = { start: Math.min(start, offset), end: Math.max(end, offset) }
  return titleSubject(page, heading, span)
}

/** A title is offered as the file has it, so that its markup survives a change of one word. */
async function titleSubject(page: Snapshot, heading: Section, span: Span): Promise<Subject> {
  const { document } = page
  const writer = await document.format.writer!(document)
  return { page, heading, name: writer.titleOf(heading), span }
}

async function planIdChange(page: Snapshot, old: string, to: string, view: View): Promise<Plan> {
  const { document, file } = page
  const id = to.trim().replace(/^#/, '')
  if (id === old) return { splices: [] }
  const refuse = (reason: string): never => {
    throw new TocsmithError('impossible-edit', `cannot rename "#${old}" to "#${id}": ${reason}`)
  }
  if (!/^[^\s"'<>{}&`\\]+$/.test(id)) refuse('write an ID without spaces, quotes or brackets')
  if ((await writtenIds(page)).has(id) || document.headings.some((each) => each.id === id)) {
    refuse('the file has that ID already')
  }

  const declared = (await declarationsOf(page, old)).map((span) => ({ ...span, text: id }))
  const result = await page.with(applySplices(document.source, declared))
  const { headings } = result.document
  if (!(await writtenIds(result)).has(id) || headings.length !== document.headings.length) {
    refuse(`${document.language.title} would not read it as an ID`)
  }
  // A heading that made way for the old ID may now take it.
  const moved = document.headings.map(({ id }, index) => [id, headings[index]!.id] as const)
  const ids = new Map([...moved.filter(([from, to]) => from !== to), [old, id]])
  const links = await followLinks(document, { ids, gone: new Set() }, await view.leadsTo(file))
  return { splices: [...declared, ...links.splices], ids }
}
