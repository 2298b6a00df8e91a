import { checkSite } from '@tocsmith/site'
import { expect, test } from 'vitest'
import { expectVerdicts } from './check.js'

const site = {
  'guide/a.html': '<h1 id=own>A</h1>',
  'index.html': '<h1 id=home>Home</h1><a name=old></a><p id="caf%C3%A9"><p id="größe">',
  'guide/index.html': '<h1 id=guide>Guide</h1>',
  'v1.2.html': '<h1 id=v>V</h1>',
  'a b/100%.html': '',
  'book.pdf': '',
  'pictures/a.png': '',
}

test('links resolve as in a browser, on a static host', () =>
  expectVerdicts(site, {
    ...{ '': 'live', '#': 'live', '#own': 'live', '#Own': 'dead-fragment', '#TOP': 'live' },
    ...{ '/': 'live', '/#home': 'live', '../#old': 'live', '../../../#home': 'live' },
    ...{ './#guide': 'live', '/guide#guide': 'live', '/guide/?q=1#gone': 'dead-fragment' },
    ...{ '/v1.2#v': 'live', '/v1.2.html/': 'dead-link', '..\\v1.2.html#v': 'live' },
    ...{ '/#café': 'live', '/#gr%C3%B6%C3%9Fe': 'live', '/a%20b/100%25.html': 'live' },
    ...{ ' /index.html ': 'live', '/Index.html': 'dead-link', '/Guide/#guide': 'missing-file' },
    ...{ '/pictures/': 'dead-link', '/book.pdf': 'live', '/gone.pdf#page=2': 'missing-file' },
    '/book.pdf#page=2': 'a fragment of a file that is no page',
    '#/route': 'a fragment for a script',
    ...{ '//example.org/': 'another host', 'mailto:a@example.org': 'another host' },
  }))

test('pictures, scripts, styles and media are links too', async () => {
  const page = `<link rel=stylesheet href=a.css><script src=b.js></script>
    <img src=there.png srcset="c.png 1x, there.png 2x, d,e.png 3x">
    <video poster=f.png><source src=g.mp4><track src=h.vtt></video><iframe src=i.html></iframe>`
  const { findings, checked } = await checkSite('s', {
    files: { 's/index.html': page, 's/there.png': '' },
  })
  expect(findings.map(({ url }) => url).join(' ')).toBe(
    'a.css b.js c.png d,e.png f.png g.mp4 h.vtt i.html',
  )
  expect(checked).toBe(10)
})

test('a link to the Markdown of a page is told the name of the built page', async () => {
  const page = '<a href="b/tea.md#x"></a><a href="/b/tea.mdx"></a><a href="tea.md"></a>'
  const files = { 's/index.html': page, 's/b/tea.html': '' }
  const { findings } = await checkSite('s', { files })
  expect(findings.map(({ message }) => message)).toEqual([
    'there is no file "b/tea.md"; did you mean "b/tea.html"?',
    'there is no file "/b/tea.mdx"; did you mean "/b/tea.html"?',
    'there is no file "tea.md"',
  ])
})

test('a <base> moves every link, even a bare fragment', () =>
  expectVerdicts(
    { ...site, 'guide/a.html': '<base href="/"><h1 id=own>A</h1>' },
    { '#home': 'live', '#own': 'dead-fragment', 'guide/a.html#own': 'live', 'a.html': 'dead-link' },
  ))

test('a fragment follows a page that only redirects, and the rules of _redirects', () =>
  expectVerdicts(
    {
      ...site,
      'moved.html': '<meta http-equiv=refresh content="0; url=guide/">',
      'round.html': '<meta http-equiv=refresh content="0; url=round.html">',
      _redirects:
        '# old\n/docs/* /guide/:splat 301\n/out https://example.org\n/loop /loop\n/* /404.html 404',
    },
    {
      ...{ '/moved#guide': 'live', '/moved#gone': 'dead-fragment', '/round#x': 'dead-fragment' },
      ...{ '/docs/a.html#own': 'live', '/docs/b.html': 'dead-link', '/out': 'another host' },
      ...{ '/loop': 'dead-link', '/other': 'dead-link' },
    },
  ))

test("the site's address makes absolute links internal, and its path is the base", () =>
  expectVerdicts(
    site,
    {
      ...{ 'https://example.org/docs/#home': 'live', 'https://example.org/docs/gone': 'dead-link' },
      ...{ '/docs': 'live', '/docs/guide/': 'live', '/guide/': 'dead-link' },
      ...{ '/blog/': 'outside the site', 'https://example.com/docs/gone': 'another host' },
    },
    { siteUrl: 'https://example.org/docs' },
  ))

test('a base path that is not given is worked out, and named once', async () => {
  const page = ['a.html', 'b.html', 'gone.html']
    .map((name) => `<a href="/my/docs/${name}">x</a>`)
    .join('')
  const files = { 's/index.html': page, 's/a.html': page, 's/b.html': '' }
  const { findings, notes } = await checkSite('s', { files })
  expect(findings.map(({ url }) => url)).toEqual(['/my/docs/gone.html', '/my/docs/gone.html'])
  expect(notes).toEqual([expect.stringContaining('/my/docs/')])
})

test("HTML among a project's sources may link to what a bundler makes", () =>
  expectVerdicts(
    { 'src/index.html': '', 'package.json': '{}' },
    {
      '/app.js': 'from a root that is not known',
      'app.js': 'a file that a build may make',
      '#x': 'dead-fragment',
    },
  ))

test.each([
  [[42], {}, 'takes the path'],
  ['s', { site: 'hugoo' }, 'did you mean "hugo"'],
  ['s', { siteUrl: 'example.org' }, 'siteUrl'],
  ['gone.html', { files: {} }, 'gone.html'],
])('checkSite(%j, %j) is refused', (paths, options, reason) =>
  expect(checkSite(paths, options)).rejects.toThrow(reason),
)
