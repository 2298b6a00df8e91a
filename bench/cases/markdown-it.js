// The markdown-it plugin against markdown-it-anchor with each of two plugins for `[[toc]]`.
import assert from 'node:assert/strict'
import markdownIt from 'markdown-it'
import anchor from 'markdown-it-anchor'
import tableOfContents from 'markdown-it-table-of-contents'
import tocDoneRight from 'markdown-it-toc-done-right'
import markdownItToc from '../../dist/markdown-it-toc/index.js'
import { installedReadmes, nodeDocs } from '../corpus.js'
import { median, target } from '../measure.js'

const ROUNDS = 8
const create = () => markdownIt({ html: true })
const everyLevel = { includeLevel: [1, 2, 3, 4, 5, 6] }

function cpuTime() {
  const { user, system } = process.cpuUsage()
  return (user + system) / 1000
}

/**
 * The milliseconds that each of `parsers` takes for all `pages`. The plugins' share is smaller than
 * the noise of a whole pass, so the parsers take turns at each page, and the medians are added up.
 */
function timesOf(parsers, pages) {
  const totals = parsers.map(() => 0)
  for (const page of pages) {
    const times = parsers.map(() => [])
    for (let round = 0; round < ROUNDS; round++) {
      for (let turn = 0; turn < parsers.length; turn++) {
        const index = (round + turn) % parsers.length
        const start = cpuTime()
        parsers[index].render(page)
        times[index].push(cpuTime() - start)
      }
    }
    times.forEach((each, index) => (totals[index] += median(each)))
  }
  return totals
}

function measure(title, pages, permalinks) {
  const theirs = permalinks ? { permalink: anchor.permalink.linkInsideHeader() } : {}
  const contenders = {
    'tocsmith/markdown-it-toc': create().use(markdownItToc, {
      slug: 'markdown-it-anchor',
      permalinks,
    }),
    'anchor + toc-done-right': create().use(anchor, theirs).use(tocDoneRight),
    'anchor + table-of-contents': create().use(anchor, theirs).use(tableOfContents, everyLevel),
  }
  const parsers = Object.values(contenders)
  for (const md of parsers)
    for (const page of pages) assert.match(md.render(page), /<li><a href="#/)

  const [alone, ...totals] = timesOf([create(), ...parsers], pages)
  const costs = totals.map((total) => total - alone)
  console.log(
    `\nWhat the plugins add to ${alone.toFixed(0)} ms for ${title}${permalinks ? ', with permalinks' : ''}`,
  )
  const names = Object.keys(contenders)
  for (const [index, name] of names.entries()) {
    console.log(`  ${name.padEnd(36)}${costs[index].toFixed(1).padStart(10)} ms`)
  }
  for (const index of [1, 2]) {
    target(`against ${names[index]}`, costs[0] / costs[index], { atMost: 0.5 })
  }
}

for (const [kind, files] of [
  ['READMEs', installedReadmes()],
  ["pages of Node's API reference", nodeDocs()],
]) {
  const pages = files.map(({ contents }) => `[[toc]]\n\n# Title\n\n${contents}`)
  for (const permalinks of [false, true]) measure(`${pages.length} ${kind}`, pages, permalinks)
}
