import { messageOf } from '@tocsmith/core/internal'
import { CodeActionKind, DidChangeWatchedFilesNotification } from 'vscode-languageserver'
import {
  FileChangeType,
  TextDocumentSyncKind,
  type ClientCapabilities,
} from 'vscode-languageserver'
import type { ServerCapabilities, WorkspaceFolder } from 'vscode-languageserver'
import { APPLY, takesLiterals } from './actions.js'
import { connect, type Channel } from './connection.js'
import { Auditor } from './diagnostics.js'
import { answerExtension } from './extension-requests.js'
import { toPath } from './uri.js'
import type { FindProject } from './project.js'
import { answerRequests } from './requests.js'
import { Session } from './session.js'

/** Serve one editor. What `projectAt` throws is shown to the user. */
export function serve(projectAt: FindProject, channel: Channel = {}): void {
  const connection = connect(channel)
  const session = new Session(connection, projectAt)
  const auditor = new Auditor(connection, session)
  session.listener = auditor
  let client: ClientCapabilities = {}

  connection.onInitialize(({ capabilities = {}, workspaceFolders, rootUri }) => {
    client = capabilities
    session.folders = pathsOf(workspaceFolders ?? (rootUri ? [{ uri: rootUri }] : []))
    // On Windows, no folder above a watched one can be renamed, so watching is left to the editor.
    if (process.platform === 'win32' && watchesFiles(client)) session.disk.watches = false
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
    if (watchesFiles(client)) {
      // A link may lead to any file, and a generator's settings may be in any.
      const watchers = [{ globPattern: '**/*' }]
      connection.client
        .register(DidChangeWatchedFilesNotification.type, { watchers })
        .catch((error: unknown) => connection.console.warn(messageOf(error)))
    }
  })

  connection.onDidChangeWatchedFiles(({ changes }) => {
    for (const { uri, type } of changes) {
      const path = toPath(uri)
      if (path) session.disk.changed(path, type !== FileChangeType.Changed)
    }
  })
  connection.onShutdown(() => {
    auditor.stop()
    session.disk.close()
  })
  connection.listen()
}

function watchesFiles({ workspace }: ClientCapabilities): boolean {
  return !!workspace?.didChangeWatchedFiles?.dynamicRegistration
}

function pathsOf(folders: Pick<WorkspaceFolder, 'uri'>[]): string[] {
  return folders.flatMap(({ uri }) => toPath(uri) ?? [])
}

function capabilitiesFor(client: ClientCapabilities): ServerCapabilities {
  const { textDocument } = client
  const { QuickFix, RefactorRewrite, Source } = CodeActionKind
  const codeActionKinds = [QuickFix, RefactorRewrite, `${Source}.tocsmith`]
  return {
    textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
    documentSymbolProvider: true,
    foldingRangeProvider: true,
    definitionProvider: true,
    referencesProvider: true,
    hoverProvider: true,
    documentLinkProvider: { resolveProvider: true },
    workspaceSymbolProvider: true,
    completionProvider: { triggerCharacters: ['#', '/'] },
    renameProvider: textDocument?.rename?.prepareSupport ? { prepareProvider: true } : true,
    ...(takesLiterals(client)
      ? { codeActionProvider: { codeActionKinds, resolveProvider: true } }
      : { codeActionProvider: true, executeCommandProvider: { commands: [APPLY] } }),
    workspace: {
      workspaceFolders: { supported: true, changeNotifications: true },
      fileOperations: { willRename: { filters: [{ scheme: 'file', pattern: { glob: '**/*' } }] } },
    },
  }
}
