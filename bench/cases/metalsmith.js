// The plugin against @metalsmith/table-of-contents, in Metalsmith, with no reading or writing.
import tableOfContents from '@metalsmith/table-of-contents'
import Metalsmith from 'metalsmith'
import doctoc from 'tocsmith/metalsmith-doctoc'
import { postgresPages, sizeOf } from '../corpus.js'
import { compare, target } from '../measure.js'

const pages = postgresPages()

const contender = (plugin, flag) => ({
  setup: () =>
    Object.fromEntries(pages.map(({ name, contents }) => [name, { contents, [flag]: true }])),
  run: (files) => Metalsmith(import.meta.dirname).run(files, [plugin]),
})

const times = await compare(
  `Metalsmith: IDs and a tree for ${pages.length} pages of PostgreSQL's manual`,
  {
    tocsmith: contender(doctoc(), 'doctoc'),
    '@metalsmith/table-of-contents': contender(
      tableOfContents({ levels: [1, 2, 3, 4, 5, 6] }),
      'toc',
    ),
  },
  { bytes: sizeOf(pages), rounds: 5, warmUp: 1 },
)
target('speed', times['@metalsmith/table-of-contents'] / times.tocsmith, { atLeast: 10 })
