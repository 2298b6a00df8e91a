// How often the markups agree with their own tools on real documents. `SHOW=1` lists differences.
import { execFileSync } from 'node:child_process'
import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { outline } from 'tocsmith'
import * as oracles from '../../packages/formats/test/markups-oracles.js'
import { findProgram, findPython } from '../../test/tools.js'
import { debianPackage, nodeDocs, readFolder } from '../corpus.js'

function documents(name, pattern) {
  const root = debianPackage(name)
  const folders = readdirSync(root, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile() && pattern.test(entry.name))
    .map((entry) => entry.parentPath)
  const files = [...new Set(folders)].flatMap((folder) =>
    readFolder(folder, pattern).map((file) => ({ ...file, name: join(folder, file.name) })),
  )
  return files.map(({ name, contents }) => ({
    name: name.slice(root.length),
    text: String(contents),
  }))
}

/** `theirs` holds each file's rows. Only the first `columns` of level, text and ID are compared. */
async function agreement(title, lang, files, theirs, { key = 'level', columns = 3 } = {}) {
  const keys = (rows) => rows.map((row) => JSON.stringify(row.slice(0, columns)))
  const count = { files: 0, theirs: 0, missed: 0, extra: 0 }
  for (const [index, { name, text }] of files.entries()) {
    const ours = keys(oracles.rowsOf(await outline(text, { lang }), key))
    const expected = keys(theirs[index])
    const missed = without(expected, ours)
    const extra = without(ours, expected)
    count.files += Number(String(ours) === String(expected))
    count.theirs += expected.length
    count.missed += missed.length
    count.extra += extra.length
    if (process.env.SHOW && missed.length + extra.length > 0) {
      console.log(`  ${name}\n    theirs ${missed.slice(0, 3)}\n    ours   ${extra.slice(0, 3)}`)
    }
  }
  const headings = `${count.theirs - count.missed} of ${count.theirs} headings`
  console.log(
    `${title}: ${count.files} of ${files.length} files the same; ${headings}, ${count.extra} of ours unmatched`,
  )
}

function without(rows, others) {
  const left = [...others]
  return rows.filter((row) => !left.includes(row) || !left.splice(left.indexOf(row), 1))
}

const texts = (files) => files.map(({ text }) => text)

const comparisons = {
  async rest() {
    for (const name of ['docutils-doc', 'python3.11-doc']) {
      const files = documents(name, /\.(?:rst|txt)(?:\.gz)?$/)
      const theirs = oracles.docutils(findPython('docutils'), texts(files))
      await agreement(`rest and docutils, ${name}`, 'rest', files, theirs, { key: 'depth' })
    }
  },
  async asciidoc() {
    for (const name of ['git-doc', 'kakoune']) {
      // Neither side is to follow an include.
      const files = documents(name, /\.(?:txt|adoc|asciidoc)(?:\.gz)?$/).map((file) => ({
        ...file,
        text: file.text.replace(/^include::.*/gm, ''),
      }))
      const theirs = []
      for (const text of texts(files)) theirs.push(await oracles.asciidoctor(text))
      await agreement(`asciidoc and Asciidoctor, ${name}`, 'asciidoc', files, theirs)
    }
  },
  async pandoc() {
    const pandoc = findProgram('pandoc')
    const node = nodeDocs().map(({ name, contents }) => ({ name, text: String(contents) }))
    const some = node.filter(({ text }) => text.length < 30_000)
    const converted = (to) =>
      some.map(({ name, text }) => ({
        name,
        text: String(execFileSync(pandoc, ['--from=gfm', `--to=${to}`], { input: text })),
      }))
    // Without this, Pandoc turns the headlines below the export depth into list items.
    const org = documents('zutty', /\.org(?:\.gz)?$/).map(({ name, text }) => ({
      name,
      text: `#+OPTIONS: H:99\n${text.replace(/^#\+OPTIONS:.*/gm, '')}`,
    }))
    // Pandoc is the rule for its Markdown. For the others it is a second opinion, without IDs.
    for (const [lang, from, files, options] of [
      ['pandoc', 'markdown', some],
      ['org', 'org', org, { columns: 2 }],
      ['latex', 'latex', converted('latex'), { columns: 2 }],
      ['wiki', 'mediawiki', converted('mediawiki'), { columns: 2 }],
    ]) {
      const theirs = texts(files).map((text) => oracles.pandoc(pandoc, from, text))
      await agreement(`${lang} and Pandoc`, lang, files, theirs, options)
    }
  },
}

for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(comparisons)) {
  await comparisons[name]()
}
