import { checkSite } from '@tocsmith/site'
import { memoryWorkspace, Sites } from '@tocsmith/site/internal'
import { describe, expect, test } from 'vitest'
import { expectVerdicts } from './check.js'

const NAME = 'tocsmith.redirects.json'
const fileOf = (redirects) => `${JSON.stringify({ version: 1, redirects }, null, 2)}\n`
const inSite = (files) => Object.entries(files).map(([name, text]) => [`/site/${name}`, text])
const sitesOf = (files, named) => new Sites(memoryWorkspace(inSite(files)), {}, named)
const open = (text) => sitesOf({ [NAME]: text }).redirectsOf('/site/a.md')
const git = { '.git/HEAD': '' }

describe('a page', () => {
  const files = {
    ...git,
    'notes/a.md': '',
    'web/mkdocs.yml': 'site_name: A',
    'web/docs/guide.md': '',
    'web/out/guide/index.html': '',
    'web/out/b.html': '',
  }

  test.each([
    ['notes/a.md', '/notes/a.md', `/site/${NAME}`],
    ['web/docs/guide.md', '/guide/', `/site/web/${NAME}`],
    ['web/out/guide/index.html', '/guide/', `/site/web/${NAME}`],
    ['web/out/b.html', '/b.html', `/site/web/${NAME}`],
  ])('%s has the address %s, and a place for its redirects', async (name, address, path) => {
    const sites = sitesOf(files, ['/site/web/out'])
    expect(await (await sites.siteOf(`/site/${name}`)).addressOf(`/site/${name}`)).toBe(address)
    expect(await sites.redirectsOf(`/site/${name}`)).toMatchObject({ path, exists: false })
  })

  test('takes the nearest file inside its repository', async () => {
    const sites = sitesOf({ [NAME]: fileOf({}), 'a/b/c.md': '', 'other/.git/HEAD': '' })
    const found = await sites.redirectsOf('/site/a/b/c.md')
    expect(found).toMatchObject({ path: `/site/${NAME}`, exists: true })
    expect(await sites.redirectsOf('/site/d.md')).toBe(found)
    expect((await sites.redirectsOf('/site/other/e.md')).exists).toBe(false)
  })
})

describe('the file', () => {
  test('knows an address in each of its spellings', async () => {
    const file = await open(fileOf({ '/caf%C3%A9/#th%C3%A9': null, '/b.html': '/c/' }))
    const asked = ['/café.html#thé', '/b/index.html', '/café/', '/b/#x']
    expect(asked.map((each) => file.has(each))).toEqual([true, true, false, false])
  })

  test('is written sorted, with its comments, indent and line ends', async () => {
    const lines = (...rows) =>
      ['{', '\t"$schema": "x",', '\t"version": 1,', '\t"redirects": {', ...rows, '\t}', '}'].join(
        '\r\n',
      )
    const text = lines('\t\t// Since 2.0', '\t\t"/z/": "/y/", // see the blog', '\t\t"/m/": null,')
    const file = await open(text)
    expect(file.text()).toBe(text)
    file.record('/a/#b', '/c/#d')
    file.forget('/m')
    expect(file.text()).toBe(
      lines('\t\t"/a/#b": "/c/#d",', '\t\t// Since 2.0', '\t\t"/z/": "/y/" // see the blog'),
    )
  })

  test.each([
    ['an anchor', { '/a#x': '/b#y' }, ['/b#y', '/c#z'], { '/a#x': '/c#z', '/b#y': '/c#z' }],
    [
      'a page',
      { '/a#x': '/b#y', '/o': '/b' },
      ['/b', '/c'],
      { '/a#x': '/c#y', '/b': '/c', '/o': '/c' },
    ],
    ['a removal', { '/a#x': '/b#y' }, ['/b#y', null], { '/a#x': null, '/b#y': null }],
    ['a move back', { '/a#x': '/b#y' }, ['/b#y', '/a#x'], { '/b#y': '/a#x' }],
    ['a page that comes back', { '/a': '/b' }, ['/b#x', '/a#x'], { '/b#x': '/a#x' }],
    ['no move', {}, ['/a.html', '/a/'], {}],
  ])('repoints and drops entries as it records %s', async (_, before, move, after) => {
    const file = await open(fileOf(before))
    file.record(...move)
    expect(file.text()).toBe(fileOf(after))
  })

  test.each([
    ['', 1, 'not valid JSON: value expected'],
    ['{\n"version": 1\n"redirects": {}}', 3, 'not valid JSON: comma expected'],
    ['[]', 1, 'must hold an object'],
    ['{"redirects": {}}', 1, '"version" is missing'],
    ['{"more": 1,\n"version": 2}', 2, 'version 2 of the format, and this tocsmith reads version 1'],
    ['{"version": 1,\n"redirect": {}}', 2, 'unknown key "redirect"'],
    [fileOf([]), 3, '"redirects" must be an object'],
    [fileOf({ '/a': '/b', 'c/': '/d' }), 5, '"c/" must start with "/"'],
    [fileOf({ '/a': 'https://example.org/' }), 4, 'a redirect stays on its site'],
    [fileOf({ '/a': '//example.org/' }), 4, 'a redirect stays on its site'],
    [fileOf({ '/%2e%2e/a': '/b' }), 4, 'a "." or ".."'],
    [fileOf({ '/a?b': '/b' }), 4, 'has a query'],
    [fileOf({ '/a': false }), 4, 'must be an address, or null'],
    [fileOf({ '/a/': '/b', '/a.html': '/c' }), 5, 'already has an entry, on line 4'],
    [fileOf({ '/o': '/a', '/a': '/b', '/b/': '/a.html' }), 5, 'circle: "/a" -> "/b/" -> "/a"'],
    [fileOf({ '/a': '/b', '/b#x': '/a#x' }), 5, 'circle'],
  ])('refuses %j', async (text, line, reason) => {
    await expect(open(text)).rejects.toMatchObject({
      file: expect.stringContaining(NAME),
      line,
      reason: expect.stringContaining(reason),
    })
  })
})

