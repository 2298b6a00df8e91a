// What worker threads could gain `check`. Each of two reads half of the pages and hands nothing back,
// so this is a bound: real ones would also have to send their links and anchors to one place.
import { once } from 'node:events'
import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { Worker } from 'node:worker_threads'
import { builtSites, markdownSite } from '../corpus.js'
import { compare } from '../measure.js'

const code = `import(${JSON.stringify(import.meta.resolve('tocsmith/site'))}).then(({checkSite}) =>
  checkSite(require('node:worker_threads').workerData, {ignoreLinks: ['*']}))`

function read(paths, threads) {
  const shareOf = (thread) => paths.filter((_, index) => index % threads === thread)
  const start = (_, thread) => new Worker(code, { eval: true, workerData: shareOf(thread) })
  return Promise.all(Array.from({ length: threads }, start).map((worker) => once(worker, 'exit')))
}

for (const folder of [builtSites.python(), markdownSite()]) {
  const names = readdirSync(folder, { recursive: true }).filter((name) => /\.(html|md)$/.test(name))
  const paths = names.map((name) => join(folder, name))
  const contenders = { 'one thread': () => read(paths, 1), 'two threads': () => read(paths, 2) }
  await compare(`Reading the ${paths.length} pages of ${folder}`, contenders, {
    rounds: 3,
    warmUp: 0,
  })
}
