import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, inject, onTestFinished, test } from 'vitest'
import { root } from '../../scripts/workspace.js'
import { findViolations, noBrowser, useBrowser } from '../browser.js'
import { INSTALL_TIMEOUT } from '../install/scratch.js'
import { example, headingIds, listsIn } from './pages.js'
import { createSite } from './site.js'

const configOf = (integrations, more = '') => `
import mdx from '@astrojs/mdx'
import { defineConfig } from 'astro/config'
import toc from 'tocsmith/astro-toc'
export default defineConfig({ integrations: [${integrations}], ${more} })`

const page = (body, more = '') =>
  `---\nlayout: ../layouts/Page.astro\ntitle: Green tea\n${more}---\n\n${body}\n`

/** Astro's IDs for these are not GitHub's, or not the same in both versions. */
const hard = `
## "Fast" -- and --- slow...

## Why \`{braces}\` ?

## Lap

### Lap

## Lap 1

## Press <kbd>Esc</kbd>

## 🎉

## Größe & 中文

## Main

#### Too deep

A note.[^1]

[^1]: Its heading is not listed.`

const filler = 'Some text.\n\n'.repeat(30)

const files = {
  'src/layouts/Page.astro': example('docs/guides/sidebar-astro.md', 'astro'),
  'src/pages/notes/[id].astro': example('docs/astro.md', 'astro'),
  'src/content.config.js': `
    import { glob } from 'astro/loaders'
    import { defineCollection } from 'astro:content'
    const loader = glob({ base: 'src/notes', pattern: '*.{md,mdx}' })
    export const collections = { notes: defineCollection({ loader }) }`,
  'src/notes/a.md': '## One\n\n### Two\n',
  'src/notes/b.mdx': '## Three\n',
  'src/pages/index.md': page(`## Leaves\n\n${filler}### Water\n\n${filler}## Cups\n\n${filler}`),
  'src/pages/hard.md': page(`<!-- toc -->\n${hard}\n\n## A {b} c`),
  'src/pages/hard-x.mdx': page(`{/* toc */}\n${hard}`),
  'src/pages/code.mdx': page(
    `export const n = 3\n\n## {frontmatter.title}\n\n## Step {n}\n\n## Sign {'<b>'} {/* note */}\n\n<h2 id="own">Own</h2>\n\n<h2>Card</h2>`,
  ),
  'src/pages/off.md': page('## One\n', 'toc: false\n'),
  'src/pages/old-list.md': page('<!-- toc -->\n\n- [Gone](#two)\n\n<!-- tocstop -->\n\n## Two\n'),
  'src/pages/router/[name].astro': `---
import { ClientRouter } from 'astro:transitions'
import TableOfContents from 'tocsmith/astro-toc/TableOfContents.astro'
export const getStaticPaths = () => ['a', 'b'].map((name) => ({ params: { name } }))
const { name } = Astro.params
---
<html><head><ClientRouter /></head><body>
<TableOfContents headings={[{ depth: 2, slug: name, text: name }]} id="list" />
<h2 id={name}>{name}</h2><p style="height: 200vh"><a id="next" href="../b/">next</a></p>
</body></html>`,
}

