import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, inject, onTestFinished, test, vi } from 'vitest'
import { findViolations, noBrowser, useBrowser } from '../browser.js'
import { filesIn } from '../docs/blocks.js'
import { INSTALL_TIMEOUT } from '../install/scratch.js'
import { example, headingIds, listsIn } from './pages.js'
import { createSite } from './site.js'

vi.setConfig({ testTimeout: INSTALL_TIMEOUT })

async function siteOf(files) {
  const site = await createSite({ hosts: 'libraries', packed: inject('packed'), files })
  onTestFinished(site.remove)
  return site
}

const configOf = (body) => `
import { IdAttributePlugin } from '@11ty/eleventy'
import anchor from 'markdown-it-anchor'
import toc from 'tocsmith/eleventy-toc'
export default function (config) { ${body} }`

const page = (body, layout = 'page.njk') => `---\nlayout: ${layout}\ntitle: Tea\n---\n${body}\n`
const layout = `<nav id="menu"><h2>Tea</h2></nav>{{ content | toc | safe }}
<main><h1>{{ title }}</h1>{{ content | safe }}</main><h2>Footer</h2>`
const hard = `## Tea\n\n## Tea\n\n## Menu\n\n## Größe & "Q/A"\n\n## {% raw %}\`{{ name }}\`{% endraw %}\n\n<h2 id="own">Own</h2>`

test('points the filter at the IDs that the whole page leaves free', async () => {
  const site = await siteOf({
    'eleventy.config.js': configOf("config.addPlugin(toc, { reserved: ['tea-2'] })"),
    '_includes/page.njk': layout,
    'a.md': page(hard),
    'b.md': page(hard),
    'none.md': page('Text'),
    'feed.njk': '---\npermalink: feed.xml\n---\n<h2>Not HTML</h2>',
  })
  site.run('eleventy')
  const list = ['Tea#tea-3', 'Tea#tea-4', 'Menu#menu-1', 'Größe &amp; &quot;Q/A&quot;#größe--qa']
  for (const name of ['a', 'b']) {
    expect(listsIn(site.read(`_site/${name}/index.html`))).toEqual([
      [...list, '<code>{{ name }}</code>#-name-', 'Own#own'],
    ])
  }
  expect(listsIn(site.read('_site/none/index.html'))).toEqual([])
  expect(site.read('_site/feed.xml')).toBe('<h2>Not HTML</h2>')
  expect(site.check('_site')).toEqual([])
})

