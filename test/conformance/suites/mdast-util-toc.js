import assert from 'node:assert/strict'
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { toc as originalToc } from 'mdast-util-toc'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import { unified } from 'unified'
import { toc } from '../../../dist/remark-toc/index.js'

const parser = unified().use(remarkParse).use(remarkGfm)

/** The data is that of version 7.1. For the case whose IDs 7.2 changed, 7.2 itself is the answer. */
const changed = 'phrasing-content'

export default function* (folder) {
  for (const name of readdirSync(folder)) {
    const has = (file) => existsSync(join(folder, name, file))
    const read = (file) => readFileSync(join(folder, name, file), 'utf8')
    if (!has('input.md')) continue
    const { useCustomHProperty, ...options } = has('config.json')
      ? JSON.parse(read('config.json'))
      : {}
    const tree = parser.parse(read('input.md'))
    if (useCustomHProperty) tree.children[0].data = { hProperties: { id: 'b' } }
    const expected =
      name === changed ? JSON.stringify(originalToc(tree, options)) : read('output.json')
    const check = () =>
      assert.deepEqual(JSON.parse(JSON.stringify(toc(tree, options))), JSON.parse(expected))
    yield [name, check]
  }
}
