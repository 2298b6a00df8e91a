// Astro 5 and 7 build real READMEs with and without the integration. No anchor may change.
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { parse } from 'parse5'
import { installHosts } from '../../test/pipelines/hosts.js'
import { installPacked } from '../../test/pipelines/pack.js'
import { createSite } from '../../test/pipelines/site.js'

const versions = ['astro5', 'astro7']

/** The different READMEs of the packages that the two versions of Astro install. */
async function readmes() {
  const texts = new Set()
  for (const name of versions) {
    const folder = join(await installHosts(name), 'node_modules')
    const paths = readdirSync(folder, { recursive: true }).filter((path) =>
      /readme\.md$/i.test(path),
    )
    for (const path of paths.sort()) texts.add(readFileSync(join(folder, path), 'utf8'))
  }
  return [...texts]
}

// Astro stops at a picture that it cannot find, and packages seldom ship theirs.
const withoutPictures = (text) => text.replaceAll('![', '[')

const configOf = (integrations) => `
import toc from 'tocsmith/astro-toc'
export default { integrations: [${integrations}], markdown: { syntaxHighlight: false } }`

const layout = `---
import TableOfContents from 'tocsmith/astro-toc/TableOfContents.astro'
---
<TableOfContents outline={Astro.props.frontmatter.toc} /><slot />`

/** The page's anchors in order, and the fragments that its tables of contents link to. */
function readPage(html) {
  const page = { anchors: [], listed: [] }
  function visit({ tagName, attrs = [], childNodes = [] }, isInList) {
    const {
      id,
      name,
      href,
      class: kind,
    } = Object.fromEntries(attrs.map((each) => [each.name, each.value]))
    if (id !== undefined) page.anchors.push(id)
    if (name !== undefined && tagName === 'a') page.anchors.push(name)
    if (href && isInList) page.listed.push(decodeURIComponent(href.slice(1)))
    for (const child of childNodes) visit(child, isInList || (tagName === 'nav' && kind === 'toc'))
  }
  visit(parse(html), false)
  return page
}

const texts = await readmes()
const files = { 'src/Page.astro': layout }
for (const [index, text] of texts.entries()) {
  files[`src/pages/readme-${index}.md`] =
    `---\nlayout: ../Page.astro\n---\n\n${withoutPictures(text)}`
}

console.log(`\nAstro's anchors in ${texts.length} READMEs, with and without the integration`)
const scratch = mkdtempSync(join(tmpdir(), 'tocsmith-bench-'))
const packed = await installPacked(scratch)
for (const hosts of versions) {
  const site = await createSite({ hosts, packed, files })
  site.write({ 'astro.config.mjs': configOf('') })
  site.run('astro build --outDir before')
  // A README links to files of its repository.
  site.write({ 'astro.config.mjs': configOf("toc({ deadLinks: 'ignore' })") })
  const warnings = site.run('astro build --outDir after').match(/so it is not listed/g) ?? []

  const total = { anchors: 0, changed: 0, listed: 0, dead: 0 }
  for (const index of texts.keys()) {
    const before = readPage(site.read(`before/readme-${index}/index.html`))
    const after = readPage(site.read(`after/readme-${index}/index.html`))
    const longer = before.anchors.length > after.anchors.length ? before : after
    total.anchors += before.anchors.length
    total.changed += longer.anchors.filter(
      (_, at) => before.anchors[at] !== after.anchors[at],
    ).length
    total.listed += after.listed.length
    total.dead += after.listed.filter((id) => !after.anchors.includes(id)).length
  }
  console.log(
    `  ${hosts}: ${total.changed} of ${total.anchors} anchors changed; ${total.dead} of ${total.listed} links of the lists are dead; ${warnings.length} headings were left out with a warning`,
  )
  if (total.changed > 0 || total.dead > 0 || total.listed === 0) process.exitCode = 1
  site.remove()
}
rmSync(scratch, { recursive: true })
