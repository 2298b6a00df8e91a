// How processor time and memory grow at ten times the size, for hostile text in every language.
// Each language runs in a process of its own; `node bench/cases/growth.js org latex` runs only those.
import { spawnSync } from 'node:child_process'
import { languages } from '../../dist/formats/internal.js'
import { outline } from '../../dist/formats/outline.js'
import { largeShapes, shapesOf } from '../../packages/formats/test/hostile.js'
import { target } from '../measure.js'

/** Linear work grows 10 times, and quadratic work 100 times. Collecting garbage adds to both. */
const MOST_GROWTH = 30
/** Less than these is noise. */
const LEAST_MS = 2
const LEAST_MB = 10

/** Milliseconds of processor time. A refusal that names a limit is an answer too. */
async function time(lang, text) {
  const before = process.cpuUsage()
  await outline(text, { lang }).catch((error) => {
    if (error.code !== 'limit-exceeded') throw error
  })
  const { user, system } = process.cpuUsage(before)
  return Math.max((user + system) / 1000, LEAST_MS)
}

/** The text grows tenfold until it is slow enough to measure, or has 1 MB. */
async function growthOf(lang, make) {
  let [size, small] = [100, await time(lang, make(100))]
  for (;;) {
    let large = await time(lang, make(size * 10))
    if (large < 15 && size < 1e5) [size, small] = [size * 10, large]
    else {
      // A short run may have paid for compiling or collecting.
      for (let left = 3; left > 0 && large / small > 15 && large < 300; left--) {
        large = Math.min(large, await time(lang, make(size * 10)))
      }
      if (size !== 1e5 || large / small <= MOST_GROWTH) return large / small
      // V8's strings get dearer once, near a megabyte. Quadratic work would go on growing.
      return (await time(lang, make(1e7))) / large
    }
  }
}

async function measure(lang) {
  const peak = () => process.resourceUsage().maxRSS / 1024
  const large = largeShapes(lang)
  await time(lang, large[0][1](0.01))
  const idle = peak()
  const times = []
  for (const [, make] of large) times.push(await time(lang, make(0.1)))
  const small = Math.max(peak() - idle, LEAST_MB)
  const growths = []
  for (const [at, [name, make]] of large.entries()) {
    growths.push([name, (await time(lang, make(1))) / times[at]])
  }
  const memory = { growth: (peak() - idle) / small, peak: peak() }
  globalThis.gc()
  for (const [name, make] of shapesOf(lang)) growths.push([name, await growthOf(lang, make)])
  return { memory, growths: growths.sort((a, b) => b[1] - a[1]) }
}

const [first, ...others] = process.argv.slice(2)
if (first === '--measure') console.log(JSON.stringify(await measure(others[0])))
else {
  console.log('\nGrowth at ten times the size: peak memory and its growth, then the worst time')
  const worst = { time: 0, memory: 0 }
  for (const lang of first ? [first, ...others] : languages.map(({ name }) => name)) {
    const { status, stdout } = spawnSync(
      process.execPath,
      ['--expose-gc', import.meta.filename, '--measure', lang],
      { stdio: ['ignore', 'pipe', 'inherit'] },
    )
    if (status !== 0) {
      console.log(`  ${lang} FAILED`)
      process.exitCode = 1
      continue
    }
    const { memory, growths } = JSON.parse(stdout)
    const shown = growths
      .filter(([, growth], rank) => rank === 0 || growth > MOST_GROWTH)
      .map(([name, growth]) => `${growth.toFixed(0).padStart(4)}× ${name}`)
    const held = `${memory.peak.toFixed(0).padStart(5)} MB${memory.growth.toFixed(0).padStart(4)}×`
    console.log(`  ${lang.padEnd(16)}${held} ${shown.join(',')}`)
    worst.time = Math.max(worst.time, growths[0][1])
    worst.memory = Math.max(worst.memory, memory.growth)
  }
  target('time grows by', worst.time, { atMost: MOST_GROWTH })
  target('memory grows by', worst.memory, { atMost: MOST_GROWTH })
}
