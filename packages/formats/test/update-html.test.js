import { updateToc } from '@tocsmith/formats'
import { planUpdate } from '@tocsmith/formats/internal'
import { expect, test } from 'vitest'

test('adds IDs and fills the markers, once', async () => {
  const options = { path: 'a.html', ordered: true, title: 'A & B', minDepth: 2 }
  const result = updateToc('<H1>T</H1>\r\n<!-- toc -->\r\n<h2 class=a>A</h2>', options)
  expect(result).toBe(
    '<H1 id="t">T</H1>\r\n<!-- toc --><nav class="toc" aria-label="A &amp; B">' +
      '<p class="toc-title">A &amp; B</p><ol><li><a href="#a">A</a></li></ol></nav>' +
      '<!-- tocstop -->\r\n<h2 id="a" class=a>A</h2>',
  )
  expect(await planUpdate(result, options)).toEqual({ splices: [], status: 'placed' })
})

test("keeps the list's title until it is told otherwise", () => {
  const page = '<!-- toc --><h2>A</h2>'
  const titled = updateToc(page, { lang: 'html', title: 'In <this> page' })
  expect(updateToc(titled, { lang: 'html' })).toBe(titled)
  expect(updateToc(titled, { lang: 'html', title: '' })).toBe(updateToc(page, { lang: 'html' }))
})

test('adds IDs to a page with no markers, and inserts none', () => {
  expect(updateToc('<h2>🎉</h2>', { lang: 'html', insert: true })).toBe('<h2 id="section">🎉</h2>')
})

test('obeys DOCTOC SKIP', async () => {
  const plan = await planUpdate('<!-- DOCTOC SKIP --><h2>A</h2>', { lang: 'html' })
  expect(plan).toEqual({ splices: [], status: 'skipped' })
})

test('names the file and line of a marker that closes nothing', async () => {
  await expect(planUpdate('\n<!-- tocstop -->', { path: 'a.htm' })).rejects.toThrow(/^a\.htm:2: /)
})
