// Two language servers on 5,000 linked pages. Each is a process, and one client times both.
import assert from 'node:assert/strict'
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { createMessageConnection } from 'vscode-jsonrpc/node'
import { compare, target } from '../measure.js'
import { env, lay, scratch, tocsmith } from '../process.js'

const PAGES = Number(process.env.TOCSMITH_BENCH_PAGES ?? 5000)
const PEER = 'vscode-markdown-languageservice'
const servers = {
  'tocsmith lsp': [tocsmith, 'lsp', '--stdio'],
  [PEER]: [join(import.meta.dirname, '../markdown-server.js')],
}

// All pages have the same titles, so a search for a fragment's letters alone settles nothing.
const titles = ['Overview', 'Install', 'Usage', 'Options', 'Examples', 'Limits', 'Errors', 'Notes']
const nameOf = (n) => `part-${n % 50}/page-${n}.md`
const idOf = (k) => titles[k % titles.length].toLowerCase()
const linkTo = (n, k) => `[another page](../${nameOf(n % PAGES)}#${idOf(k)})`
const prose =
  'Warm the pot, then let the *leaves* steep for as long as `time` says. Take one cup of water\n' +
  'and one heaped spoon of tea, or **two** for a strong cup, and pour it before it turns bitter.\n'
const section = (n, title, k) => `## ${title}

${prose}See ${linkTo(n + k + 1, k)}, and [the next section](#${idOf(k + 1)}).

${prose}${prose}
- The kettle has to boil first, as ${linkTo(n * 7 + k * 131, k + 3)} explains.
- A [maker of pots](https://example.com/pots/${k}) knows more.

\`\`\`sh
# not a heading
brew --minutes 3 --page ${n}
\`\`\`
`
const textOf = (n) => `# Page ${n}\n\n${titles.map((title, k) => section(n, title, k)).join('\n')}`
const pages = Array.from({ length: PAGES }, (_, n) => ({ name: nameOf(n), contents: textOf(n) }))
lay('site', [...pages, { name: '.git/HEAD', contents: '' }])

const root = join(scratch, 'site')
const OPEN = PAGES >> 1
const uri = pathToFileURL(join(root, nameOf(OPEN))).href
const text = `${textOf(OPEN)}\n[dead](../${nameOf(1)}#gone) [missing](gone.md)\n\n`
const lines = text.split('\n')

/** Start a server, open a page, and wait for its diagnostics. */
async function start(name) {
  const stdio = ['pipe', 'pipe', 'inherit']
  const child = spawn(process.execPath, servers[name], { cwd: root, env, stdio })
  const client = createMessageConnection(child.stdout, child.stdin)
  let version = 0
  client.listen()

  /** Speed counts only if the answer is right, and is for the latest text. */
  async function diagnosticsAfter(method, params) {
    const heard = new Promise((done) =>
      client.onNotification('textDocument/publishDiagnostics', done),
    )
    await client.sendNotification(method, params)
    const { version: checked, diagnostics } = await heard
    const places = diagnostics.map(({ range }) => range.start.line)
    assert.deepEqual([checked, places], [version, [lines.length - 3, lines.length - 3]])
  }

  const rootUri = pathToFileURL(root).href
  await client.sendRequest('initialize', { processId: process.pid, rootUri, capabilities: {} })
  await client.sendNotification('initialized', {})
  const textDocument = { uri, languageId: 'markdown', version, text }
  await diagnosticsAfter('textDocument/didOpen', { textDocument })

  return {
    type() {
      const place = { line: lines.length - 1, character: 0 }
      return diagnosticsAfter('textDocument/didChange', {
        textDocument: { uri, version: ++version },
        contentChanges: [{ range: { start: place, end: place }, text: 'a' }],
      })
    },
    async findReferences() {
      const found = await client.sendRequest('textDocument/references', {
        textDocument: { uri },
        position: { line: lines.indexOf('## Options'), character: 5 },
        context: { includeDeclaration: false },
      })
      assert.deepEqual(found.map((each) => each.uri).sort(), expected)
    },
    async stop() {
      client.dispose()
      child.stdin.end()
      await once(child, 'exit')
    },
  }
}

const expected = pages
  .flatMap(({ name, contents }) => {
    const count = contents.split(`${nameOf(OPEN)}#options)`).length - 1
    return Array(count + (name === nameOf(OPEN))).fill(pathToFileURL(join(root, name)).href)
  })
  .sort()

/** The running server of each name. */
const running = {}

async function measure(what, contender, options) {
  const contenders = Object.keys(servers).map((name) => [name, contender(name)])
  const title = `${what}, among ${PAGES} pages of ${(text.length / 1e3).toFixed(1)} kB`
  const times = await compare(title, Object.fromEntries(contenders), options)
  target(`speed against ${PEER}`, times[PEER] / times['tocsmith lsp'], { atLeast: 3 })
}

const stop = (name) => running[name]?.stop()
const run = async (name) => (running[name] = await start(name))

await measure('From the start of the process to the first diagnostics', (name) => ({
  setup: () => stop(name),
  run: () => run(name),
}))
await measure('Diagnostics after a keystroke', (name) => () => running[name].type(), {
  rounds: 201,
  warmUp: 20,
})
await measure(
  'References to a heading, asked for the first time',
  (name) => ({
    setup: async () => (await stop(name), run(name)),
    run: (server) => server.findReferences(),
  }),
  { rounds: Number(process.env.TOCSMITH_BENCH_ROUNDS ?? 3), warmUp: 0 },
)
await measure('References to a heading, after a keystroke', (name) => ({
  setup: () => running[name].type(),
  run: () => running[name].findReferences(),
}))
for (const name of Object.keys(servers)) await stop(name)
