// Whether a switch from markdown-it-anchor moves an anchor, on the READMEs of the installed packages.
import markdownIt from 'markdown-it'
import anchor from 'markdown-it-anchor'
import { flatten } from '../../dist/core/adapter.js'
import { outline } from '../../dist/index.js'
import markdownItToc from '../../dist/markdown-it-toc/index.js'
import { installedReadmes } from '../corpus.js'
import { target } from '../measure.js'

const slug = 'markdown-it-anchor'
const files = installedReadmes()
const idsIn = (html) => Array.from(html.matchAll(/<h\d id="(.*?)"/g), ([, id]) => id)

/** Print the IDs for which `movedIn(text, old)` says so, where `old` are markdown-it-anchor's. */
async function count(title, options, movedIn) {
  const theirs = markdownIt(options).use(anchor)
  let [total, moved] = [0, 0]
  console.log(`\n${title}`)
  for (const { name, contents } of files) {
    // The decoder drops a byte order mark, which markdown-it would take for text.
    const text = new TextDecoder().decode(contents)
    const old = idsIn(theirs.render(text))
    const ids = await movedIn(text, old)
    if (ids.length > 0) console.log(`  ${name}: ${ids.join(' ')}`)
    total += old.length
    moved += ids.length
  }
  target(`of ${total} anchors in ${files.length} READMEs, moved:`, moved, { atMost: 0, unit: '' })
  if (moved > 0) process.exitCode = 1
}

for (const options of [{}, { html: true }, { html: true, linkify: true, typographer: true }]) {
  const ours = markdownIt(options).use(markdownItToc, { slug, permalinks: true })
  await count(`The plugin, in markdownIt(${JSON.stringify(options)})`, options, (text, old) => {
    const ids = idsIn(ours.render(text))
    return ids.length === old.length ? old.filter((id, index) => id !== ids[index]) : old
  })
}

await count(`outline() with the ${slug} style`, { html: true }, async (text, old) => {
  const entries = flatten(await outline(text, { lang: 'markdown', slug }))
  // A heading in raw HTML that has an ID is listed too.
  const isKnown = (id) => old.includes(id) || text.includes(`id="${id}"`)
  return entries.map(({ id }) => id).filter((id) => !isKnown(id))
})
