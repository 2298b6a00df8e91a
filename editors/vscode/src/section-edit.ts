import type { EditParams } from '@tocsmith/language-server/internal'
import { Selection, TextEditorRevealType, window, workspace } from 'vscode'
import type { Client } from './client.js'
import { warn } from './messages.js'
import { holds, type Section, type Tree } from './section.js'

export type SectionEdit = EditParams['edit']

/** Make `edit` as one step of undo, in all the files that it touches, and go to the section. */
export async function applySectionEdit(
  client: Client,
  tree: Tree,
  edit: SectionEdit,
): Promise<void> {
  const { document, version } = tree
  const result = await client.ask('tocsmith/editSection', document, { version, edit })
  if (!result) throw new Error('the document has been closed')
  const changes = await client.protocol2CodeConverter.asWorkspaceEdit(result.edit)
  // The conversion drops the versions, so the editor cannot check them.
  if (!client.validateWorkspaceEdit(result.edit)) {
    throw new Error('the text has changed meanwhile; try again')
  }
  // Other files are then saved as after any rename, where they would else each open in a tab.
  const isRefactoring = changes.size > 1
  if (changes.size > 0 && !(await workspace.applyEdit(changes, { isRefactoring }))) {
    throw new Error('the editor did not take the edit; is a file read-only?')
  }
  result.warnings.forEach(warn)
  const editor = window.activeTextEditor
  if (editor?.document !== document) return
  const cursor = new Selection(result.line, 0, result.line, 0)
  editor.selection = cursor
  editor.revealRange(cursor, TextEditorRevealType.InCenterIfOutsideViewport)
}

/**
 * VS Code drops only on a row, never between two. So `dragged` takes the place of `target`, which
 * makes way as in a list. On a section that holds it, it comes first; below all rows, last.
 */
export function editOfDrop(dragged: Section, target: Section | undefined): SectionEdit {
  const move = { operation: 'move', node: dragged.index } as const
  const siblings = dragged.parent?.children ?? dragged.tree.top
  if (!target) return { ...move, after: siblings.at(-1)!.index }
  if (holds(target, dragged.parent)) return { ...move, before: target.children[0]!.index }
  return { ...move, [target.index < dragged.index ? 'before' : 'after']: target.index }
}
