// The peak memory of the whole command on one page of 100 MB, as a multiple of the page's size.
import { spawnSync } from 'node:child_process'
import { mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { debianPackage } from '../corpus.js'
import { target } from '../measure.js'

const SIZE = 100e6
const bin = join(import.meta.dirname, '../../dist/cli/bin.js')
const folder = mkdtempSync(join(tmpdir(), 'tocsmith-'))
const probe = join(folder, 'probe.cjs')
writeFileSync(
  probe,
  "process.on('exit', () => require('fs').writeSync(3, String(process.resourceUsage().maxRSS)))",
)

const api = join(debianPackage('nodejs-doc'), 'usr/share/doc/nodejs/api/all.html')
const body = /<div id="apicontent">([^]*)<\/body>/.exec(readFileSync(api, 'utf8'))[1]
const words = 'Some “words” with <em>stress</em> and <a href="#top">a link</a>. '.repeat(6)

/** Each gives the part with a number, whose IDs are its own. */
const pages = {
  "Node's manual": (n) => `<div><div>${body.replace(/ (id="|href="#)/g, `$&p${n}-`)}`,
  'short sections': (n) => `<h2>Part ${n}</h2>\n<p>${words}</p>\n`,
  'short sections, misnested': (n) => `<h2>Part ${n}</h2>\n<p><b><i>${words}</b></i>\n`,
}

function peakOf(command, page) {
  const stdio = ['ignore', 'ignore', 'ignore', 'pipe']
  const run = spawnSync(process.execPath, ['-r', probe, bin, command, page], { stdio })
  // An audit ends with 1 when it has findings.
  const worked = run.status === 0 || (command === 'audit' && run.status === 1)
  if (!worked) throw new Error(`${command} ended with ${run.signal ?? run.status}`)
  return Number(run.output[3]) * 1024
}

try {
  for (const [name, part] of Object.entries(pages)) {
    const page = join(folder, 'page.html')
    const parts = ['<!doctype html><h1 id="top">Top</h1><!-- toc -->']
    for (let size = 0; size < SIZE; size += Buffer.byteLength(parts.at(-1))) {
      parts.push(part(parts.length))
    }
    writeFileSync(page, parts.join(''))
    const { size } = statSync(page)
    console.log(`\nPeak memory: ${name}, ${Math.round(size / 1e6)} MB`)
    for (const command of ['outline', 'audit', 'write']) {
      target(command, peakOf(command, page) / size, { atMost: 8 })
    }
  }
} finally {
  rmSync(folder, { recursive: true })
}
