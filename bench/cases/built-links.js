// `tocsmith check` on three built sites, beside the dead links that parse5 and the URL parser find.
import { readdirSync, readFileSync, statSync } from 'node:fs'
import { join, relative } from 'node:path'
import { parse } from 'parse5'
import { builtSites } from '../corpus.js'
import { node, tocsmith } from '../process.js'

const ORIGIN = 'https://site.test'
const sources = ['img', 'script', 'iframe', 'frame', 'embed', 'source', 'track', 'video', 'audio']
const attributeOf = { a: 'href', area: 'href', link: 'href', object: 'data' }
for (const name of sources) attributeOf[name] = 'src'

const isFile = (path) => statSync(path, { throwIfNoEntry: false })?.isFile()

function readPage(path) {
  const page = { ids: new Set(), links: [] }
  const visit = ({ tagName, attrs = [], childNodes = [] }) => {
    for (const { name, value } of attrs) {
      if (name === 'id' || (name === 'name' && tagName === 'a')) page.ids.add(value)
      if (name === attributeOf[tagName]) page.links.push(value)
    }
    childNodes.forEach(visit)
  }
  visit(parse(readFileSync(path, 'utf8')))
  return page
}

/** Each as `page url`. */
function deadLinksIn(root) {
  const names = readdirSync(root, { recursive: true }).filter((name) => name.endsWith('.html'))
  const pages = new Map(names.map((name) => [join(root, name), readPage(join(root, name))]))

  function isDead(link, from) {
    if (!URL.canParse(link, ORIGIN)) return false
    const { origin, pathname, hash } = new URL(link, `${ORIGIN}/${from}`)
    if (origin !== ORIGIN) return false
    const path = join(root, decodeURIComponent(pathname))
    const file = [path, join(path, 'index.html')].find(isFile)
    const ids = pages.get(file)?.ids
    if (!ids || /^(#top)?$/i.test(hash)) return !file
    return !ids.has(hash.slice(1)) && !ids.has(decodeURIComponent(hash.slice(1)))
  }

  return names.flatMap((name) =>
    pages
      .get(join(root, name))
      .links.flatMap((link) => (isDead(link, name) ? `${name} ${link}` : [])),
  )
}

console.log('\nThe dead links of built sites')
for (const [name, folderOf] of Object.entries(builtSites)) {
  const root = folderOf()
  const check = (...flags) => node([tocsmith, 'check', root, ...flags], [0, 1]).stdout
  const rows = JSON.parse(check('--json')).filter(({ url }) => url !== undefined)
  const ours = rows.map(({ path, url }) => `${relative(root, path)} ${url}`).sort()
  const theirs = deadLinksIn(root).sort()
  const isSame = ours.join('\n') === theirs.join('\n')
  const lines = check().split('\n').length - 1
  console.log(
    `  ${name}: ${ours.length} in a report of ${lines} lines; parse5 finds ${isSame ? 'the same' : theirs.length}`,
  )
  if (isSame) continue
  process.exitCode = 1
  for (const link of ours.filter((each) => !theirs.includes(each)))
    console.log(`    only ours: ${link}`)
  for (const link of theirs.filter((each) => !ours.includes(each)))
    console.log(`    missed: ${link}`)
}
