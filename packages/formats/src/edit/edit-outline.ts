import { guarded, inFile } from '@tocsmith/core/adapter'
import { applySplices, checkSource, type Document, type Section } from '@tocsmith/text'
import { readDocument } from '../document.js'
import { checkRules, toSettings } from '../options.js'
import type { IsEdited } from '../links/follow-links.js'
import { checkEdit, checkEditOptions, type Edit, type EditOptions } from './options.js'
import type { EditPlan } from './plan.js'

/**
 * The text with one edit made to its outline. In Markdown and HTML its links and its table of
 * contents follow. An edit that cannot be made throws `impossible-edit`.
 */
export async function editOutline(
  source: string,
  edit: Edit,
  options: EditOptions,
): Promise<string> {
  const { onWarning, ...settings } = toSettings(checkEditOptions(options))
  checkSource(source, 'editOutline takes the text', settings.path)
  await checkRules(settings)
  const document = await readDocument(source, settings)
  const { splices, warnings } = await planEdit(document, edit)
  for (const warning of warnings) guarded(() => onWarning?.(warning))
  const mark = source.slice(0, source.length - document.source.length)
  return mark + applySplices(document.source, splices)
}

/**
 * Work out an edit, and check its result. A section may be given as one of `document.headings`.
 * `isEdited` tells which paths in links lead back to this file; by default, its `path` does.
 */
export async function planEdit(
  document: Document,
  edit: Edit<string | Section>,
  isEdited?: IsEdited,
): Promise<EditPlan> {
  const checked = checkEdit(edit)
  try {
    return await (await import('./plan.js')).plan(document, checked, isEdited)
  } catch (error) {
    throw inFile(document.settings.path, error)
  }
}

/** Whether an edit changes anything. It throws what `planEdit` would, and spares the work on links. */
export async function tryEdit(document: Document, edit: Edit<string | Section>): Promise<boolean> {
  const { result } = await (await import('./plan.js')).restructure(document, checkEdit(edit))
  return result.source !== document.source
}
