import { messageOf } from '@tocsmith/core/internal'
import { LSPErrorCodes, MarkupKind, ResponseError } from 'vscode-languageserver'
import type { CancellationToken, ClientCapabilities, Connection } from 'vscode-languageserver'
import { Actions, takesLiterals } from './actions.js'
import { toWorkspaceEdit } from './changes.js'
import { completions } from './completion.js'
import { documentLinks, resolveDocumentLink } from './document-links.js'
import { followRenames } from './file-rename.js'
import { foldingRanges } from './folding.js'
import { hover } from './hover.js'
import { definition } from './links.js'
import { references } from './references.js'
import { prepareRename, rename } from './rename.js'
import { workspaceSymbols } from './site-symbols.js'
import type { Snapshot } from './snapshot.js'
import { documentSymbols, flatSymbols } from './symbols.js'
import { View } from './view.js'
import type { Session } from './session.js'

type Answer<Params, Result> = (
  snapshot: Snapshot,
  params: Params,
  view: View,
  token: CancellationToken,
) => Result | undefined | Promise<Result | undefined>

export function answerRequests(
  connection: Connection,
  session: Session,
  client: ClientCapabilities,
): void {
  const { documentSymbol, foldingRange } = client.textDocument ?? {}
  const versioned = client.workspace?.workspaceEdit?.documentChanges
  const [hoverKind = MarkupKind.PlainText] = client.textDocument?.hover?.contentFormat ?? []
  const actions = new Actions(client)

  /** The answer is `null` for a document that is not open, or in no known language. */
  function about<Params extends { textDocument: { uri: string } }, Result>(
    answer: Answer<Params, Result>,
    onError: (error: unknown) => null = log,
  ): (params: Params, token: CancellationToken) => Promise<Result | null> {
    return async (params, token) => {
      try {
        const view = new View(session)
        const snapshot = await view.read(view.buffer(params.textDocument.uri))
        return (snapshot && (await answer(snapshot, params, view, token))) ?? null
      } catch (error) {
        return onError(error)
      }
    }
  }

  /** For what editors ask unbidden: an error would pop up at every keystroke. */
  function log(error: unknown): null {
    connection.console.error(messageOf(error))
    return null
  }

  connection.onDocumentSymbol(
    about((snapshot) => {
      const symbols = documentSymbols(snapshot)
      const takesTree = documentSymbol?.hierarchicalDocumentSymbolSupport
      return takesTree ? symbols : flatSymbols(snapshot.file.uri, symbols)
    }),
  )
  connection.onFoldingRanges(about((snapshot) => foldingRanges(snapshot, foldingRange?.rangeLimit)))
  connection.onDefinition(
    about((snapshot, { position }, view) =>
      definition(snapshot, snapshot.offsetAt(position), view),
    ),
  )
  connection.onReferences(about(references))
  connection.onHover(
    about((snapshot, { position }, view) =>
      hover(snapshot, snapshot.offsetAt(position), hoverKind, view),
    ),
  )
  connection.onDocumentLinks(about((snapshot, _, view) => documentLinks(snapshot, view)))
  connection.onDocumentLinkResolve((link) =>
    resolveDocumentLink(link, new View(session)).catch(refuse),
  )
  connection.onWorkspaceSymbol(({ query }) => workspaceSymbols(query, new View(session)).catch(log))
  connection.onCompletion(
    about((snapshot, { position }, view) =>
      completions(snapshot, snapshot.offsetAt(position), view),
    ),
  )
  connection.onPrepareRename(
    about(
      (snapshot, { position }, view) => prepareRename(snapshot, snapshot.offsetAt(position), view),
      refuse,
    ),
  )
  connection.onRenameRequest(
    about(async (snapshot, { position, newName }, view) => {
      const changes = await rename(snapshot, snapshot.offsetAt(position), newName, view)
      return changes && toWorkspaceEdit(changes, versioned)
    }, refuse),
  )
  connection.workspace.onWillRenameFiles(({ files }) =>
    followRenames(files, new View(session)).then(
      (changes) => toWorkspaceEdit(changes, versioned),
      // The editor renames all the same, and would show no error.
      (error: unknown) => {
        session.warn(`links cannot follow the new name: ${messageOf(error)}`)
        return null
      },
    ),
  )
  connection.onCodeAction(about((...request) => actions.list(...request)))
  connection.onCodeActionResolve((action) =>
    actions.resolve(action, new View(session)).catch(refuse),
  )
  if (takesLiterals(client)) return
  connection.onExecuteCommand(async ({ command: title, arguments: [data] = [] }) => {
    const { edit } = await actions.resolve({ title, data }, new View(session)).catch(refuse)
    if (edit) await connection.workspace.applyEdit(edit)
  })
}

function refuse(error: unknown): never {
  if (error instanceof ResponseError) throw error
  throw new ResponseError(LSPErrorCodes.RequestFailed, messageOf(error))
}
