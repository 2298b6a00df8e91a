// npm run bench [-- NAME…] runs the modules of cases/ on the built package, each in a process of
// its own so that one's heap and compiled code cannot colour the next. It exits 1 if a target is missed.
import { spawnSync } from 'node:child_process'
import { readdirSync } from 'node:fs'
import { cpus } from 'node:os'
import { basename, join } from 'node:path'

const folder = join(import.meta.dirname, 'cases')
const known = readdirSync(folder).map((file) => basename(file, '.js'))
const wanted = process.argv.length > 2 ? process.argv.slice(2) : known
const unknown = wanted.find((name) => !known.includes(name))
if (unknown) {
  console.error(`No benchmark is called "${unknown}"; choose from: ${known.join(', ')}`)
  process.exit(1)
}

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}`)
for (const name of wanted) {
  const path = join(folder, `${name}.js`)
  const { status } = spawnSync(process.execPath, ['--expose-gc', path], { stdio: 'inherit' })
  if (status !== 0) process.exitCode = 1
}
