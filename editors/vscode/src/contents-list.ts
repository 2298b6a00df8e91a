import { setTimeout as delay } from 'node:timers/promises'
import type { ListParams } from '@tocsmith/language-server/internal'
import { Disposable, TextDocumentSaveReason, window, workspace, WorkspaceEdit } from 'vscode'
import type { Position, TextDocument, TextEdit } from 'vscode'
import type { Client } from './client.js'
import { isServed } from './documents.js'
import { command, fail, inform, warn } from './messages.js'

/** In milliseconds. VS Code waits 1,500 for the edits of a save, and then drops them in silence. */
const SAVE_PATIENCE = 1000

/** The commands that write the table of contents, and its update on save. */
export function provideLists(client: Client): Disposable {
  async function editsOf(
    document: TextDocument,
    occasion: ListParams['occasion'],
    cursor?: Position,
  ): Promise<TextEdit[]> {
    const { version } = document
    const position = client.code2ProtocolConverter.asPosition(cursor) ?? undefined
    const result = await client.ask('tocsmith/list', document, { occasion, position })
    const edits = await client.protocol2CodeConverter.asTextEdits(result?.edits ?? [])
    if (edits.length > 0 && document.version !== version) {
      throw new Error('the text changed while the table of contents was made; try again')
    }
    result?.warnings.forEach(warn)
    if (occasion !== 'save' && edits.length === 0) {
      inform(result?.reason ?? 'a table of contents can be written in Markdown, MDX and HTML')
    }
    return edits
  }

  async function write(occasion: ListParams['occasion']): Promise<void> {
    const editor = window.activeTextEditor
    if (!editor) throw new Error('open a Markdown or HTML file first')
    await apply(editor.document, await editsOf(editor.document, occasion, editor.selection.active))
  }

  /** Edits that come too late for this save get a save of their own. */
  async function editsForSave(document: TextDocument): Promise<TextEdit[]> {
    const edits = editsOf(document, 'save').catch((error: Error) => {
      fail(error)
      return []
    })
    const inTime = await Promise.race([edits, delay(SAVE_PATIENCE)])
    if (inTime) return inTime
    edits.then(async (late) => (await apply(document, late)) && document.save()).catch(fail)
    return []
  }

  return Disposable.from(
    command('insertList', () => write('insert')),
    command('updateList', () => write('update')),
    workspace.onWillSaveTextDocument((event) => {
      const { document, reason } = event
      // As for formatting on save: the text must not change under the hands of someone who types.
      if (reason === TextDocumentSaveReason.AfterDelay || !isServed(document)) return
      if (!workspace.getConfiguration('tocsmith', document).get('updateOnSave')) return
      event.waitUntil(editsForSave(document))
    }),
  )
}

/** Whether anything was to change. */
async function apply({ uri }: TextDocument, edits: TextEdit[]): Promise<boolean> {
  if (edits.length === 0) return false
  const edit = new WorkspaceEdit()
  edit.set(uri, edits)
  if (await workspace.applyEdit(edit)) return true
  throw new Error('the editor did not take the table of contents; is the file read-only?')
}
