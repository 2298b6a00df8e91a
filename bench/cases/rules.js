// The rule engine against Skyliner's, each running Skyliner's own definitions on the same text.
import { join } from 'node:path'
import Original from 'skyliner'
import definitions from 'skyliner/src/AutoLanguageList.mjs'
import { Skyliner } from '../../dist/formats/index.js'
import { nodeDocs, postgresPages, readFolder, sizeOf } from '../corpus.js'
import { compare, target } from '../measure.js'

const eslintRules = join(import.meta.dirname, '../../node_modules/eslint/lib/rules')
const corpora = {
  markdown: nodeDocs(),
  javascript: readFolder(eslintRules, /\.js$/),
  xml: postgresPages().slice(0, 60),
}

const flat = (items) =>
  items.flatMap(({ line, depth, type, text, children = [] }) => [
    `${line} ${depth} ${type} ${text}`,
    ...flat(children),
  ])

for (const [lang, files] of Object.entries(corpora)) {
  async function outlineAll(create) {
    const outlines = []
    for (const { contents } of files) outlines.push(await create().outline(lang, contents))
    return outlines
  }
  const skyliner = new Skyliner().register(lang, definitions[lang])
  const ours = () => outlineAll(() => skyliner)
  // A new one for each file, which costs next to nothing: it carries its state from text to text.
  const theirs = () => outlineAll(() => new Original())

  const times = await compare(
    `Skyliner's ${lang} definition on ${files.length} files`,
    { tocsmith: ours, skyliner: theirs },
    { bytes: sizeOf(files), rounds: 7 },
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
