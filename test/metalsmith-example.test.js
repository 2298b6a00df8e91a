import { execFileSync } from 'node:child_process'
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { parse } from 'parse5'
import { afterAll, describe, expect, test } from 'vitest'
import { noBrowser, useBrowser } from './browser.js'

const site = mkdtempSync(join(tmpdir(), 'tocsmith-'))
afterAll(() => rmSync(site, { recursive: true }))

const script = join(import.meta.dirname, '../examples/metalsmith/build.js')
const output = execFileSync(process.execPath, [script, site], { encoding: 'utf8' })
const pages = readdirSync(site).filter((name) => name.endsWith('.html'))
const urlOf = (page) => pathToFileURL(join(site, page))

const under = (node) => (node.childNodes ?? []).flatMap((child) => [child, ...under(child)])
const nodesOf = (url) => under(parse(readFileSync(url, 'utf8')))
const attribute = (node, name) => node.attrs?.find((each) => each.name === name)?.value
const textOf = (node) => node.value ?? node.childNodes.map(textOf).join('')
const targetsOf = (url) =>
  nodesOf(url).filter((node) => attribute(node, 'id') === decodeURIComponent(url.hash.slice(1)))

test('builds four pages and says where they are', () => {
  expect(pages).toHaveLength(4)
  expect(output).toContain(urlOf('index.html').href)
})

test.each(pages)('every link of %s reaches a file, and one element of it', (page) => {
  const links = nodesOf(urlOf(page))
    .flatMap((node) => attribute(node, 'href') ?? attribute(node, 'src') ?? [])
    .map((link) => new URL(link, urlOf(page)))
  const dead = links.filter((url) => !existsSync(url) || (url.hash && targetsOf(url).length !== 1))
  expect(links.length).toBeGreaterThan(10)
  expect(dead.map(String)).toEqual([])
})

test.each(pages)('the sidebar of %s leads to each of its headings in turn', (page) => {
  const nodes = nodesOf(urlOf(page))
  const sidebar = under(nodes.find(({ tagName }) => tagName === 'aside'))
  const listed = sidebar
    .filter(({ tagName }) => tagName === 'a')
    .map((link) => [attribute(link, 'href'), textOf(link).replace(/^[\d.]+ /, '')])
  const headings = nodes
    .filter((node) => /^h[23]$/.test(node.tagName) && textOf(node) !== 'Small print')
    .map((heading) => [`#${attribute(heading, 'id')}`, textOf(heading)])
  expect(listed.length).toBeGreaterThan(4)
  expect(listed).toEqual(headings)
})

describe.skipIf(noBrowser)('in a browser', () => {
  const open = useBrowser()

  test('the sidebar follows the reader', async () => {
    const files = readdirSync(site).map((name) => [`/${name}`, readFileSync(join(site, name))])
    const page = await open(Object.fromEntries(files), { url: '/headings.html#other-scripts' })
    const current = () => page.locator('aside [aria-current]').allTextContents()
    await expect.poll(current, { timeout: 10_000 }).toEqual(['Other scripts'])
    await page.evaluate(() => scrollTo(0, 1e6))
    const labels = await page.locator('aside a').allTextContents()
    await expect.poll(current, { timeout: 10_000 }).toEqual(labels.slice(-1))
  })
})
