// Builds PostgreSQL's manual with the plugin, and has parse5 judge the result.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import Metalsmith from 'metalsmith'
import { parse } from 'parse5'
import doctoc from 'tocsmith/metalsmith-doctoc'
import { postgresPages } from '../corpus.js'

function elementsOf(html) {
  const visit = (node) => [
    ...(node.tagName ? [node] : []),
    ...(node.childNodes ?? []).flatMap(visit),
  ]
  return visit(parse(html, { sourceCodeLocationInfo: true }))
}

const attribute = (element, name) => element.attrs.find((each) => each.name === name)?.value
const isHeading = ({ tagName }) => /^h[1-6]$/.test(tagName)
const textOf = (node) => node.value ?? (node.childNodes ?? []).map(textOf).join('')
const letters = (text) => text.replace(/\s/g, '')

/** The heading that a reader finds at `element`: itself, the one around it, or its first. */
function headingAt(element) {
  for (let node = element; node; node = node.parentNode) if (isHeading(node)) return node
  const first = (node) => (isHeading(node) ? node : node.childNodes?.map(first).find(Boolean))
  return first(element)
}

/** The links of `list` that do not land on exactly one element, at a heading with their text. */
function deadLinks(list, elements) {
  const links = elementsOf(list).filter(({ tagName }) => tagName === 'a')
  const dead = links.filter((link) => {
    const id = decodeURIComponent(attribute(link, 'href').slice(1))
    const targets = elements.filter(
      (each) =>
        attribute(each, 'id') === id || (each.tagName === 'a' && attribute(each, 'name') === id),
    )
    const heading = targets.length === 1 && headingAt(targets[0])
    return !heading || letters(textOf(heading)) !== letters(textOf(link))
  })
  return { links: links.length, dead: dead.map((link) => attribute(link, 'href')) }
}

/** `html` without the `id` of each element that has none among the `original` elements. */
function withoutAddedIds(html, elements, original) {
  const added = elements.filter(
    (element, index) => attribute(element, 'id') && !attribute(original[index], 'id'),
  )
  const restored = added.reduceRight((text, element) => {
    const { startOffset, endOffset } = element.sourceCodeLocation.attrs.id
    return text.slice(0, startOffset - 1) + text.slice(endOffset)
  }, html)
  return { added: added.length, restored: Buffer.from(restored) }
}

const pages = postgresPages()
const folder = mkdtempSync(join(tmpdir(), 'tocsmith-'))
const totals = { headings: 0, links: 0, added: 0 }
const faults = []
try {
  for (const { name, contents } of pages) writeFileSync(join(folder, name), contents)
  const files = await Metalsmith(folder)
    .source('.')
    .use(doctoc({ ignoreFlag: true }))
    .build()

  for (const { name, contents } of pages) {
    const html = readFileSync(join(folder, 'build', name), 'utf8')
    const elements = elementsOf(html)
    const headings = elements.filter((each) => isHeading(each) && letters(textOf(each))).length
    const { links, dead } = deadLinks(String(files[name].doctoc), elements)
    const { added, restored } = withoutAddedIds(html, elements, elementsOf(String(contents)))
    faults.push(...dead.map((href) => `${name}: ${href} is dead`))
    if (links !== headings) faults.push(`${name}: ${links} links for ${headings} headings`)
    if (!restored.equals(contents)) faults.push(`${name}: more than IDs changed`)
    for (const [key, count] of Object.entries({ headings, links, added })) totals[key] += count
  }
} finally {
  rmSync(folder, { recursive: true })
}

console.log(`\nMetalsmith: the links of ${pages.length} pages of PostgreSQL's manual`)
console.log(`  ${totals.headings} headings, ${totals.links} links, ${totals.added} IDs added`)
for (const fault of faults) console.log(`  ${fault}`)
if (faults.length > 0 || totals.links === 0) process.exitCode = 1
else console.log('  no link is dead, and without the added IDs each page has its own bytes')
