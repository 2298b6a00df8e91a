import { TocsmithError } from '@tocsmith/core'
import { followLinks, isPage, mayLinkTo, type IdChanges } from '@tocsmith/formats/internal'
import type { Splice } from '@tocsmith/text'
import type { WorkspaceEdit } from 'vscode-languageserver'
import type { File, Snapshot } from './snapshot.js'
import type { View } from './view.js'

/** What is to happen to one file. */
export interface Change {
  snapshot: Snapshot
  splices: Splice[]
}

/** An edit of one file, and the IDs that it changes, if any. */
export type Plan = { splices: Splice[] } & Partial<IdChanges>

/** Under settings that are not the project's, an edit would write the wrong IDs. */
export async function requireSettings(file: Pick<File, 'path'>, view: View): Promise<void> {
  const { fault } = await view.projectOf(file)
  if (fault) throw new TocsmithError('invalid-option', fault)
}

/** The change that `plan` makes to `snapshot`, and those that keep the links of other files. */
export async function changesOf(snapshot: Snapshot, plan: Plan, view: View): Promise<Change[]> {
  const { file: edited, document } = snapshot
  const { splices, ids, targets } = plan
  const changes = [{ snapshot, splices }]
  if (!ids?.size || !edited.path || !isPage(document.language)) return changes

  const changed = { ids, gone: new Set<string>(), targets }
  const isEdited = await view.leadsTo(edited)
  const own = view.workspace.identityOf(edited.path)
  await view.eachPage(async (file) => {
    if (view.workspace.identityOf(file.path!) === own || !mayLinkTo(file.text, changed)) return
    const other = (await view.read(file))!
    const { splices, dead } = await followLinks(other.document, changed, isEdited)
    view.warnAt(other, dead)
    changes.push({ snapshot: other, splices })
  })
  return changes
}

/** With `versioned`, the editor refuses the edit if a buffer has changed since. */
export function toWorkspaceEdit(changes: Change[], versioned?: boolean): WorkspaceEdit {
  const documentChanges = changes
    .filter(({ splices }) => splices.length > 0)
    .map(({ snapshot, splices }) => ({
      textDocument: { uri: snapshot.file.uri, version: snapshot.file.version },
      edits: snapshot.editsOf(splices),
    }))
  if (versioned) return { documentChanges }
  const byUri = documentChanges.map(({ textDocument, edits }) => [textDocument.uri, edits])
  return { changes: Object.fromEntries(byUri) }
}
