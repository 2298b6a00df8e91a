import { isPage, languages } from '@tocsmith/formats/internal'
import { REDIRECT_FILE } from '@tocsmith/site/internal'
import { CodeActionKind, DidChangeWatchedFilesNotification } from 'vscode-languageserver'
import { TextDocumentSyncKind, type ClientCapabilities } from 'vscode-languageserver'
import type { ServerCapabilities, WorkspaceFolder } from 'vscode-languageserver'
import { connect, type Channel } from './connection.js'
import { Auditor } from './diagnostics.js'
import { answerExtension } from './extension-requests.js'
import { toPath } from './uri.js'
import { messageOf, type FindProject } from './project.js'
import { answerRequests } from './requests.js'
import { Session } from './session.js'

/**
 * Serve one editor. `projectAt` is asked at each request, so that changes hold at once, and what it
 * throws is shown to the user.
 */
export function serve(projectAt: FindProject, channel: Channel = {}): void {
  const connection = connect(channel)
  const session = new Session(connection, projectAt)
  const auditor = new Auditor(connection, session)
  let client: ClientCapabilities = {}

  connection.onInitialize(({ capabilities = {}, workspaceFolders, rootUri }) => {
    client = capabilities
    session.folders = pathsOf(workspaceFolders ?? (rootUri ? [{ uri: rootUri }] : []))
    answerRequests(connection, session, client)
    answerExtension(connection, session)
    return { capabilities: capabilitiesFor(client), serverInfo: { name: 'tocsmith' } }
  })

  connection.onInitialized(() => {
    if (client.workspace?.workspaceFolders) {
      connection.workspace.onDidChangeWorkspaceFolders(({ added, removed }) => {
        const kept = session.folders.filter((folder) => !pathsOf(removed).includes(folder))
        session.folders = [...kept, ...pathsOf(added)]
      })
    }
    if (client.workspace?.didChangeWatchedFiles?.dynamicRegistration) {
      const endings = languages.filter(isPage).flatMap(({ extensions = [] }) => extensions)
      const globs = ['**/tocsmith.config.json', `**/${REDIRECT_FILE}`, `**/*{${endings.join(',')}}`]
      const watchers = globs.map((globPattern) => ({ globPattern }))
      connection.client
        .register(DidChangeWatchedFilesNotification.type, { watchers })
        .catch((error: unknown) => connection.console.warn(messageOf(error)))
    }
  })

  session.documents.onDidOpen(({ document }) => auditor.opened(document.uri))
  session.documents.onDidChangeContent(({ document }) => auditor.changed(document.uri))
  session.documents.onDidClose(({ document }) => auditor.closed(document.uri))
  session.documents.onDidSave(() => auditor.auditAll())
  connection.onDidChangeWatchedFiles(() => auditor.auditAll())
  connection.onShutdown(() => auditor.stop())
  connection.listen()
}

function pathsOf(folders: Pick<WorkspaceFolder, 'uri'>[]): string[] {
  return folders.flatMap(({ uri }) => toPath(uri) ?? [])
}

function capabilitiesFor({ textDocument }: ClientCapabilities): ServerCapabilities {
  const { QuickFix, RefactorRewrite, Source } = CodeActionKind
  return {
    textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
    documentSymbolProvider: true,
    foldingRangeProvider: true,
    definitionProvider: true,
    completionProvider: { triggerCharacters: ['#'] },
    renameProvider: textDocument?.rename?.prepareSupport ? { prepareProvider: true } : true,
    codeActionProvider: {
      codeActionKinds: [QuickFix, RefactorRewrite, `${Source}.tocsmith`],
      resolveProvider: true,
    },
    workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
  }
}
