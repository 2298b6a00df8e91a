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
const entries = pages.map(({ name }, n) => `- [Page ${n}](${name}#${idOf(n)})\n`)
const contents = `# All pages\n\n${entries.join('')}`
pages.push({ name: 'contents.md', contents })
lay('site', [...pages, { name: '.git/HEAD', contents: '' }])

const root = join(scratch, 'site')
const uriOf = (name) => pathToFileURL(join(root, name)).href

/** A page to open, with two faults at its end. */
function opened(name, body, dead) {
  const text = `${body}\n[dead](${dead}#gone) [missing](gone.md)\n\n`
  return { uri: uriOf(name), text, lines: text.split('\n') }
}

const OPEN = PAGES >> 1
const ordinary = opened(nameOf(OPEN), textOf(OPEN), `../${nameOf(1)}`)
const index = opened('contents.md', contents, nameOf(1))

/** Start a server, open a page, and wait for its diagnostics. */
async function start(name, { uri, text, lines }) {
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
    return Array(count + (name === nameOf(OPEN))).fill(uriOf(name))
  })
  .sort()

/** The running server of each name. */
const running = {}
const stop = (name) => running[name]?.stop()
const run = async (name, page) => (running[name] = await start(name, page))

/** How many times longer the peer takes. */
async function ratio(title, contender, options) {
  const contenders = Object.keys(servers).map((name) => [name, contender(name)])
  const times = await compare(title, Object.fromEntries(contenders), options)
  return times[PEER] / times['tocsmith lsp']
}

const first = (page) => (name) => ({ setup: () => stop(name), run: () => run(name, page) })
const keystroke = (name) => () => running[name].type()
const thrice = (value) => target(`speed against ${PEER}`, value, { atLeast: 3 })
const slow = { rounds: Number(process.env.TOCSMITH_BENCH_ROUNDS ?? 3), warmUp: 0 }

// Neither server looks past the pages that the open one links to, so only here does the site's size count.
const onIndex = `the page that links to all ${PAGES}`
thrice(await ratio(`From the start to the first diagnostics of ${onIndex}`, first(index), slow))
thrice(await ratio(`Diagnostics after a keystroke in ${onIndex}`, keystroke, { rounds: 21 }))

// Node's start and the protocol are much of these two, and are the same for both.
const onPage = `a page of ${(ordinary.text.length / 1e3).toFixed(0)} kB with 34 links`
await ratio(`From the start to the first diagnostics of ${onPage}`, first(ordinary))
await ratio(`Diagnostics after a keystroke in ${onPage}`, keystroke, { rounds: 201, warmUp: 20 })

const find = (name) => () => running[name].findReferences()
const restart = async (name) => (await stop(name), run(name, ordinary))
const among = `References to a heading among ${PAGES} pages`
const cold = (name) => ({ setup: () => restart(name), run: find(name) })
thrice(await ratio(`${among}, asked for the first time`, cold, slow))
thrice(
  await ratio(`${among}, after a keystroke`, (name) => ({
    setup: keystroke(name),
    run: find(name),
  })),
)
for (const name of Object.keys(servers)) await stop(name)
