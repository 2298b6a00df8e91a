import { TocsmithError } from '@tocsmith/core'
import type { Edit } from '@tocsmith/formats'
import { planEdit } from '@tocsmith/formats/internal'
import { SectionTree, type Section, type SectionNode } from '@tocsmith/text'
import { changesOf, requireSettings, toWorkspaceEdit } from './changes.js'
import type { EditParams, EditResult, SectionItem, Sections } from './extension-protocol.js'
import type { Snapshot } from './snapshot.js'
import type { View } from './view.js'

/** The tree that edits work on. Unlike the symbols, it has the sections that lack a title. */
export async function sectionsOf(snapshot: Snapshot): Promise<Sections> {
  const { document, file } = snapshot
  const writer = await document.format.writer?.(document)
  const toItem = ({ heading, from, children }: SectionNode): SectionItem => ({
    index: from,
    text: heading.text,
    detail: heading.detail,
    written: writer?.titleOf(heading) ?? heading.text,
    titleRange: snapshot.rangeOf(snapshot.titleOf(heading)),
    startLine: (heading.startLine ?? heading.line) - 1,
    endLine: heading.endLine - 1,
    children: children.map(toItem),
  })
  const items = new SectionTree(document.headings).root.children.map(toItem)
  return { version: file.version!, hasHeadings: !!writer, items }
}

/** One edit of the tree, with the links that follow it in this file and in others. */
export async function editSection(
  snapshot: Snapshot,
  { version, edit }: EditParams,
  view: View,
): Promise<EditResult> {
  const { document, file } = snapshot
  if (version !== file.version) {
    throw new TocsmithError('impossible-edit', 'the text has changed meanwhile; try again')
  }
  await requireSettings(file, view)
  const plan = await planEdit(
    document,
    withSections(edit, document.headings),
    await view.leadsTo(file),
  )
  return {
    edit: toWorkspaceEdit(await changesOf(snapshot, plan, view), true),
    line: plan.line - 1,
    warnings: plan.warnings.map(({ message }) => message),
  }
}

function withSections(edit: Edit<number>, headings: readonly Section[]): Edit<Section> {
  const fields = Object.entries(edit).map(([field, value]) => {
    if (!['node', 'before', 'after', 'under'].includes(field)) return [field, value]
    const section = headings[value as number]
    if (!section) throw new TocsmithError('impossible-edit', `there is no section ${value}`)
    return [field, section]
  })
  return Object.fromEntries(fields)
}
