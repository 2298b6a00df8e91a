// From a keystroke in a 5 MB document to its 10,000 symbols, parsed by the client, over stdio.
import assert from 'node:assert/strict'
import { spawn } from 'node:child_process'
import { join } from 'node:path'
import remarkParse from 'remark-parse'
import { unified } from 'unified'
import { createMessageConnection } from 'vscode-jsonrpc/node'
import { compare, target } from '../measure.js'

const HEADINGS = 10_000
const prose =
  'Warm the pot, then let the *leaves* steep for as long as `time` says; see [the start](#part-0).\n'
// It has no lists, since remark-parse slows down out of all proportion on thousands of them.
const section = (n) =>
  `${'#'.repeat(n % 100 ? (n % 10 ? 3 : 2) : 1)} Part ${n}\n\n${prose.repeat(4)}\n` +
  `Take one cup of water and one heaped spoon of tea, or two for a strong cup.\n\n\`\`\`sh\n# not a heading\nbrew --minutes 3 --part ${n}\n\`\`\`\n\n`
const text = Array.from({ length: HEADINGS }, (_, n) => section(n)).join('')
assert.ok(text.length >= 5e6)

const bin = join(import.meta.dirname, '../../dist/cli/bin.js')
const server = spawn(process.execPath, [bin, 'lsp', '--stdio', '--no-config'])
const client = createMessageConnection(server.stdout, server.stdin)
const textDocument = { uri: 'untitled:large', languageId: 'markdown', version: 0 }
const nextAudit = () =>
  new Promise((done) => client.onNotification('textDocument/publishDiagnostics', done))
client.listen()
await client.sendRequest('initialize', {
  processId: process.pid,
  capabilities: { textDocument: { documentSymbol: { hierarchicalDocumentSymbolSupport: true } } },
})
let audited = nextAudit()
await client.sendNotification('textDocument/didOpen', { textDocument: { ...textDocument, text } })

let symbols
async function typeAndAsk() {
  audited = nextAudit()
  textDocument.version++
  const place = { line: 0, character: '# Part 0'.length }
  // The slug leaves a full stop out, so the links stay sound.
  const contentChanges = [{ range: { start: place, end: place }, text: '.' }]
  await client.sendNotification('textDocument/didChange', { textDocument, contentChanges })
  symbols = await client.sendRequest('textDocument/documentSymbol', { textDocument })
}

const remark = unified().use(remarkParse)
let tree
// Each waits for the audit that follows a change, so that neither shares the machine with it.
const times = await compare(
  `Document symbols after a change, in ${(text.length / 1e6).toFixed(1)} MB with ${HEADINGS} headings`,
  {
    'tocsmith lsp': { setup: () => audited, run: typeAndAsk },
    'remark-parse': { setup: () => audited, run: () => (tree = remark.parse(text)) },
  },
  { bytes: text.length, rounds: 3, warmUp: 1 },
)
client.dispose()
server.stdin.end()

// Speed counts only if the answer is right, and is for the latest text.
const flatten = (items = []) => items.flatMap((item) => [item, ...flatten(item.children)])
const headings = tree.children.filter(({ type }) => type === 'heading')
headings[0].children[0].value += '.'.repeat(textDocument.version)
assert.deepEqual(
  flatten(symbols).map(({ name, range }) => [name, range.start.line + 1]),
  headings.map(({ children, position }) => [children[0].value, position.start.line]),
)
target('speed against remark-parse', times['remark-parse'] / times['tocsmith lsp'], { atLeast: 20 })
