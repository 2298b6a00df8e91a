// The manual's pages on the DOM and React, as their readers would use them: bundled from the built
// package, and run in a browser. docs.test.js runs the examples that are for Node.
import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { build } from 'esbuild'
import { describe, expect, test } from 'vitest'
import { root } from '../scripts/workspace.js'
import { findViolations, noBrowser, useBrowser } from './browser.js'

function blocksOf(page, language) {
  const text = readFileSync(join(root, page), 'utf8')
  const blocks = text.matchAll(RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, 'gms'))
  return [...blocks].map(([, code]) => code)
}

const fromReactToc = (name) => join(root, 'packages/react-toc/node_modules', name)

/** The script and the stylesheet that a bundler makes of `code`. */
async function bundle(code) {
  const { outputFiles } = await build({
    stdin: {
      contents: code.replaceAll("'@tocsmith/", "'tocsmith/"),
      loader: 'jsx',
      resolveDir: import.meta.dirname,
    },
    alias: { react: fromReactToc('react'), 'react-dom': fromReactToc('react-dom') },
    define: { 'process.env.NODE_ENV': '"development"' },
    tsconfigRaw: {},
    jsx: 'automatic',
    bundle: true,
    outdir: 'out',
    write: false,
  })
  const [script, style = ''] = outputFiles.map(({ text }) => text)
  return { script, style }
}

const titles = ['One', 'Two', 'Three']
const text = `<h1>Tea</h1>${titles.map((title) => `<h2>${title}</h2><p style="height: 900px">Text</p>`).join('')}`
const textWithIds = text.replace(
  /<h2>(\w+)/g,
  (_, title) => `<h2 id="${title.toLowerCase()}">${title}`,
)
const toc = titles.map((text) => ({ level: 2, text, id: text.toLowerCase(), children: [] }))

/** `code`, and a line that renders the component that it exports into `#root`. */
const rendered = (code) => `${code}
  import { createRoot } from 'react-dom/client'
  const props = ${JSON.stringify({ source: text, toc, ids: toc.map(({ id }) => id) })}
  createRoot(document.querySelector('#root')).render(<${/export function (\w+)/.exec(code)[1]} {...props} />)`

test('the bookmarklet program prints an address', () => {
  const input = blocksOf('docs/dom.md', 'js').find((code) => code.startsWith('// bookmarklet'))
  const output = execFileSync(process.execPath, ['--input-type=module'], {
    input,
    cwd: import.meta.dirname,
  })
  expect(String(output)).toMatch(/^javascript:.*Outline/)
})

describe.skipIf(noBrowser)('in a browser', () => {
  const open = useBrowser()

  async function visit(code, body, css = '') {
    const { script, style } = await bundle(code)
    const html = `<!doctype html><html lang="en"><title>Tea</title><style>${style}${css}</style>
      ${body}<script src="/page.js"></script>`
    return open({ '/': html, '/page.js': script })
  }
  const poll = (read) => expect.poll(read, { interval: 20, timeout: 10_000 })

  const [browserGuide, reactGuide] = ['browser', 'react'].map(
    (name) => `docs/guides/sidebar-${name}.md`,
  )
  const [article, bothForms, ownLink, progress] = blocksOf('docs/react.md', 'jsx')
  const inRoot = '<div id="root" style="display: contents"></div>'

  test.each([
    [
      browserGuide,
      blocksOf(browserGuide, 'js')[0],
      /<div.*<\/div>/s.exec(blocksOf(browserGuide, 'html')[0])[0].replace(/<!--.*-->/, text),
    ],
    [reactGuide, rendered(blocksOf(reactGuide, 'jsx')[0]), inRoot],
    [
      'docs/react.md',
      `import 'tocsmith/react-toc/style.css'\n${rendered(bothForms)}`,
      `${inRoot}<main>${textWithIds}</main>`,
    ],
  ])(
    'phone-bar-covers-heading: %s puts a tapped heading below the bar',
    async (path, code, body) => {
      const page = await visit(code, body, blocksOf(path, 'css')[0])
      await page.setViewportSize({ width: 375, height: 600 })
      await page.locator('summary').click()
      await page.locator('.narrow a[href="#two"]').click()
      await poll(() => page.locator('.toc-current').textContent()).toBe('Two')
      const bar = await page.locator('.narrow').boundingBox()
      const gap = (await page.locator('#two').boundingBox()).y - (bar.y + bar.height)
      expect(bar.y).toBeGreaterThanOrEqual(0)
      expect(gap).toSatisfy((pixels) => pixels >= 0 && pixels < 32)

      const scrollY = () => page.evaluate(() => window.scrollY)
      const before = await scrollY()
      await page.locator('summary').focus()
      expect(await scrollY()).toBe(before)

      await page.setViewportSize({ width: 1000, height: 600 })
      await page.getByRole('link', { name: 'Three' }).click()
      await poll(() => page.locator('.wide [aria-current]').textContent()).toBe('Three')
      if (path === browserGuide) expect(await findViolations(page)).toEqual([])
    },
  )

  test('the other examples each follow the reader', async () => {
    const forPages = ['docs/dom.md', 'packages/dom-toc/README.md']
      .flatMap((path) => blocksOf(path, 'js'))
      .filter((code) => code.startsWith('// page.js'))
    const body = `<script>console.log = (id) => (document.title = id)</script>
      <aside></aside>${inRoot}<main>${textWithIds}</main>`
    const list = '<nav class="toc"><a href="#one">One</a><a href="#two">Two</a></nav>'
    const anyLink = ownLink.replace(
      "import Link from 'next/link'",
      'const Link = ({ replace, ...props }) => <a {...props} />',
    )
    const sidebar = blocksOf('packages/react-toc/README.md', 'jsx')[0]
    const examples = [
      ...forPages.map((code) => [code, code.includes('followToc') ? list + body : body]),
      ...[anyLink, progress, sidebar].map((code) => [rendered(code), body]),
      [rendered(article), inRoot],
    ]
    expect(examples).toHaveLength(8)
    for (const [code, body] of examples) {
      const page = await visit(code, body)
      await page.locator('#two').evaluate((heading) => heading.scrollIntoView())
      await page.waitForFunction(
        () =>
          document.querySelector('[aria-current]')?.hash === '#two' ||
          document.querySelector('progress')?.value === 2 ||
          document.title === 'two',
      )
    }
  })
})
