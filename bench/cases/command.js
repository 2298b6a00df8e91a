// The command as a whole process: against doctoc, against Node doing nothing, and its memory.
import { spawnSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { nodeDocs, sizeOf } from '../corpus.js'
import { compare, target } from '../measure.js'

const tocsmith = join(import.meta.dirname, '../../dist/cli/bin.js')
const doctoc = join(import.meta.dirname, '../node_modules/doctoc/doctoc.js')
const scratch = mkdtempSync(join(tmpdir(), 'tocsmith-bench-'))
process.on('exit', () => rmSync(scratch, { recursive: true }))

// Settings such as NODE_EXTRA_CA_CERTS slow every start of Node, which would flatter the ratios.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !name.startsWith('NODE_')),
)

function node(args, codes = [0]) {
  const stdio = ['ignore', 'ignore', 'pipe']
  const { status, stderr } = spawnSync(process.execPath, args, { cwd: scratch, env, stdio })
  if (!codes.includes(status)) throw new Error(`node ${args.join(' ')} failed: ${stderr}`)
  return `${stderr}`
}

function lay(folder, files) {
  rmSync(join(scratch, folder), { recursive: true, force: true })
  for (const { name, contents } of files) {
    const path = join(scratch, folder, name)
    mkdirSync(dirname(path), { recursive: true })
    writeFileSync(path, contents)
  }
}

const docs = nodeDocs()
const writer = (folder, args) => ({
  setup: () => lay(folder, docs),
  run: () => node([...args, folder]),
})
const writing = await compare(
  `A table of contents for each of the ${docs.length} files of Node's API reference`,
  {
    'tocsmith write --insert': writer('ours', [tocsmith, 'write', '--insert']),
    doctoc: writer('theirs', [doctoc]),
  },
  { bytes: sizeOf(docs), rounds: 3, warmUp: 1 },
)
for (const folder of ['ours', 'theirs']) {
  const written = readFileSync(join(scratch, folder, 'fs.md'), 'utf8')
  if (!written.includes('- [Promise example](#promise-example)'))
    throw new Error(`no list in ${folder}`)
}
target('speed', writing.doctoc / writing['tocsmith write --insert'], { atLeast: 15 })

const small = docs.filter(({ name }) => name === 'os.md')
const start = (...args) => ({
  setup: () => lay('one', small),
  run: () => node([tocsmith, ...args, 'one/os.md'], [0, 1]),
})
const starts = {
  'tocsmith FILE': start(),
  'tocsmith write FILE': start('write'),
  'tocsmith audit FILE': start('audit'),
}
const starting = await compare(
  `Start-up: one file of ${Math.round(sizeOf(small) / 1000)} kB`,
  { 'node -e 0': () => node(['-e', '0']), ...starts },
  { rounds: 41 },
)
for (const name of Object.keys(starts))
  target(name, starting[name] / starting['node -e 0'], { atMost: 1.7 })

// Each file links to the next, so that the audit has to remember them all.
const FILES = 20_000
const nameOf = (index) => `${index % 200}/${index}.md`
lay(
  'many',
  Array.from({ length: FILES }, (_, index) => ({
    name: nameOf(index),
    contents: `${small[0].contents}\n[Next](../${nameOf((index + 1) % FILES)}#os)\n`,
  })),
)
const peak = 'process.on("exit",()=>process._rawDebug("peak",process.resourceUsage().maxRSS))'
console.log(`\nPeak memory for ${FILES} such files`)
for (const args of [['--json'], ['audit'], ['write', '--insert']]) {
  const began = performance.now()
  const report = node([`--import=data:text/javascript,${peak}`, tocsmith, ...args, 'many'], [0, 1])
  if (/^error/m.test(report)) throw new Error(report)
  const name = `tocsmith ${args.join(' ')} (${((performance.now() - began) / 1000).toFixed(1)} s)`
  target(name, (/peak (\d+)/.exec(report)[1] * 1024) / 1e6, { atMost: 300, unit: ' MB' })
}
