// The command as a whole process: against doctoc, against Node doing nothing, and its memory.
import { readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { nodeDocs, sizeOf } from '../corpus.js'
import { compare, target } from '../measure.js'
import { costOf, lay, node, scratch, tocsmith } from '../process.js'

const doctoc = join(import.meta.dirname, '../node_modules/doctoc/doctoc.js')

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

const cache = join(tocsmith, '../main.js.cache')
const { run: outlineOne } = start()
await compare(
  'The first run after an install, which compiles the command',
  {
    'node -e 0': () => node(['-e', '0']),
    'tocsmith FILE': { setup: () => rmSync(cache, { force: true }), run: outlineOne },
  },
  { rounds: 21 },
)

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
console.log(`\nPeak memory for ${FILES} such files`)
for (const args of [['--json', '--output', 'outlines'], ['audit'], ['write', '--insert']]) {
  const { time, memory } = costOf([...args, 'many'])
  const name = `tocsmith ${args.join(' ')} (${(time / 1000).toFixed(1)} s)`
  target(name, memory, { atMost: 300, unit: ' MB' })
}
