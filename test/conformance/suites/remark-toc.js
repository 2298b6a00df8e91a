import assert from 'node:assert/strict'
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import remarkStringify from 'remark-stringify'
import { unified } from 'unified'
import remarkToc from '../../../dist/remark-toc/index.js'

export default function* (folder) {
  for (const name of readdirSync(folder)) {
    const has = (file) => existsSync(join(folder, name, file))
    const read = (file) => readFileSync(join(folder, name, file), 'utf8')
    if (!has('input.md')) continue
    const options = { ...(has('config.json') && JSON.parse(read('config.json'))), compat: true }
    const processor = unified().use([remarkParse, remarkGfm, [remarkToc, options], remarkStringify])
    yield [
      name,
      () => assert.equal(String(processor.processSync(read('input.md'))), read('output.md')),
    ]
  }
}
