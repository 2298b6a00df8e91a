// vscode-markdown-languageservice as a server over standard input and output. As in VS Code, it
// parses with markdown-it and keeps the last tokens; here the parser is in the same process.
import { readdirSync, readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import MarkdownIt from 'markdown-it'
import { CancellationToken, createConnection, Emitter } from 'vscode-languageserver/node'
import { TextDocuments, TextDocumentSyncKind } from 'vscode-languageserver/node'
import { TextDocument } from 'vscode-languageserver-textdocument'
import { createLanguageService, githubSlugifier, LogLevel } from 'vscode-markdown-languageservice'
import { URI } from 'vscode-uri'

const connection = createConnection(process.stdin, process.stdout)
const buffers = new TextDocuments(TextDocument)
const documents = new Map()
const changed = new Emitter()
const never = new Emitter().event

function open(uri) {
  const key = uri.toString()
  if (!documents.has(key) && statSync(uri.fsPath, { throwIfNoEntry: false })?.isFile())
    documents.set(key, TextDocument.create(key, 'markdown', 0, readFileSync(uri.fsPath, 'utf8')))
  return documents.get(key)
}

const workspace = {
  workspaceFolders: [URI.file(process.cwd())],
  onDidChangeMarkdownDocument: changed.event,
  onDidCreateMarkdownDocument: never,
  onDidDeleteMarkdownDocument: never,
  watchFile: () => ({ onDidCreate: never, onDidChange: never, onDidDelete: never, dispose() {} }),
  hasMarkdownDocument: (uri) => documents.has(uri.toString()),
  openMarkdownDocument: async (uri) => open(uri),
  getAllMarkdownDocuments: async () =>
    readdirSync('.', { recursive: true })
      .filter((name) => name.endsWith('.md'))
      .map((name) => open(URI.file(join(process.cwd(), name)))),
  async stat(uri) {
    const stats = statSync(uri.fsPath, { throwIfNoEntry: false })
    return stats && { isDirectory: stats.isDirectory() }
  },
}

const markdown = new MarkdownIt({ html: true })
let last = {}
const parser = {
  slugifier: githubSlugifier,
  async tokenize(document) {
    const { uri, version } = document
    if (last.uri !== uri || last.version !== version)
      last = { uri, version, tokens: markdown.parse(document.getText(), {}) }
    return last.tokens
  },
}

const logger = { level: LogLevel.Off, log() {} }
const service = createLanguageService({ workspace, parser, logger })
const checker = service.createPullDiagnosticsManager()
const options = {
  validateFileLinks: 'error',
  validateFragmentLinks: 'error',
  validateMarkdownFileLinkFragments: 'error',
  ignoreLinks: [],
}

connection.onInitialize(() => ({
  capabilities: { textDocumentSync: TextDocumentSyncKind.Incremental, referencesProvider: true },
}))
buffers.onDidChangeContent(async ({ document }) => {
  const { uri, version } = document
  documents.set(uri, document)
  changed.fire(document)
  const diagnostics = await checker.computeDiagnostics(document, options, CancellationToken.None)
  await connection.sendDiagnostics({ uri, version, diagnostics })
})
connection.onReferences(({ textDocument, position, context }, token) =>
  service.getReferences(buffers.get(textDocument.uri), position, context, token),
)
buffers.listen(connection)
connection.listen()