describe('a link that a redirect answers', () => {
  const redirects = fileOf({
    '/a/#moved': '/b/#new',
    '/a/#twice': '/a/#moved',
    '/a/#dropped': null,
    '/a/#broken': '/b/#none',
    '/gone/': '/b/',
    '/gone/#own': '/a/#kept',
    '/logo.png': '/b/',
  })
  const expected = {
    '/a/#moved': 'live',
    '/a/#twice': 'live',
    '/gone/': 'live',
    '/gone/#new': 'live',
    '/gone/#own': 'live',
    '/a/#kept': 'live',
    '/a/#new': 'dead-fragment',
    '/a/#dropped': 'dead-fragment',
    '/a/#broken': 'dead-fragment',
    '/gone/#none': 'missing-file',
  }

  test('is live in a built site', () => {
    const pages = { 'a/index.html': '<p id=kept>', 'b/index.html': '<p id=new>' }
    return expectVerdicts({ 'index.html': '', ...pages, [NAME]: redirects }, expected)
  })

  test('is live under a generator', () => {
    const site = { 'docs/index.md': '', 'docs/a.md': '# Kept', 'docs/b.md': '# New' }
    return expectVerdicts(
      { ...site, 'mkdocs.yml': 'site_name: A', [NAME]: redirects },
      { ...expected, 'a.md#moved': 'live', 'gone.md#own': 'live' },
    )
  })

  test('is live in a repository', () => {
    const file = fileOf({ '/a.md#old': '/b.md#new', '/gone.md': '/b.md', '/bare/': '/b/' })
    return expectVerdicts(
      { 'README.md': '', ...git, 'a.md': '', 'b.md': '# New', [NAME]: file },
      { 'a.md#old': 'live', 'gone#new': 'live', 'bare.md': 'live', 'a.md#new': 'dead-fragment' },
    )
  })

  test('is dead if it is a picture', async () => {
    const files = { 'index.html': '<img src=a.png>', [NAME]: fileOf({ '/a.png': '/' }) }
    const { findings } = await checkSite('/site', { files: Object.fromEntries(inSite(files)) })
    expect(findings.map(({ url }) => url)).toEqual(['a.png'])
  })
})

test('a dead target is a finding at its line, once for a chain', async () => {
  const files = {
    ...git,
    'dist/a.html': '<h1 id=install>A</h1>',
    [NAME]: fileOf({
      '/a#first': '/a#second',
      '/a#second': '/a#instal',
      '/b': '/c',
      '/d': '/a',
      '/e#x': '/d#none',
      '/notes.md': '/README.md',
    }),
  }
  const { findings } = await checkSite('/site/dist', { files: Object.fromEntries(inSite(files)) })
  expect(findings.map(({ path, line, rule, url }) => [path, line, rule, url])).toEqual([
    [`/site/${NAME}`, 5, 'dead-fragment', '/a#instal'],
    [`/site/${NAME}`, 6, 'dead-link', '/c'],
    [`/site/${NAME}`, 8, 'dead-fragment', '/d#none'],
  ])
  expect(findings[0].message).toBe(
    'the redirect from "/a#second" leads nowhere: "#instal" is not in /a; did you mean "#install"?',
  )
})
