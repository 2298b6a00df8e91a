import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { toHTML } from '@portabletext/to-html'
import { addIds } from '../../../dist/html/index.js'
import { headingComponents } from '../../../dist/portable-text-toc/html.js'
import { portableTextToc } from '../../../dist/portable-text-toc/index.js'

// The values come with no expected outline, so the stock renderer is the oracle: giving IDs to
// its HTML must come to the same page and outline as giving IDs to the blocks and rendering those.
export default function* (folder) {
  const values = JSON.parse(readFileSync(join(folder, 'fixtures.json'), 'utf8'))
  for (const [name, value] of Object.entries(values)) yield [name, () => check(value)]
}

function check(value) {
  const before = structuredClone(value)
  const { blocks, toc } = portableTextToc(value)
  assert.deepEqual(value, before)
  const html = toHTML(blocks, {
    components: { block: headingComponents },
    onMissingComponent: false,
  })
  assert.deepEqual({ html, toc }, addIds(toHTML(value, { onMissingComponent: false })))
}
