import { expect, inject, onTestFinished, test, vi } from 'vitest'
import { filesIn } from '../docs/blocks.js'
import { INSTALL_TIMEOUT } from '../install/scratch.js'
import { listsIn } from './pages.js'
import { renderCommand, renderedByReact, sample, sidebar } from './sample.js'
import { createSite } from './site.js'

vi.setConfig({ testTimeout: INSTALL_TIMEOUT })

/** The page that `command` builds from `files`, in which `check` has found no dead link. */
async function build(files, command) {
  const site = await createSite({ hosts: 'libraries', packed: inject('packed'), files })
  onTestFinished(site.remove)
  site.run(command)
  expect(site.check('site')).toEqual([])
  return site.read('site/index.html')
}

test('the guide to MDX builds a sidebar', async () => {
  const files = {
    ...filesIn('guides/sidebar-mdx.md'),
    ...renderedByReact("import { Page } from './page.jsx'", '<Page />'),
    'guide.mdx': sample,
  }
  expect(listsIn(await build(files, renderCommand))).toEqual([sidebar('main')])
})

test('the guide to react-markdown builds a sidebar', async () => {
  const element = `<Article markdown={${JSON.stringify(sample)}} />`
  const files = {
    ...filesIn('guides/sidebar-react-markdown.md'),
    ...renderedByReact("import { Article } from './article.jsx'", element),
  }
  expect(listsIn(await build(files, renderCommand))).toEqual([sidebar('main')])
})

const withMath = `
const fs = require('node:fs')
const runtime = require('react/jsx-runtime')

const page = require('@mdx-js/mdx').evaluateSync(fs.readFileSync('page.mdx'), {
  ...runtime,
  remarkPlugins: [require('remark-math').default, [require('tocsmith/remark-toc'), { reserved: ['main'] }]],
  rehypePlugins: [require('rehype-katex').default],
})
fs.mkdirSync('site')
fs.writeFileSync('site/index.html', require('react-dom/server').renderToString(runtime.jsx(page.default, {})))`

test('a CommonJS build fills a marker, with a formula that KaTeX typesets', async () => {
  const files = { 'build.cjs': withMath, 'page.mdx': '{/* toc */}\n\n## Area $r^2$\n\n## Main\n' }
  const html = await build(files, 'node build.cjs')
  const [, title] = /<h2 id="area-r2">(.*?)<\/h2>/.exec(html)
  expect(title).toContain('class="katex"')
  expect(html).toContain(`<a href="#area-r2">${title}</a>`)
  expect(html).toContain('<a href="#main-1">Main</a>')
})