describe.each(['astro5', 'astro7'])('%s', (hosts) => {
  let site, output
  const built = (name) => site.read(`dist/${name}/index.html`)
  const build = (config, flags) => {
    site.write({ 'astro.config.mjs': config })
    return site.attempt(`astro build ${flags ?? ''}`)
  }

  beforeAll(async () => {
    site = await createSite({ hosts, packed: inject('packed'), files })
    site.write({ 'astro.config.mjs': configOf('mdx()') })
    site.run('astro build --outDir plain')
    site.write({
      'astro.config.mjs': `import mdx from '@astrojs/mdx'\n${example('docs/guides/sidebar-astro.md', 'js').replace('[', '[mdx(), ')}`,
      'src/pages/links.md': page('[moved](/faq/) [kept](/hard/#lap-1)'),
      'tocsmith.redirects.json': { version: 1, redirects: { '/faq/': '/#cups' } },
    })
    output = site.run('astro build')
  }, INSTALL_TIMEOUT)

  afterAll(() => site?.remove())

  test.each(['hard', 'hard-x', 'code', 'notes/a'])("keeps Astro's anchors in %s", (name) => {
    const before = headingIds(site.read(`plain/${name}/index.html`))
    expect(before.length).toBeGreaterThan(1)
    expect(headingIds(built(name))).toEqual(before)
  })

  test('builds a site in which check finds no dead link', () => {
    expect(site.check('dist')).toEqual([])
    expect(output).toMatch(/\d+ links checked/)
  })

  test.each(['hard', 'hard-x'])('fills the marker of %s, and gives the layout the same', (name) => {
    const [narrow, marked, wide] = listsIn(built(name).replaceAll('&#x26;', '&amp;'))
    expect(marked.slice(2, 5)).toEqual(['Lap#lap', 'Lap#lap-1', 'Lap 1#lap-1-1'])
    expect(marked[1]).toMatch(/^Why <code>{braces}<\/code> \?#why-braces/)
    expect(marked.join()).not.toMatch(/🎉|Too deep|Footnotes/)
    expect([narrow, wide]).toEqual([marked, marked])
    expect(output).toMatch(RegExp(`${name}.mdx?: the heading "🎉" has no ID`))
  })

  test('replaces a list that the source has', () => {
    expect(built('old-list')).not.toContain('Gone')
    expect(listsIn(built('old-list'))[1]).toEqual(['Two#two'])
  })

  test('labels a heading with the values of its expressions, or warns', () => {
    expect(listsIn(built('code'))[0]).toEqual([
      'Green tea#green-tea',
      'Step#step-n',
      expect.stringMatching(/^Sign &lt;b&gt;#sign-b/),
      'Own#own',
    ])
    expect(output).toContain('code.mdx: the value of {n} is not known yet')
  })

  test('gives collections the outline, and leaves `toc: false`', () => {
    expect(listsIn(built('notes/a'))).toEqual([['One#one', 'Two#two']])
    expect(listsIn(built('notes/b'))).toEqual([['Three#three']])
    expect(listsIn(built('off'))).toEqual([])
    expect(output).not.toContain('get no toc')
  })

  test('applies the redirects', () => {
    expect(built('faq')).toMatch(/http-equiv="refresh".*#cups/)
  })

  test('has types that Astro accepts', () => {
    site.write({ 'typed.mts': configOf("mdx(), toc({ deadLinks: 'warn' })") })
    const tsc = join(root, 'node_modules/typescript/bin/tsc')
    const flags = '--ignoreConfig --noEmit --strict --skipLibCheck --module nodenext'
    expect(site.attempt(`node "${tsc}" ${flags} typed.mts`)).toMatchObject({
      status: 0,
      output: '',
    })
  })

  describe.skipIf(noBrowser)('in a browser', () => {
    const open = useBrowser()
    function served() {
      const names = readdirSync(join(site.folder, 'dist'), { recursive: true })
      const entries = names
        .filter((name) => /\.(html|css|js)$/.test(name))
        .map((name) => [`/${name.replace(/index\.html$/, '')}`, site.read(`dist/${name}`)])
      return Object.fromEntries(entries)
    }

    test('the sidebar follows the reader', async () => {
      const page = await open(served())
      await page.click('.wide a[href="#water"]')
      await page.waitForSelector('.wide a[href="#water"][aria-current]')
      expect(await page.isVisible('.narrow')).toBe(false)
      expect(await findViolations(page)).toEqual([])
    })

    test('on a phone, the list closes and shows the heading that was tapped', async () => {
      const page = await open(served(), { viewport: { width: 390, height: 700 } })
      await page.click('.narrow summary')
      await page.click('.narrow a[href="#cups"]')
      await page.waitForSelector('.narrow details:not([open]) .toc-current:text("Cups")')
      const bar = await page.locator('.narrow').boundingBox()
      expect((await page.locator('#cups').boundingBox()).y).toBeGreaterThan(bar.y + bar.height)
    })

    test('the list of the next page follows too, under ClientRouter', async () => {
      const page = await open(served(), { url: '/router/a/' })
      await page.click('#list a')
      await page.waitForSelector('#list a[href="#a"][aria-current]')
      await page.evaluate(() => (window.isSamePage = true))
      await page.click('#next')
      await page.click('#list a[href="#b"]')
      await page.waitForSelector('#list a[href="#b"][aria-current]')
      expect(await page.evaluate(() => window.isSamePage)).toBe(true)
    })
  })

  test('takes new options, though Astro has the old pages in its cache, and fails for a dead link', () => {
    site.write({ 'src/pages/links.md': page('[live](/docs/hard/#lap) [dead](/docs/hard/#laps)') })
    const options = "{ maxDepth: 2, reserved: ['main', 'lap-1', 'own'] }"
    const { status, output } = build(configOf(`toc(${options}), mdx()`, "base: '/docs'"))
    expect(output).toMatch(/a dead link:\s+links\/index.html:\d+:\d+ "\/docs\/hard\/#laps"/)
    expect(status).not.toBe(0)
    expect(listsIn(built('notes/a'))).toEqual([['One#one']])

    for (const name of ['hard', 'hard-x']) {
      const moved = { main: 'main-1', 'lap-1': 'lap-2' }
      const before = headingIds(site.read(`plain/${name}/index.html`))
      expect(headingIds(built(name))).toEqual(before.map((id) => moved[id] ?? id))
    }
    expect(headingIds(built('code'))).toContain('own')
  })

  test('gives other IDs on request, and warns when MDX leaves it out', () => {
    const options = "{ prefix: 'h-', deadLinks: 'warn' }"
    const { status, output } = build(
      configOf(`mdx({ extendMarkdownConfig: false }), toc(${options})`),
    )
    expect(status, output).toBe(0)
    // The two links have a base that is gone, and the redirect's target has a prefix now.
    expect(output).toContain('3 dead links')
    expect(output.match(/MDX files get no toc/g)).toHaveLength(1)
    expect(headingIds(built('notes/a'))).toEqual(['h-one', 'h-two'])
  })
})

test('joins Starlight, and waits for its sitemap', { timeout: INSTALL_TIMEOUT }, async () => {
  const starlight = {
    'astro.config.mjs': `import starlight from '@astrojs/starlight'\n${configOf(
      "toc(), starlight({ title: 'Manual', pagefind: false })",
      "site: 'https://example.org'",
    )}`,
    'src/content.config.js': `
      import { docsLoader } from '@astrojs/starlight/loaders'
      import { docsSchema } from '@astrojs/starlight/schema'
      import { defineCollection } from 'astro:content'
      export const collections = { docs: defineCollection({ loader: docsLoader(), schema: docsSchema() }) }`,
    'src/content/docs/index.md': '---\ntitle: A\n---\n\n<!-- toc -->\n\n## A -- b\n\n## A -- b\n',
    'src/content/docs/b.mdx': '---\ntitle: B\n---\n\n{/* toc */}\n\n## {frontmatter.title}\n',
    'public/favicon.svg': '<svg xmlns="http://www.w3.org/2000/svg"/>',
  }
  const site = await createSite({ hosts: 'astro7', packed: inject('packed'), files: starlight })
  onTestFinished(site.remove)
  site.run('astro build')
  expect(site.read('dist/index.html')).toContain('href="/sitemap-index.xml"')
  expect(listsIn(site.read('dist/index.html'))).toEqual([['A – b#a--b', 'A – b#a--b-1']])
  expect(listsIn(site.read('dist/b/index.html'))).toEqual([['B#b']])
  expect(site.check('dist')).toEqual([])
})

test(
  "serves Astro 7's unified, and a site with a server",
  { timeout: INSTALL_TIMEOUT },
  async () => {
    const imports = `import { unified } from '@astrojs/markdown-remark'\nimport node from '@astrojs/node'`
    const more = `base: '/docs', adapter: node({ mode: 'standalone' }), redirects: { '/old': '/docs/' },
    markdown: { processor: unified() }`
    const links = '[served](/docs/user/1) [moved](/docs/old) [live](/docs/#a-) [dead](/docs/gone/)'
    const site = await createSite({
      hosts: 'astro7',
      packed: inject('packed'),
      files: {
        'astro.config.mjs': imports + configOf("toc({ deadLinks: 'warn' })", more),
        'src/pages/index.md': `<!-- toc -->\n\n## A ?\n\n${links}`,
        'src/pages/user/[id].astro': '---\nexport const prerender = false\n---\n<p>User</p>',
      },
    })
    onTestFinished(site.remove)
    expect(site.run('astro build')).toMatch(/a dead link:\s+index.html:\S+ "\/docs\/gone\/"/)
    const page = readdirSync(join(site.folder, 'dist/client'), { recursive: true }).find((name) =>
      name.endsWith('index.html'),
    )
    expect(listsIn(site.read(`dist/client/${page}`))).toEqual([['A ?#a-']])
  },
)
