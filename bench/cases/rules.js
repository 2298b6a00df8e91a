// The rule engine against Skyliner's, each running Skyliner's own definitions on the same text.
import { readFileSync } from 'node:fs'
import Original from 'skyliner'
import definitions from 'skyliner/src/AutoLanguageList.mjs'
import { Skyliner } from '../../dist/formats/index.js'
import { nodeDocs, postgresPages, sizeOf } from '../corpus.js'
import { compare, target } from '../measure.js'

const program = new URL(import.meta.resolve('markdown-it/dist/markdown-it.js'))
const corpora = {
  markdown: nodeDocs(),
  javascript: [{ contents: readFileSync(program) }],
  xml: postgresPages().slice(0, 200),
}

const flat = (items) =>
  items.flatMap(({ line, depth, type, text, children = [] }) => [
    `${line} ${depth} ${type} ${text}`,
    ...flat(children),
  ])

for (const [lang, files] of Object.entries(corpora)) {
  async function outlineAll(create) {
    const outlines = []
    // One for each file, as Skyliner carries its state over from one text to the next.
    for (const { contents } of files) outlines.push(await create().outline(lang, contents))
    return outlines
  }
  const ours = () => outlineAll(() => new Skyliner().register(lang, definitions[lang]))
  const theirs = () => outlineAll(() => new Original())

  const times = await compare(
    `Skyliner's ${lang} definition on ${files.length} file(s)`,
    { tocsmith: ours, skyliner: theirs },
    { bytes: sizeOf(files), rounds: 5, warmUp: 1 },
  )
  const [found, expected] = [(await ours()).map(flat), (await theirs()).map(flat)]
  const shared = expected.flatMap((items, index) => {
    const own = new Set(found[index])
    return items.filter((item) => own.has(item))
  })
  const counts = [found.flat(), expected.flat(), shared].map(({ length }) => length)
  console.log('  items: %d from tocsmith, %d from Skyliner, %d from both', ...counts)
  target('the engine is faster by', times.skyliner / times.tocsmith, { atLeast: 3 })
}
