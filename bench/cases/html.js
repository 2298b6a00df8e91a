// All of addIds, beside only the parsing by the two libraries that it could have been built on.
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { parseDocument } from 'htmlparser2'
import { parse } from 'parse5'
import { addIds } from 'tocsmith/html'
import { htmlFormat } from '../../dist/html/format/format.js'
import { debianPackage, postgresPages, sizeOf, sqlitePages } from '../corpus.js'
import { compare, target } from '../measure.js'

const corpora = {
  "PostgreSQL's manual, which is tidy": postgresPages(),
  "SQLite's, which is sloppy": sqlitePages(),
}
for (const [name, pages] of Object.entries(corpora)) {
  const texts = pages.map(({ contents }) => contents.toString())
  await compare(
    `HTML: ${pages.length} pages of ${name}`,
    {
      'tocsmith addIds': () => texts.forEach((text) => addIds(text)),
      'htmlparser2, with offsets': () =>
        texts.forEach((text) => parseDocument(text, { withStartIndices: true })),
      'parse5, with offsets': () =>
        texts.forEach((text) => parse(text, { sourceCodeLocationInfo: true })),
    },
    { bytes: sizeOf(pages), rounds: 5, warmUp: 1 },
  )
}

// What `check` does with each page, beside the least that a link checker could do.
const folder = join(debianPackage('python3.11-doc'), 'usr/share/doc/python3.11/html')
const python = readdirSync(folder, { recursive: true })
  .filter((name) => name.endsWith('.html'))
  .map((name) => readFileSync(join(folder, name), 'utf8'))
const format = htmlFormat({ xml: false })

const { 'read and references': ours, 'a bare regular expression': bare } = await compare(
  `HTML: the headings, links and anchors of ${python.length} pages of Python's manual`,
  {
    'read and references': () => python.forEach((text) => format.references(format.read(text, {}))),
    'a bare regular expression': () =>
      python.forEach((text) => [...text.matchAll(/\s(href|src|id|name)="([^"]*)"/g)]),
  },
  { rounds: 5, warmUp: 1 },
)
target('time beside the bare pass', ours / bare, { atMost: 1.3 })
