// `tocsmith lsp --stdio` in a scratch folder, and a JSON-RPC client that acts as an editor does.
import { spawn } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { onTestFinished } from 'vitest'
import { createMessageConnection } from 'vscode-jsonrpc/node'
import { TextDocument } from 'vscode-languageserver-textdocument'
import { project } from '../../cli/test/project.js'

/** The root package's command, which is the one that most users have. */
const rootBin = join(import.meta.dirname, '../../../dist/cli/bin.js')

const modern = {
  workspace: {
    workspaceFolders: true,
    workspaceEdit: { documentChanges: true },
    didChangeWatchedFiles: { dynamicRegistration: true },
  },
  textDocument: {
    documentSymbol: { hierarchicalDocumentSymbolSupport: true },
    hover: { contentFormat: ['markdown'] },
    rename: { prepareSupport: true },
    codeAction: { dataSupport: true, resolveSupport: { properties: ['edit'] } },
  },
}

async function launch({ capabilities = modern, args = [], bin = rootBin }, cwd, rootUri) {
  const child = spawn(process.execPath, [bin, 'lsp', '--stdio', ...args], { cwd })
  const exited = new Promise((resolve) => child.on('exit', resolve))
  const connection = createMessageConnection(child.stdout, child.stdin)
  const heard = { diagnostics: [], shown: [], logged: [], registered: [] }
  const waiting = new Set()
  connection.onNotification('textDocument/publishDiagnostics', (params) => {
    heard.diagnostics.push(params)
    for (const each of waiting) {
      if (each.uri === params.uri && waiting.delete(each)) each.resolve(params.diagnostics)
    }
  })
  connection.onNotification('window/showMessage', ({ message }) => heard.shown.push(message))
  connection.onNotification('window/logMessage', ({ message }) => heard.logged.push(message))
  connection.onRequest('client/registerCapability', ({ registrations }) => {
    heard.registered.push(...registrations)
  })
  connection.listen()
  await connection.sendRequest('initialize', { processId: null, rootUri, capabilities })
  await connection.sendNotification('initialized', {})

  function stop() {
    connection.dispose()
    child.stdin.end()
    return exited
  }

  return { connection, exited, heard, waiting, stop }
}

/** It serves all the files of a worker, and ends when that closes its input by exiting. */
let shared

/** With `own` settings, even none, a test has a server to itself. The others share one. */
export async function editor(files = {}, own) {
  const disk = project(files)
  const uriOf = (name) => (/^\w{2,}:/.test(name) ? name : pathToFileURL(disk.at(name)).href)
  const server = own ? launch(own, disk.at('.'), uriOf('.')) : (shared ??= launch({}))
  const { connection, exited, heard, waiting, stop } = await server
  const notify = (method, params) => connection.sendNotification(method, params)
  const buffers = new Map()

  if (own) onTestFinished(stop)
  else {
    const folders = [{ uri: uriOf('.'), name: 'project' }]
    const change = (added, removed) =>
      notify('workspace/didChangeWorkspaceFolders', { event: { added, removed } })
    await change(folders, [])
    onTestFinished(async () => {
      for (const uri of buffers.keys())
        await notify('textDocument/didClose', { textDocument: { uri } })
      await change([], folders)
    })
  }

  const ask = (method, name, params) =>
    connection.sendRequest(`textDocument/${method}`, {
      textDocument: { uri: uriOf(name) },
      ...params,
    })
  const documentAt = (uri) =>
    buffers.get(uri) ?? TextDocument.create(uri, '', 0, readFileSync(fileURLToPath(uri), 'utf8'))

  /** The place of the `|` in `mark`, whose other characters are to be found in the buffer. */
  function at(name, mark) {
    const document = documentAt(uriOf(name))
    const start = document.getText().indexOf(mark.replace('|', ''))
    if (start < 0) throw new Error(`${name} does not hold ${mark}`)
    return document.positionAt(start + Math.max(0, mark.indexOf('|')))
  }

  return {
    disk,
    connection,
    exited,
    heard,
    uriOf,
    notify,
    ask,
    at,
    askAt: (method, name, mark, params) =>
      ask(method, name, { position: at(name, mark), ...params }),

    open(name, text = disk.read(name), languageId = 'plaintext') {
      const uri = uriOf(name)
      buffers.set(uri, TextDocument.create(uri, languageId, 1, text))
      return notify('textDocument/didOpen', { textDocument: { uri, languageId, version: 1, text } })
    },

    /** Replace the first `old` in the buffer, as an incremental change. */
    type(name, old, text) {
      const uri = uriOf(name)
      const document = buffers.get(uri)
      const contentChanges = [{ range: { start: at(name, old), end: at(name, `${old}|`) }, text }]
      const version = document.version + 1
      TextDocument.update(document, contentChanges, version)
      return notify('textDocument/didChange', { textDocument: { uri, version }, contentChanges })
    },

    close(name) {
      buffers.delete(uriOf(name))
      return notify('textDocument/didClose', { textDocument: { uri: uriOf(name) } })
    },

    /** The next diagnostics to be published for a file. */
    diagnostics: (name) => new Promise((resolve) => waiting.add({ uri: uriOf(name), resolve })),

    textIn: (name, range) => documentAt(uriOf(name)).getText(range),

    actions(name, mark, context) {
      const range = { start: at(name, mark), end: at(name, mark) }
      return ask('codeAction', name, { range, context: { diagnostics: [], ...context } })
    },

    resolve: (action) => connection.sendRequest('codeAction/resolve', action),

    /** The texts that a workspace edit gives, by file name. */
    outcome({ changes = {}, documentChanges = [] }) {
      const versioned = documentChanges.map(({ textDocument, edits }) => [textDocument.uri, edits])
      return Object.fromEntries(
        [...Object.entries(changes), ...versioned].map(([uri, edits]) => [
          uri.startsWith('file:') ? fileURLToPath(uri).slice(disk.at('.').length + 1) : uri,
          TextDocument.applyEdits(documentAt(uri), edits),
        ]),
      )
    },
  }
}
