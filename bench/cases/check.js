// `tocsmith check` as a whole process: against linkinator and rumdl, and on a site ten times as large.
import { cpSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { builtSites, markdownSite } from '../corpus.js'
import { compare, target } from '../measure.js'
import { costOf, node, run, scratch, tocsmith } from '../process.js'

const modules = join(import.meta.dirname, '../node_modules')
const copy = (from, to) => cpSync(from, join(scratch, to), { recursive: true })
const check = (folder) => node([tocsmith, 'check', folder], [0, 1])

/** linkinator serves the folder to itself. Here it has loopback alone, and skips other addresses. */
function linkinator(folder) {
  const alone = [
    'unshare',
    '--map-root-user',
    '--net',
    'sh',
    '-c',
    'ip link set lo up && exec "$@"',
    'sh',
  ]
  const flags = [
    '--recurse',
    '--check-fragments',
    '--verbosity',
    'error',
    '--skip',
    '^(?!http://(localhost|127\\.0\\.0\\.1)[:/])',
  ]
  const { stdout, stderr } = run(
    [...alone, process.execPath, join(modules, 'linkinator/build/src/cli.js'), folder, ...flags],
    [0, 1],
  )
  if (!/scanned \d{3,} links/i.test(stdout + stderr))
    throw new Error(`linkinator failed: ${stderr}`)
}

/** The program itself, without the Node script that npm puts before it. */
function rumdl(folder) {
  const require = createRequire(createRequire(import.meta.url).resolve('rumdl/package.json'))
  const program = require.resolve(`@rumdl/cli-${process.platform}-${process.arch}/rumdl`)
  run([program, 'check', '--no-cache', '--no-config', '--enable', 'MD051,MD057', folder], [0, 1])
}

copy(builtSites.python(), 'python')
const built = await compare(
  "Python's documentation, as HTML",
  { 'tocsmith check': () => check('python'), linkinator: () => linkinator('python') },
  { rounds: 3, warmUp: 0 },
)
target('speed', built.linkinator / built['tocsmith check'], { atLeast: 8 })

copy(markdownSite(), 'markdown')
const source = await compare(`The Markdown of ${markdownSite()}`, {
  'tocsmith check': () => check('markdown'),
  rumdl: () => rumdl('markdown'),
})
target('speed', source.rumdl / source['tocsmith check'], { atLeast: 1.2 })

for (let number = 0; number < 10; number++) copy(builtSites.python(), `tenfold/${number}`)
const [once, tenfold] = ['python', 'tenfold'].map((folder) => costOf(['check', folder]))
console.log(`\nTen copies of Python's documentation: ${(tenfold.time / 1000).toFixed(1)} s`)
target('time', tenfold.time / once.time, { atMost: 12 })
target('memory', tenfold.memory, { atMost: 500, unit: ' MB' })
