// The spy's scenarios run for both packages in react-toc's spy.test.js.
import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { buildSync } from 'esbuild'
import { describe, expect, onTestFinished, test } from 'vitest'
import { noBrowser, useBrowser } from '../../../test/browser.js'
import bundleScripts from '../build.js'

describe.skipIf(noBrowser)('in a browser', () => {
  const open = useBrowser()

  test('the audit script works alone, as a bookmarklet, and leaves Outline behind', async () => {
    const folder = mkdtempSync(join(tmpdir(), 'tocsmith-'))
    onTestFinished(() => rmSync(folder, { recursive: true }))
    await bundleScripts(folder)
    const script = readFileSync(join(folder, 'audit-script.js'), 'utf8')
    const page = await open({
      '/': `<h1>A</h1><h3>B</h3><a href="javascript:${encodeURIComponent(script)}">Audit</a>
        <script>warnings = []; console.warn = (_, text, node) => warnings.push([text, node.tagName])</script>`,
    })
    await page.getByRole('link').click()
    await expect
      .poll(() => page.evaluate('warnings'))
      .toEqual([['"B" is an h3 after an h1; make it an h2', 'H3']])
    expect(await page.evaluate('new Outline().get().children[0].children[0].text')).toBe('B')
  })

  test('watchActiveHeading takes IDs and a container, and reports only changes', async () => {
    const { outputFiles } = buildSync({
      entryPoints: [join(import.meta.dirname, '../src/index.ts')],
      globalName: 'domToc',
      bundle: true,
      write: false,
    })
    // The scroller is in a shadow tree, where no search from the headings would find it.
    const page = await open({
      '/toc.js': outputFiles[0].text,
      '/': `<!doctype html><style>h2 { height: 400px; margin: 0 }</style>
        <main><template shadowrootmode="open">
          <div style="height: 200px; overflow: auto"><slot></slot></div>
        </template><h2 id="a">A</h2><h2 id="b">B</h2><h2 id="c">C</h2></main>
        <script src="/toc.js"></script>`,
    })
    const seen = await page.evaluate(async () => {
      const seen = []
      const container = document.querySelector('main').shadowRoot.querySelector('div')
      const ids = ['a', 'b', 'missing', 'c']
      const stop = window.domToc.watchActiveHeading(ids, (id) => seen.push(id), { container })
      for (const top of [10, 400, 410, 'stop', 800]) {
        if (top === 'stop') stop()
        else container.scrollTop = top
        await new Promise(requestAnimationFrame)
      }
      return seen
    })
    expect(seen).toEqual(['a', 'b'])
  })
})
