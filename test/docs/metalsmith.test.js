// The manual's Metalsmith examples, built as they are written.
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, symlinkSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, test } from 'vitest'
import { root } from '../../scripts/workspace.js'
import { blocksIn, filesIn } from './blocks.js'
import { run, scratchFolder, writeFiles } from '../install/scratch.js'

const scratch = scratchFolder()
const peer = realpathSync(join(root, 'bench/node_modules/@metalsmith/table-of-contents'))
const installed = {
  '@metalsmith/table-of-contents': peer,
  slugify: join(peer, '../../slugify'),
  tocsmith: root,
}
for (const name of [
  'metalsmith',
  '@metalsmith/markdown',
  '@metalsmith/layouts',
  'jstransformer-nunjucks',
]) {
  installed[name] = join(root, 'examples/metalsmith/node_modules', name)
}
for (const [name, folder] of Object.entries(installed)) {
  const link = join(scratch, 'node_modules', name)
  mkdirSync(dirname(link), { recursive: true })
  symlinkSync(folder, link, 'junction')
}

/** Run `script` in a site of `files`, and return the built index page. */
async function build(files, script = 'build.js') {
  const site = mkdtempSync(join(scratch, 'site-'))
  writeFiles(site, { 'package.json': { type: 'module' }, ...files })
  await run(site, process.execPath, script)
  return readFileSync(join(site, 'build/index.html'), 'utf8')
}

const hrefsOf = (html) => html.match(/(?<=href="#)[^"]+/g)
const headingIdsOf = (html) => html.match(/(?<=<h[2-6] id=")[^"]+/g)
const guide = filesIn('guides/sidebar-metalsmith.md')

test.concurrent('the guide builds a sidebar with the links that it names', async () => {
  const html = await build(guide, 'build.mjs')
  expect(hrefsOf(html)).toEqual(['brewing', 'water', 'content-1'])
  expect(headingIdsOf(html)).toEqual(hrefsOf(html))
})

test.concurrent("the reference's metalsmith.json, flag and template build a page", async () => {
  const blocks = blocksIn('metalsmith.md')
  const codeIn = (wanted) => blocks.find(({ language }) => language === wanted).code
  const html = await build({
    'metalsmith.json': codeIn('json'),
    'layouts/page.njk': codeIn('njk'),
    'src/index.md': `---\n${codeIn('yaml')}---\n## Tea & <b>milk</b>\n\n### Unlisted\n`,
    // Metalsmith's command looks for plugins beside its own files, which here are elsewhere.
    'build.js': `
      import { readFileSync } from 'node:fs'
      import Metalsmith from 'metalsmith'
      const site = Metalsmith('.')
      for (const plugin of JSON.parse(readFileSync('metalsmith.json')).plugins) {
        const [[name, options]] = Object.entries(plugin)
        site.use((await import(name)).default(options))
      }
      await site.build()`,
  })
  expect(html.trim()).toBe('<a href="#tea--milk">Tea &amp; milk</a>')
})

test.concurrent("the reference's own plugin gives a tree", async () => {
  const print =
    '.use(({ "index.html": page }) => { page.contents = Buffer.from(`${page.doctoc}`) })'
  const html = await build({
    'build.js': filesIn('metalsmith.md')['build.js'].replace('.build()', `${print}.build()`),
    'src/index.html': '---\ndoctoc: wiki\n---\n= Tea\n== Green tea\n',
  })
  expect(hrefsOf(html)).toEqual(['Tea', 'Green-tea'])
})

test.concurrent('moving from @metalsmith/table-of-contents keeps its anchors', async () => {
  const titles = ['Größe & Gewicht', 'What&#39;s <code>new</code>?', 'a_b v1.2']
  const page = `---\ntoc: true\n---\n${titles.map((title) => `<h2>${title}</h2>`).join('')}`
  const before = `
    import Metalsmith from 'metalsmith'
    import toc from '@metalsmith/table-of-contents'
    await Metalsmith('.').use(toc()).build()`
  const [old, now] = await Promise.all([
    build({ 'build.js': before, 'src/index.html': page }),
    build({ ...filesIn('moving/metalsmith-table-of-contents.md'), 'src/index.html': page }),
  ])
  expect(headingIdsOf(old)).toHaveLength(3)
  expect(headingIdsOf(now)).toEqual(headingIdsOf(old))
})
