import links from '@tocsmith/metalsmith-links'
import Metalsmith from 'metalsmith'
import { expect, test } from 'vitest'

function build(texts, options) {
  const files = Object.entries(texts).map(([name, text]) => [name, { contents: Buffer.from(text) }])
  return Metalsmith(import.meta.dirname).run(Object.fromEntries(files), [links(options)])
}

test('passes a build whose links work, and changes nothing', async () => {
  const site = {
    'index.html':
      '<h1>A</h1><h4>B</h4><a href="/guide/#use">x</a><img src="a.png"><a href=old>y</a>',
    'guide/index.html': '<h1 id=use>Use</h1><a href="https://example.org/">x</a>',
    'a.png': '',
    'left.md': '[not a page of the site](gone.md)',
    'package.json': '{}',
    _redirects: '/old /guide/',
  }
  const files = await build(site, true)
  expect(Object.entries(files).map(([name, file]) => [name, `${file.contents}`])).toEqual(
    Object.entries(site),
  )
})

test('fails a build with the page and the link', async () => {
  const site = {
    'a/b.html': '<a href="/c.html#us">x</a>\n<img src="d.png">',
    'c.html': '<p id=use>',
  }
  const { message } = await build(site).catch((error) => error)
  expect(message.split('\n')).toEqual([
    'the build has 2 dead links:',
    expect.stringMatching(/^ {2}a\/b.html:1:10 "\/c.html#us": "#us" is not in \/c.html/),
    '  a/b.html:2:11 "d.png": there is no file "d.png"',
  ])
})

test('takes the address of the site, and links to leave alone', async () => {
  const site = {
    'index.html': '<a href="https://example.org/docs/gone.html">x</a><script src=app.js></script>',
  }
  const siteUrl = 'https://example.org/docs/'
  await expect(build(site, { siteUrl, ignoreLinks: ['*.js'] })).rejects.toThrow(
    /a dead link:\n.*gone.html"$/,
  )
  expect(() => links({ siteurl: siteUrl })).toThrow('siteurl')
})
