// Two language servers on 5,000 linked pages. Each is a process, and one client times both.
import assert from 'node:assert/strict'
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { createMessageConnection } from 'vscode-jsonrpc/node'
import { compare, target } from '/tmp/wt/lsp/bench/measure.js'
import { env, lay, scratch, tocsmith } from '/tmp/wt/lsp/bench/process.js'

const PAGES = Number(process.env.TOCSMITH_BENCH_PAGES ?? 5000)
const PEER = 'vscode-markdown-languageservice'
const servers = {
  'tocsmith lsp': [tocsmith, 'lsp', '--stdio'],
  [PEER]: ['/tmp/wt/lsp/bench/markdown-server.js'],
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
  const child = spawn(process.execPath, [...(process.env.REQ?['-r',process.env.REQ]:[]),...(process.env.PROF?['--cpu-prof','--cpu-prof-interval=300','--cpu-prof-dir=/tmp/lsp-prof/out']:[]),...servers[name]], { cwd: root, env, stdio })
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
    pid: child.pid,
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

import fs from 'node:fs'
const main=(pid)=>+fs.readFileSync(`/proc/${pid}/schedstat`,'utf8').split(' ')[0]/1e6
if (process.env.BIN) servers['tocsmith lsp'][0]=process.env.BIN
const [who,...what]=process.argv.slice(2)
for (const name of Object.keys(servers).filter(n=>who==='both'||n.startsWith(who))) {
 const out=[]; let s
 for (let i=0;i<(process.env.PROF?1:3);i++){ await s?.stop(); s=await start(name); out.push('start '+main(s.pid).toFixed(0)) }
 const t=async(l,n,f)=>{const a=main(s.pid); for(let i=0;i<n;i++) await f(); out.push(l+' '+((main(s.pid)-a)/n).toFixed(2))}
 if (what.includes('type')) {await t('type1',20,()=>s.type()); await t('type',+process.env.N||200,()=>s.type())}
 if (what.includes('refs')) {await t('cold',1,()=>s.findReferences()); await t('warm',5,()=>s.findReferences())}
 await s.stop(); console.log(name,out.join(' | '))
}
