// Outlining Node's API reference, beside the fastest ways to get at a Markdown file's headings.
import assert from 'node:assert/strict'
import MarkdownIt from 'markdown-it'
import markdownToc from 'markdown-toc'
import { init, parseMeta } from 'md4x/napi'
import remarkFrontmatter from 'remark-frontmatter'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import { outline, updateToc } from 'tocsmith/formats'
import { unified } from 'unified'
import { hostile } from '../../packages/formats/test/markdown-hostile.js'
import { nodeDocs, sizeOf } from '../corpus.js'
import { compare, target } from '../measure.js'

const files = nodeDocs()
const bytes = sizeOf(files)
const texts = files.map(({ contents }) => contents.toString())
const lang = 'markdown'
const flatten = (entries) => entries.flatMap((entry) => [entry, ...flatten(entry.children)])

// Speed counts only if the answer is right.
const remark = unified().use(remarkParse).use(remarkGfm).use(remarkFrontmatter)
const textOf = (node) =>
  node.type === 'html' ? '' : (node.value ?? node.children?.map(textOf).join('') ?? '')
let count = 0
for (const text of texts) {
  const ours = flatten(await outline(text, { lang })).map(({ level, text, line }) => [
    level,
    text,
    line,
  ])
  const headings = remark.parse(text).children.filter(({ type }) => type === 'heading')
  const theirs = headings.map((node) => [
    node.depth,
    textOf(node).replace(/\s+/g, ' ').trim(),
    node.position.start.line,
  ])
  assert.deepEqual(ours, theirs)
  count += ours.length
}
console.log(`\nAll ${count} headings of ${files.length} files agree with remark-parse`)

await init()
const blockPass = new MarkdownIt({ html: true }).disable(['inline', 'text_join'])

async function outlineAll() {
  for (const text of texts) await outline(text, { lang })
}

const times = await compare(
  "Outline Node's API reference",
  {
    'tocsmith outline': outlineAll,
    'md4x parseMeta (native)': () => texts.forEach((text) => parseMeta(text)),
  },
  { bytes, rounds: 21, warmUp: 5 },
)
target('speed against md4x', times['md4x parseMeta (native)'] / times['tocsmith outline'], {
  atLeast: 1,
})

// Apart, since whoever runs after markdown-it pays for collecting its tokens.
await compare(
  'The same beside a parser in JavaScript',
  {
    'tocsmith outline': outlineAll,
    'markdown-it, blocks only': () => texts.forEach((text) => blockPass.parse(text, {})),
  },
  { bytes },
)

const marked = texts.map((text) => `<!-- toc -->\n\n${text}`)
await compare(
  'Write a list into each of its files',
  {
    'tocsmith updateToc': () => marked.forEach((text) => updateToc(text)),
    'markdown-toc insert': () => marked.forEach((text) => markdownToc.insert(text)),
  },
  { bytes },
)

/** Milliseconds of processor time: the least of three runs, since a collection only adds. */
function timeUpdate(text, lang) {
  const timings = Array.from({ length: 3 }, () => {
    const start = process.cpuUsage()
    updateToc(text, { lang, insert: true, headingIds: true })
    const { user, system } = process.cpuUsage(start)
    return (user + system) / 1000
  })
  return Math.min(...timings)
}

// Ten times the input takes about ten times as long where the work is linear, and a hundred if not.
function growthOf({ make, lang }, count) {
  const [small, large] = [count, count * 10].map((each) => timeUpdate(make(each), lang))
  // Below a few milliseconds, a timing is mostly noise.
  return large / Math.max(small, 2)
}

// A small input is done before the first collection, and so seems to grow faster than it does. The
// worst are measured again at ten times the size, where quadratic work would go on growing.
const [growth, name] = hostile
  .flatMap(([name, make]) => ['markdown', 'mdx'].map((lang) => ({ name, make, lang })))
  .map((input) => [growthOf(input, 2000), input])
  .map(([first, input]) => [
    first > 20 ? growthOf(input, 20_000) : first,
    `${input.name} in ${input.lang}`,
  ])
  .sort(([a], [b]) => b - a)[0]
console.log(`\nTen times as much of ${hostile.length} hostile inputs; the worst is ${name}`)
target('growth in time', growth, { atMost: 30 })
