// toc() against mdast-util-toc, and the plugin against remark-toc, on Node's parsed API reference.
import assert from 'node:assert/strict'
import { toc as originalToc } from 'mdast-util-toc'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import originalPlugin from 'remark-toc'
import { unified } from 'unified'
import remarkToc, { toc } from '../../dist/remark-toc/index.js'
import { nodeDocs, sizeOf } from '../corpus.js'
import { compare, target } from '../measure.js'

const files = nodeDocs()
const bytes = sizeOf(files)
const parser = unified().use(remarkParse).use(remarkGfm)
const trees = files.map(({ contents }) => parser.parse(String(contents)))

for (const tree of trees) assert.deepEqual(toc(tree), originalToc(tree))

// The collection before each round slows what follows by more time than one pass takes.
const PASSES = 10
const repeated = (list) => () => {
  for (let pass = 0; pass < PASSES; pass++) for (const tree of trees) list(tree)
}

const times = await compare(
  `A list for each of ${trees.length} parsed Markdown files, ${PASSES} times over`,
  {
    'toc()': repeated(toc),
    'mdast-util-toc': repeated(originalToc),
  },
  { bytes: bytes * PASSES, rounds: 5, warmUp: 1 },
)
target('toc() is faster by', times['mdast-util-toc'] / times['toc()'], { atLeast: 3 })

/** Runs `plugin` on fresh copies that start with a Contents heading. */
function withPlugin(plugin) {
  const processor = unified().use(plugin).freeze()
  const [contents] = parser.parse('# Contents').children
  return {
    setup: () =>
      trees.map((tree) => structuredClone({ ...tree, children: [contents, ...tree.children] })),
    run: (copies) => copies.map((tree) => processor.runSync(tree)),
  }
}

await compare(
  'The same through the plugin, which also writes IDs and an outline',
  { 'tocsmith/remark-toc': withPlugin(remarkToc), 'remark-toc': withPlugin(originalPlugin) },
  { bytes, rounds: 5 },
)
