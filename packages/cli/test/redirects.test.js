import { existsSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs'
import Ajv from 'ajv'
import { describe, expect, test } from 'vitest'
import { project } from './project.js'

const NAME = 'tocsmith.redirects.json'
const fileOf = (redirects) => `${JSON.stringify({ version: 1, redirects }, null, 2)}\n`
const page = (body) =>
  `<!doctype html>\r\n<head><meta charset=utf-8>\r\n<title>A</title>\r\n</head>\r\n${body}`
const ownScript = /<script [^>]*data-tocsmith-redirects.*?<\/script>/

describe('check --fix', () => {
  test('points links in a repository at the new place', async () => {
    const { run, read } = project({
      '.git/HEAD': '',
      'README.md':
        '[a](docs/a.md#old) [b](./docs/gone.md#new) [c](/docs/joined.md) [d](docs/a.md#all)\n',
      'docs/a.md': '# A\n\n[a](#old) [b](#first)\n',
      'docs/b.md': '# New\n\n[a](a.md#old)\n',
      [NAME]: fileOf({
        '/docs/a.md#all': '/docs/b.md',
        '/docs/a.md#first': '/docs/a.md#a',
        '/docs/a.md#old': '/docs/b.md#new',
        '/docs/gone.md': '/docs/b.md',
        '/docs/joined.md': '/docs/b.md#new',
      }),
    })
    expect((await run('audit .')).code).toBe(0)
    expect(await run('check --strict')).toMatchObject({
      code: 0,
      stdout: '',
      stderr: expect.stringContaining('--fix points 7 redirected links at the new place'),
    })
    expect((await run('check --fix')).code).toBe(0)
    expect(['README.md', 'docs/a.md', 'docs/b.md'].map(read)).toEqual([
      '[a](docs/b.md#new) [b](./docs/b.md#new) [c](/docs/b.md#new) [d](docs/b.md)\n',
      '# A\n\n[a](b.md#new) [b](#a)\n',
      '# New\n\n[a](#new)\n',
    ])
  })

  test("keeps each link's style under a generator and in HTML", async () => {
    const { run, read } = project({
      'docs/.vitepress/config.js': 'export default {}',
      'docs/index.md': '[a](/old/page#new) [b](./old/page.md) [c](old/page.html?q#x)\n',
      'docs/guide/b.md': '# New\n',
      'out/a/index.html': '<a href="../old/page/#x">a</a><a href=/old/page/>b</a>',
      'out/guide/b/index.html': '<h1 id=new>New</h1>',
      [NAME]: fileOf({ '/old/page': '/guide/b', '/old/page#x': '/guide/b#new' }),
    })
    expect((await run('check --fix docs out')).code).toBe(0)
    expect(read('docs/index.md')).toBe(
      '[a](/guide/b#new) [b](./guide/b.md) [c](guide/b.html?q#new)\n',
    )
    expect(read('out/a/index.html')).toBe('<a href="../guide/b/#new">a</a><a href=/guide/b/>b</a>')
  })

  test('can have a dead target in the baseline', async () => {
    const { run } = project({ 'a.md': '# A\n', [NAME]: fileOf({ '/b.md': '/c.md' }) })
    expect((await run('check')).stdout).toContain(`${NAME}:4:14 error the redirect from "/b.md"`)
    await run('check --baseline known.json --update-baseline')
    expect(await run('check --baseline known.json')).toMatchObject({ code: 0, stdout: '' })
  })

  test('names the line of a fault in the file', async () => {
    const { run } = project({ 'a.md': '# A\n', [NAME]: fileOf({ '/a': '/a/' }) })
    expect(await run('check')).toMatchObject({
      code: 1,
      stderr: expect.stringContaining(`${NAME}:4: the redirects go in a circle`),
    })
  })
})

describe('anchors apply', () => {
  const site = {
    'dist/a/index.html': page('<h1 id=a>A</h1><a href="/gone/#x">x</a><a href="#old">y</a>'),
    'dist/b.html': page('<h1 id=new>B</h1>'),
  }
  const entries = {
    '/a/#old': '/between/#new',
    '/between/': '/b',
    '/gone/': '/between/',
    '/gone/#x': '/a/#a',
    '/never/': null,
  }

  test.each([[''], ['--script js/go.js']])('%s can be repeated and undone', async (flags) => {
    const { run, read, at, list } = project({ ...site, [NAME]: fileOf(entries) })
    const first = await run(`anchors apply dist ${flags}`)
    expect(first.stderr).toBe(`1 page with a script, 2 stubs, ${flags ? 4 : 3} files changed\n`)
    expect(read('dist/a/index.html').replace(ownScript, '')).toBe(site['dist/a/index.html'])
    expect(read('dist/a/index.html')).toContain('["old","../b.html#new"]')
    expect(read('dist/b.html')).toBe(site['dist/b.html'])
    for (const part of [
      '<meta name="robots" content="noindex">',
      '<link rel="canonical" href="../b.html">',
      '<meta http-equiv="refresh" content="0; url=../b.html">',
    ])
      expect(read('dist/gone/index.html')).toContain(part)
    expect(await run('check dist --strict')).toMatchObject({ code: 0, stdout: '' })
    expect((await run(`anchors apply dist ${flags}`)).stderr).toContain(' 0 files changed')

    writeFileSync(at(NAME), fileOf({}))
    expect((await run(`anchors apply dist ${flags}`)).code).toBe(0)
    expect(list('dist')).toEqual(['a', 'b.html'])
    expect(read('dist/a/index.html')).toBe(site['dist/a/index.html'])
  })

  test.each([
    [
      'Shift_JIS',
      (text) => Buffer.from(`<meta charset=shift_jis>${text}\x93\xfa\x87\x90`, 'latin1'),
      'latin1',
    ],
    ['UTF-16', (text) => Buffer.from(`\ufeff${text}日`, 'utf16le'), 'utf16le'],
  ])('keeps the bytes of a page in %s', async (_, encode, reading) => {
    const before = encode('<h1 id=a>A</h1>')
    const { run, bytes } = project({ 'dist/a.html': before, [NAME]: fileOf({ '/a#é😀': '/a#a' }) })
    await run('anchors apply dist')
    const after = bytes('dist/a.html').toString(reading)
    expect(after).toContain('["\\u00e9\\ud83d\\ude00","#a"]')
    expect(Buffer.from(after.replace(ownScript, ''), reading)).toEqual(before)
    expect((await run('anchors apply dist')).stderr).toContain(' 0 files changed')
  })

  test.each([
    ['<!doctype html><p>A', '<!doctype html>@<p>A'],
    ['<html><head></head><body>A', '<html><head>@</head><body>A'],
    ['<title></head></title><!-- </head> -->A', '<title></head></title>@<!-- </head> -->A'],
    ['<meta charset=utf-8><base href=/x/><p>A', '<meta charset=utf-8>@<base href=/x/><p>A'],
    ['<p>&lt;script data-tocsmith-redirects>', '@<p>&lt;script data-tocsmith-redirects>'],
    ['A', 'A@'],
  ])('finds a place in %s', async (before, after) => {
    const { run, read } = project({ 'dist/a.html': before, [NAME]: fileOf({ '/a#x': '/a' }) })
    await run('anchors apply dist --script go.js')
    expect((await run('anchors apply dist --script go.js')).stderr).toContain(' 0 files changed')
    expect(read('dist/a.html').replace(ownScript, '@')).toBe(after)
  })

  test('names the entries that cannot act, and leaves real files alone', async () => {
    const { run, read, list } = project({
      ...site,
      'dist/c.txt': 'C',
      [NAME]: fileOf({ '/b/': '/a/', '/c.txt': '/a/', '/c.txt/d/': '/a/', '/e/': '/none/' }),
    })
    const { code, stderr } = await run('anchors apply dist')
    expect(code).toBe(1)
    expect(stderr.split('\n')).toEqual([
      `warning: ${NAME}:4: b.html is there, so it gets no stub`,
      `warning: ${NAME}:5: c.txt is there, so it gets no stub`,
      `warning: ${NAME}:6: c.txt is in the way of the stub c.txt/d/index.html`,
      `error: ${NAME}:7: the redirect from "/e/" leads nowhere: there is no file "/none/"`,
      '0 pages with a script, 0 stubs, 0 files changed, 1 error',
      '',
    ])
    expect([list('dist'), read('dist/b.html')]).toEqual([
      ['a', 'b.html', 'c.txt'],
      site['dist/b.html'],
    ])
  })

  test.each([
    ['a folder', '../other', 'dist/gone', 'a symbolic link leads out of the site'],
    ['nothing', '../other/new.html', 'dist/gone.html', 'something else has this name'],
  ])('does not write through a link to %s outside the site', async (_, target, link, reason) => {
    const redirects = fileOf({ '/a/#old': '/b', [link.slice('dist'.length)]: '/b' })
    const { run, at, list, read } = project({ ...site, 'other/x': '', [NAME]: redirects })
    symlinkSync(target, at(link))
    expect(await run('anchors apply dist')).toMatchObject({
      code: 1,
      stderr: expect.stringContaining(reason),
    })
    expect([list('other'), read('dist/a/index.html')]).toEqual([['x'], site['dist/a/index.html']])
  })

  test.each([
    ['', 'name the one folder'],
    ['none', 'none is not a folder'],
    ['docs', 'docs has no HTML'],
    ['dist --script ../go.js', 'a .js file inside the site'],
    ['dist --script app.js', 'app.js is a file of the site'],
  ])('refuses "%s"', async (words, reason) => {
    const others = { 'docs/a.md': '', 'dist/app.js': 'start()', [NAME]: fileOf(entries) }
    const { run, at } = project({ ...site, ...others })
    expect(await run(`anchors apply ${words}`)).toMatchObject({
      code: 1,
      stderr: expect.stringContaining(reason),
    })
    expect(existsSync(at('dist/gone'))).toBe(false)
  })
})

test('the schema takes a sound file, and refuses others', () => {
  const schema = readFileSync(new URL('../dist/redirects.schema.json', import.meta.url), 'utf8')
  const isValid = new Ajv().compile(JSON.parse(schema))
  const files = [
    { $schema: 'x', version: 1, redirects: { '/a/#b?': '/c/#d', '/': null } },
    { version: 2, redirects: {} },
    { version: 1, redirects: { a: '/b' } },
    { version: 1, redirects: { '/a': '//example.org/' } },
  ]
  expect(files.map((file) => isValid(file))).toEqual([true, false, false, false])
})
