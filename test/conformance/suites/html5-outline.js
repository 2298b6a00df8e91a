import assert from 'node:assert/strict'
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { JSDOM } from 'jsdom'
import { sections } from '../../../dist/html/index.js'

/** An expected list as `[text, children]`. */
function readList(list) {
  return [...(list?.children ?? [])].map((item) => {
    const inner = item.querySelector(':scope > ol')
    inner?.remove()
    return [item.textContent.trim(), readList(inner)]
  })
}

const shapeOf = (outline) => outline.map(({ text, children }) => [text, shapeOf(children)])

export default function* (folder) {
  for (const file of readdirSync(folder).filter((name) => name.endsWith('.doc.html'))) {
    const name = file.replace('.doc.html', '')
    const read = (kind) => readFileSync(join(folder, `${name}.${kind}.html`), 'utf8')
    const options = name.includes('skip-top-level') ? { minDepth: 2 } : {}
    yield [
      name,
      () => {
        const expected = readList(JSDOM.fragment(read('out')).querySelector('ol'))
        assert.notEqual(expected.length, 0)
        for (const input of [read('doc'), new JSDOM(read('doc')).window.document]) {
          assert.deepEqual(shapeOf(sections(input, options)), expected)
        }
      },
    ]
  }
}
