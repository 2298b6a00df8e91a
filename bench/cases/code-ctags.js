// Do we find the definitions that Universal Ctags finds? Each difference falls into a class that
// docs/code.md explains. SHOW=c,go prints those that fall into none; SHOW_CLASS=… those of one.
import { execFileSync } from 'node:child_process'
import { outlineCode } from 'tocsmith/code'
import { codeFiles, codeLanguages, ctagsNames } from '../code-corpus.js'
import { onlyCtags, onlyOurs } from '../code-differences.js'
import { target } from '../measure.js'

const shown = process.env.SHOW?.split(',')
const flatten = (entries, parents = []) =>
  entries.flatMap((entry) => [
    { ...entry, parents },
    ...flatten(entry.children, [...parents, entry]),
  ])

function readTags(lang, files) {
  const flags = ['--output-format=json', '--fields=+nKse', '--sort=no', '-f', '-']
  const kinds = ['--kinds-C++=+p', '--kinds-C=+p']
  // Both tools read a .h file as C++, by its name.
  const force = lang === 'c' ? [] : [`--language-force=${ctagsNames[lang]}`]
  const args = [...flags, ...kinds, ...force, ...files.map(({ path }) => path)]
  const output = execFileSync('ctags', args, { maxBuffer: 1e9, stdio: 'pipe', encoding: 'utf8' })
  return output.split('\n').filter(Boolean).map(JSON.parse)
}

/** `A::run` and `self.run` are `run`. Ctags and we space operators differently. */
const squeeze = (name) => name.replace(/[\s$]/g, '')
const isSame = (entry, tag) =>
  entry.line === tag.line && squeeze(entry.text).includes(squeeze(tag.name))

let unexplained = 0
for (const lang of shown ?? codeLanguages.filter((each) => ctagsNames[each])) {
  const counts = new Map()
  const files = codeFiles(lang)
  const allTags = readTags(lang, files)
  let agreed = 0
  for (const { path, contents } of files) {
    const source = contents.toString()
    const lines = source.split('\n')
    const own = path.endsWith('.h') ? 'cpp' : lang
    const entries = flatten(await outlineCode(source, { lang: own }))
    const tags = allTags.filter((tag) => tag.path === path)
    const byLine = new Map()
    for (const entry of entries) byLine.set(entry.line, [...(byLine.get(entry.line) ?? []), entry])
    const matched = new Set()

    const count = (side, classes, item, name) => {
      const facts = { ...item, lang, source: lines[item.line - 1] ?? '', lines, entries, tags }
      const [reason = 'UNEXPLAINED'] = Object.entries(classes).find(([, is]) => is(facts)) ?? []
      counts.set(`${side}: ${reason}`, (counts.get(`${side}: ${reason}`) ?? 0) + 1)
      if (reason === 'UNEXPLAINED') unexplained++
      if (shown && reason === (process.env.SHOW_CLASS ?? 'UNEXPLAINED')) {
        console.log(`${side} ${item.kind} ${name} | ${facts.source.trim()} | ${path}:${item.line}`)
      }
    }
    for (const tag of tags) {
      const same = byLine.get(tag.line)?.filter((entry) => isSame(entry, tag)) ?? []
      for (const entry of same) matched.add(entry)
      if (same.length > 0) agreed++
      else count('Ctags only', onlyCtags, tag, tag.name)
    }
    for (const entry of entries)
      if (!matched.has(entry)) count('ours only', onlyOurs, entry, entry.text)
  }
  console.log(`\n${lang}: ${files.length} files, ${agreed} definitions with the same name and line`)
  for (const [name, number] of [...counts].sort())
    console.log(`${String(number).padStart(8)}  ${name}`)
}
console.log()
target('unexplained differences', unexplained, { atMost: 0, unit: '' })