test.each([
  'config.addPlugin(IdAttributePlugin)',
  "config.addPlugin(IdAttributePlugin, { slugify: (text) => `(${text})`, selector: 'h2' })",
  "config.amendLibrary('md', (md) => md.use(anchor, { slugify: (text) => `x${text.length}` }))",
])('keeps the anchors of %s', async (other) => {
  const site = await siteOf({
    'eleventy.config.js': configOf(`${other}; config.addFilter('toc', () => '')`),
    '_includes/page.njk': layout,
    'index.md': page(hard),
  })
  site.run('eleventy')
  const before = headingIds(site.read('_site/index.html'))
  const inContent = before.slice(2, -1)
  expect(inContent.filter(Boolean)).toHaveLength(6)

  const ours = 'config.addPlugin(toc)'
  for (const body of [`${ours}; ${other}`, `${other}; ${ours}`]) {
    site.write({ 'eleventy.config.js': configOf(body) })
    site.run('eleventy')
    const html = site.read('_site/index.html')
    expect(headingIds(html)).toEqual(before.map((id) => id ?? expect.any(String)))
    // An ID may hold a sign that is escaped in one way in an attribute, and in another in a link.
    const letters = (id) => decodeURIComponent(id).replace(/&\w+;|["&]/g, '')
    const linked = listsIn(html)[0].map((entry) => letters(entry.split('#').at(-1)))
    expect(linked).toEqual(inContent.map(letters))
    expect(site.check('_site')).toEqual([])
  }
})

test("runs the manual's examples, and fills markers", async () => {
  const body =
    '# One\n\n<!-- toc min-depth=3 -->\n\n## Two\n\n### Three\n\n<!-- toc -->\n- [Old](#old)\n\n<!-- tocstop -->'
  const site = await siteOf({
    'eleventy.config.js': example('docs/eleventy.md', 'js'),
    '_includes/page.njk': `<h3>Outside</h3>${example('docs/eleventy.md', 'njk')}`,
    '_includes/page.liquid': `<h3>Outside</h3>${example('docs/eleventy.md', 'liquid')}`,
    'a.md': page(body),
    'b.md': page(body, 'page.liquid'),
  })
  site.run('eleventy')
  for (const html of ['a', 'b'].map((name) => site.read(`_site/${name}/index.html`))) {
    expect(listsIn(html)).toEqual([
      ['Two#two', 'Three#three'],
      ['Three#three'],
      ['One#one', 'Two#two', 'Three#three'],
    ])
    expect(html).toContain('On this page')
    expect(html).toContain('<h3>Outside</h3>')
  }
  expect(site.check('_site')).toEqual([])
})

test('checks the links and applies the redirects, under a path prefix', async () => {
  const configWith = (options) => `
    module.exports = async (config) => {
      config.addPlugin((await import('@11ty/eleventy')).HtmlBasePlugin)
      config.addPlugin(require('tocsmith/eleventy-toc'), ${options})
    }`
  const site = await siteOf({
    'eleventy.config.cjs': configWith('{}'),
    'index.md': '## Tea\n\n[live](/#tea) [moved](/old/)\n[dead](/#coffee)',
    'tocsmith.redirects.json': { version: 1, redirects: { '/old/': '/#tea' } },
  })
  expect(site.run('eleventy --dryrun')).not.toContain('tocsmith')
  expect(existsSync(join(site.folder, '_site'))).toBe(false)

  const { status, output } = site.attempt('eleventy --pathprefix docs')
  expect(output).toMatch(/a dead link:.*index.html:3:\d+ "\/docs\/#coffee"/s)
  expect(status).toBe(1)
  expect(site.read('_site/old/index.html')).toMatch(/http-equiv="refresh".*#tea/)

  site.write({ 'eleventy.config.cjs': configWith("{ deadLinks: 'warn' }") })
  expect(site.run('eleventy --quiet')).toContain('a dead link')
  site.write({ 'eleventy.config.cjs': configWith("{ ignoreLinks: ['*#coffee'] }") })
  expect(site.run('eleventy')).not.toContain('dead')
})

test.each([
  [
    '{{ "<h2>Elsewhere</h2>" | toc | safe }}',
    /a\.njk: .*"Elsewhere", which is no heading of this page/,
  ],
  ['{{ "" | toc(depth=2) }}', /a\.njk: unknown option "depth"/],
  ['{{ page | toc }}', /a\.njk: the toc filter takes HTML/],
])('names the file and the fault of %s', async (template, message) => {
  const site = await siteOf({
    'eleventy.config.js': configOf('config.addPlugin(toc)'),
    'a.njk': template,
  })
  expect(site.attempt('eleventy')).toMatchObject({
    status: 1,
    output: expect.stringMatching(message),
  })
})

describe.skipIf(noBrowser)('the guide', () => {
  const open = useBrowser()

  test('gives a sidebar that follows the reader', async () => {
    const filler = 'Some text.\n\n'.repeat(30)
    const site = await siteOf({
      'package.json': { type: 'commonjs' }, // As `npm init -y` writes it.
      ...filesIn('guides/sidebar-eleventy.md'),
      '_includes/page.njk': example('docs/guides/sidebar-eleventy.md', 'njk'),
      'index.md': page(`## Tea\n\n${filler}## Water\n\n${filler}`),
    })
    site.run('eleventy')
    expect(site.check('_site')).toEqual([])
    const browser = await open({
      '/': site.read('_site/index.html'),
      '/toc.css': site.read('_site/toc.css'),
      '/toc.js': site.read('_site/toc.js'),
    })
    await browser.click('.toc a[href="#water"]')
    await browser.waitForSelector('.toc a[href="#water"][aria-current]')
    expect(await findViolations(browser)).toEqual([])
  })
})
