// The peak memory of outlineStream on Org text that is made as it is read. MEGABYTES sets the size.
import assert from 'node:assert/strict'
import { outlineStream } from '../../dist/formats/index.js'
import { target } from '../measure.js'

const size = Number(process.env.MEGABYTES ?? 1000) * 1e6
const body = 'Body text with *markup*, a [[link]] and a naïve word, as notes have them.\n'.repeat(6)
let sections = 0

async function* generate() {
  for (let sent = 0; sent < size;) {
    let text = ''
    while (text.length < 65_000) {
      text += `${'*'.repeat(1 + (sections % 4))} TODO Section /number/ ${++sections} :tag:\n${body}`
    }
    const chunk = Buffer.from(text)
    sent += chunk.length
    yield chunk
  }
}

const start = performance.now()
let count = 0
let last
for await (last of outlineStream(generate(), { lang: 'org' })) count++
const seconds = (performance.now() - start) / 1000

assert.equal(count, sections)
assert.equal(last.text, `Section number ${sections}`)
console.log(`\n${size / 1e6} MB of Org text with ${count} headings, as a stream`)
console.log(
  `  ${seconds.toFixed(1)} s, ${(size / 1e6 / seconds).toFixed(1)} MB/s with the generator`,
)
const peak = (process.resourceUsage().maxRSS * 1024) / 1e6
target('peak resident memory', peak, { atMost: 150, unit: ' MB' })
