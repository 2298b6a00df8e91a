// All of addIds, beside only the parsing by the two libraries that it could have been built on.
import { parseDocument } from 'htmlparser2'
import { parse } from 'parse5'
import { addIds } from 'tocsmith/html'
import { postgresPages, sizeOf } from '../corpus.js'
import { compare } from '../measure.js'

const pages = postgresPages()
const texts = pages.map(({ contents }) => contents.toString())

await compare(
  `HTML: ${pages.length} pages of PostgreSQL's manual`,
  {
    'tocsmith addIds': () => texts.forEach((text) => addIds(text)),
    'htmlparser2, with offsets': () =>
      texts.forEach((text) => parseDocument(text, { withStartIndices: true })),
    'parse5, with offsets': () =>
      texts.forEach((text) => parse(text, { sourceCodeLocationInfo: true })),
  },
  { bytes: sizeOf(pages), rounds: 5, warmUp: 1 },
)
