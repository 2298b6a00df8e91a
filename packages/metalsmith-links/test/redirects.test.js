import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import links from '@tocsmith/metalsmith-links'
import Metalsmith from 'metalsmith'
import { expect, onTestFinished, test } from 'vitest'

async function build(texts, redirects, options) {
  const folder = mkdtempSync(join(tmpdir(), 'tocsmith-metalsmith-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  const text = JSON.stringify({ version: 1, redirects }, null, 2)
  writeFileSync(join(folder, 'tocsmith.redirects.json'), text)
  const files = Object.entries(texts).map(([name, text]) => [name, { contents: Buffer.from(text) }])
  const built = await Metalsmith(folder).run(Object.fromEntries(files), [links(options)])
  return Object.fromEntries(Object.entries(built).map(([name, file]) => [name, `${file.contents}`]))
}

const site = {
  'index.html': '<title>A</title><a href="#old">x</a><a href="gone/#new">y</a>',
  'b.html': '<h1 id=new>B</h1>',
}
const redirects = { '/#old': '/b.html#new', '/gone/': '/b.html' }

test('applies the redirects, and counts the links that they answer as live', async () => {
  const built = await build(site, redirects)
  expect(Object.keys(built)).toEqual(['index.html', 'b.html', join('gone', 'index.html')])
  expect(built['index.html']).toMatch(/^<title>A<\/title><script data-.*"old",".\/b.html#new"/)
  expect(built[join('gone', 'index.html')]).toContain('content="0; url=../b.html"')
  expect(built['b.html']).toBe(site['b.html'])
})

test('can put the script in a file of its own', async () => {
  const built = await build(site, redirects, { script: 'go.js' })
  expect(built['index.html']).toMatch(/<script src=".\/go.js" [^>]*><\/script>/)
  expect(built['go.js']).toContain('location.replace')
})

test('fails the build for a dead target or a circle, with its line', async () => {
  await expect(build(site, { ...redirects, '/c/': '/d/' })).rejects.toThrow(
    'tocsmith.redirects.json:6:12 "/d/": the redirect from "/c/" leads nowhere',
  )
  await expect(build(site, { '/c/': '/c' })).rejects.toThrow(/redirects.json:4: .* circle/)
})
