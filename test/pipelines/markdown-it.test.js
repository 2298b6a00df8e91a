import { join } from 'node:path'
import { describe, expect, inject, onTestFinished, test, vi } from 'vitest'
import { root } from '../../scripts/workspace.js'
import { noBrowser, useBrowser } from '../browser.js'
import { filesIn } from '../docs/blocks.js'
import { INSTALL_TIMEOUT } from '../install/scratch.js'
import { headingIds, listsIn } from './pages.js'
import { sample, sidebar } from './sample.js'
import { createSite } from './site.js'

vi.setConfig({ testTimeout: INSTALL_TIMEOUT })

async function siteOf(files) {
  const site = await createSite({ hosts: 'libraries', packed: inject('packed'), files })
  onTestFinished(site.remove)
  return site
}

test.each(['markdown-it', 'marked', 'remark'])('the guide to %s builds a sidebar', async (name) => {
  const files = {
    ...filesIn(`guides/sidebar-${name}.md`),
    'docs/a.md': sample,
    'docs/b.md': sample,
  }
  const site = await siteOf(files)
  site.run('node build.mjs')
  for (const page of ['site/a.html', 'site/b.html']) {
    expect(listsIn(site.read(page))).toEqual([sidebar('main-1')])
  }
  expect(site.check('site')).toEqual([])
})

const switched = `
const fs = require('node:fs')
const create = () => require('markdown-it')({ html: true }).use(require('markdown-it-attrs'))
const text = fs.readFileSync('page.md', 'utf8')
const options = { slug: 'markdown-it-anchor', permalinks: true }
const page = (md) => '<!doctype html><meta charset="utf-8">' + md.render(text)

fs.mkdirSync('site')
fs.writeFileSync('old.html', page(create().use(require('markdown-it-anchor'))))
fs.writeFileSync('site/index.html', page(create().use(require('tocsmith/markdown-it-toc'), options)))`

const hardTitles = [
  'Why?',
  'Why?',
  'Größe (g)',
  '安装',
  '100%',
  '100%25',
  "It's `a&b`",
  'Own {#own}',
]
const hardPage = `[[toc]]\n\n[By hand](#größe-(g))\n\n${hardTitles.map((title) => `## ${title}\n`).join('')}`

test('a CommonJS site keeps the anchors of markdown-it-anchor', async () => {
  const site = await siteOf({ 'build.cjs': switched, 'page.md': hardPage })
  site.run('node build.cjs')
  const ids = headingIds(site.read('site/index.html'))
  expect(ids).toHaveLength(hardTitles.length)
  expect(ids).toEqual(headingIds(site.read('old.html')))
  expect(site.check('site')).toEqual([])
})

test("its types fit markdown-it's own", async () => {
  const site = await siteOf({
    'use.ts': `import markdownIt from 'markdown-it'
      import toc from 'tocsmith/markdown-it-toc'
      markdownIt().use(toc).use(toc, { slug: 'markdown-it-anchor' })
      // @ts-expect-error There is no such style.
      markdownIt().use(toc, { slug: 'gitub' })`,
  })
  const tsc = join(root, 'node_modules/typescript/bin/tsc')
  const flags = '--ignoreConfig --strict --noEmit --skipLibCheck --module nodenext'
  expect(site.run(`node '${tsc}' ${flags} use.ts`)).toBe('')
})

describe.skipIf(noBrowser)('in a browser', () => {
  const open = useBrowser()

  test('each link to a percent-encoded ID lands on its heading', async () => {
    const site = await siteOf({ 'build.cjs': switched, 'page.md': hardPage })
    site.run('node build.cjs')
    const html = site.read('site/index.html')
    const page = await open({ '/': html })
    const targetsOf = (selector) =>
      page.$$eval(selector, (links) =>
        links.map((link) => {
          link.click()
          return document.querySelector(':target')?.id
        }),
      )
    expect(await targetsOf('nav a')).toEqual(headingIds(html))
    expect(await targetsOf('.permalink')).toEqual(headingIds(html))
  })

  test("the guide's sidebar stands beside the text, and follows the reader", async () => {
    const long = sample.replaceAll('\n#', `\n${'Text\n\n'.repeat(40)}#`)
    const site = await siteOf({ ...filesIn('guides/sidebar-markdown-it.md'), 'docs/a.md': long })
    site.run('node build.mjs')
    const served = ['a.html', 'toc.css', 'toc.js'].map((name) => [
      `/${name}`,
      site.read(`site/${name}`),
    ])
    const page = await open(Object.fromEntries(served), { url: '/a.html#lap-1' })
    const current = await page.locator('[href="#lap-1"][aria-current]').boundingBox()
    const heading = await page.locator('#lap-1').boundingBox()
    expect(current.y).toBeGreaterThan(0)
    expect(current.x + current.width).toBeLessThan(heading.x)
  })
})
