import { addIds } from '@tocsmith/html'
import doctoc from '@tocsmith/metalsmith-doctoc'
import fc from 'fast-check'
import { describe, expect, test, vi } from 'vitest'
import { runFiles, runPage } from './run.js'

const heading = '<h2>A</h2>'
const done = '<h2 id="a">A</h2>'
const changed = (files) =>
  Object.keys(files).filter((name) => String(files[name].contents) === done)

describe('which files', () => {
  test('reads only the flagged ones', async () => {
    const files = await runFiles(
      {
        'yes.html': { contents: heading, doctoc: true },
        'yes.njk': { contents: heading, doctoc: true },
        'no.html': { contents: heading, doctoc: false },
        'empty.html': { contents: heading, doctoc: null },
        'plain.html': heading,
      },
      doctoc(),
    )
    expect(changed(files)).toEqual(['yes.html', 'yes.njk'])
    expect(files['no.html'].doctoc).toBeUndefined()
    expect(files['plain.html']).not.toHaveProperty('doctoc')
  })

  test.each([
    [undefined, ['a.html', 'docs/B.HTM', 'docs/c.xhtml']],
    ['docs/**', ['docs/B.HTM', 'docs/c.xhtml']],
    [['**/*.{php,html}', '!a.*'], ['docs/d.php']],
  ])('takes scripts under ignoreFlag only if the filter %j names them', async (filter, names) => {
    const all = ['a.html', 'docs/B.HTM', 'docs/c.xhtml', 'docs/d.php', 'docs/e.js']
    const files = Object.fromEntries(all.map((name) => [name, { contents: heading }]))
    files['a.html'].doctoc = false
    expect(changed(await runFiles(files, doctoc({ ignoreFlag: true, filter })))).toEqual(names)
  })

  test('leaves a binary file alone, flagged or not', async () => {
    const contents = Buffer.from(`\x89PNG\0\0\0\r${heading}`, 'latin1')
    const files = await runFiles({ 'a.html': { contents, doctoc: true } }, doctoc())
    expect(files['a.html']).toEqual({ contents, doctoc: true })
  })

  test('takes other names for the flag and the tree', async () => {
    const plugin = doctoc({ doctocFlag: 'toc', doctocTree: 'menu' })
    const files = await runFiles({ 'a.html': { contents: heading, toc: true } }, plugin)
    expect(files['a.html']).toMatchObject({ toc: true, menu: { level: 0 } })
  })

  test('starts each file and each build with no IDs taken', async () => {
    const plugin = doctoc({ ignoreFlag: true })
    for (let build = 0; build < 2; build++) {
      const files = await runFiles({ 'a.html': heading, 'b.html': heading }, plugin)
      expect(changed(files)).toEqual(['a.html', 'b.html'])
    }
  })
})

describe('the contents', () => {
  test('fills the marker, and a second pass changes nothing', async () => {
    const page = { contents: `<!-- toc -->\r\n${heading}<h3>B</h3>`, doctoc: { options: 'h2-2' } }
    const once = (await runFiles({ page }, doctoc())).page
    expect(String(once.contents)).toBe(
      '<!-- toc --><nav class="toc" aria-label="Table of contents"><ul><li><a href="#a">A</a>' +
        `</li></ul></nav><!-- tocstop -->\r\n${done}<h3>B</h3>`,
    )
    expect((await runFiles({ page }, doctoc(), doctoc())).page).toEqual(once)
  })

  test('fills each marker by its own options, and keeps the whole tree', async () => {
    const page =
      '<!-- toc max-depth=2 ordered --><h2>A</h2><!-- toc section --><h3>B</h3><h2>C</h2>'
    const { html, ids } = await runPage(page)
    const navs = html.match(/<nav.*?<\/nav>/g).map((each) => each.match(/<[uo]l>|#\w/g).join(''))
    expect(navs).toEqual(['<ol>#a#c', '<ul>#b'])
    expect(ids).toEqual(['a', 'b', 'c'])
  })

  test('gives the IDs and the text that addIds gives', async () => {
    const piece = fc.constantFrom(
      ...['<h1>', '<H2 class=x>', '<h3 id=a>', '</h1>', '</h2>', '<p id="a-1">', '<section id=s>'],
      ...['A', 'Größe', ' ', '\r\n', '&amp;', '!', '<em>', '<!--', '-->', '語'.repeat(300)],
    )
    await fc.assert(
      fc.asyncProperty(fc.array(piece, { maxLength: 30, size: 'max' }), async (pieces) => {
        const { html, tree } = await runPage(pieces.join(''))
        const expected = addIds(pieces.join(''))
        const fromNode = ({ heading, children }) => [heading.id, children.map(fromNode)]
        const fromEntry = ({ id, children }) => [id, children.map(fromEntry)]
        expect(html).toBe(expected.html)
        expect(tree.children.map(fromNode)).toEqual(expected.toc.map(fromEntry))
      }),
    )
  })

  test.each([
    ['a byte order mark', (text) => Buffer.from(`\ufeff${text}`)],
    ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['a declared code page', (text) => Buffer.from(`<meta charset=latin1>${text}`, 'latin1')],
    ['an undeclared code page', (text) => Buffer.from(text, 'latin1')],
  ])('keeps %s', async (_, save) => {
    const { page } = await runFiles(
      { page: { contents: save('<h2>Café</h2>'), doctoc: true } },
      doctoc(),
    )
    expect(page.contents).toEqual(save('<h2 id="café">Café</h2>'))
    expect(page.doctoc.children[0].heading.title).toBe('Café')
  })

  test('reads the encoding that it is told', async () => {
    const { ids } = await runPage(Buffer.from('<h2>\xff</h2>', 'latin1'), { encoding: 'cp1251' })
    expect(ids).toEqual(['я'])
  })

  test('keeps a string a string', async () => {
    const toText = (files) => void (files['a.html'].contents = heading)
    const files = await runFiles({ 'a.html': '' }, toText, doctoc({ ignoreFlag: true }))
    expect(files['a.html'].contents).toBe(done)
  })

  test('leaves a heading that a template fills in, and says so', async () => {
    const emitWarning = vi.spyOn(process, 'emitWarning').mockImplementation(() => {})
    const { html, ids } = await runPage(`<h1>{{ title }}</h1>${heading}`)
    const lines = emitWarning.mock.calls.map(([message]) => message)
    emitWarning.mockRestore()
    expect({ html, ids }).toEqual({ html: `<h1>{{ title }}</h1>${done}`, ids: ['a'] })
    expect(lines).toEqual([expect.stringMatching(/^page.html: line 1: the template fills in/)])
  })

  test('warns of a guessed encoding and of Markdown, with no DEBUG set', async () => {
    const emitWarning = vi.spyOn(process, 'emitWarning').mockImplementation(() => {})
    await runFiles({ 'a.md': { contents: Buffer.of(0xe9), doctoc: true } }, doctoc())
    const lines = emitWarning.mock.calls.map(([message]) => message)
    emitWarning.mockRestore()
    expect(lines.join('\n')).toMatch(/^a.md: .*the Markdown plugin\na.md: .*the option "encoding"/)
  })
})

describe('the tree', () => {
  const page = '<h1>A</h1><h3>B</h3><h2 id="x">C</h2><h4>D</h4><h1>E</h1>'

  test('is JSON of headings, levels and children', async () => {
    const node = (title, rank, level, children = [], id = title.toLowerCase()) => ({
      heading: { tag: `h${rank}`, id, title, level: rank },
      level,
      children,
    })
    expect(JSON.parse(JSON.stringify((await runPage(page)).tree))).toEqual({
      level: 0,
      children: [
        node('A', 1, 1, [node('B', 3, 2), node('C', 2, 2, [node('D', 4, 3)], 'x')]),
        node('E', 1, 1),
      ],
    })
  })

  test('links each node to its root, parent, siblings and descendants', async () => {
    const { tree } = await runPage(page)
    const name = (node) => (node ? (node.heading?.title ?? '/') : '-')
    const links = [tree, ...tree.childrenAll].map((node) =>
      [node, node.root, node.parent, node.previous, node.next, ...node.childrenAll]
        .map(name)
        .join(''),
    )
    expect(links).toEqual(['//---ABCDE', 'A//-EBCD', 'B/A-C', 'C/AB-D', 'D/C--', 'E//A-'])
  })

  test('prints as an escaped list, and as nothing without headings', async () => {
    const { tree } = await runPage("<h2 id='\"'><code>&lt;b&gt;</code> &amp; <a href=x>c</a></h2>")
    expect(`${tree}`).toContain('<a href="#%22"><code>&lt;b&gt;</code> &amp; c</a>')
    expect(tree.children[0].heading.title).toBe('<b> & c')
    expect(String((await runPage('<p>Text</p>')).tree)).toBe('')
  })

  test('prints with the options of the list', async () => {
    const options = { ordered: true, numbered: true, title: 'Here', classNames: { nav: 'side' } }
    expect(String((await runPage(heading, options)).tree)).toBe(
      '<nav class="side" aria-label="Here"><p class="toc-title">Here</p>' +
        '<ol><li><a href="#a"><span class="toc-number">1</span> A</a></li></ol></nav>',
    )
  })

  test('holds 100,000 equal titles', async () => {
    const { ids } = await runPage(heading.repeat(100_000))
    expect([ids.length, ids.at(-1)]).toEqual([100_000, 'a-99999'])
  })
})

describe('errors', () => {
  test.each([
    [{ maxdepth: 2 }, /unknown option "maxdepth"/],
    [{ slug: 'gitbook' }, /"slug" must be "github" or/],
    [{ hRange: 'h4-2' }, /"hRange" must be a rising range/],
    [{ hMin: 7 }, /"hMin" must be a whole number from 1 to 6/],
    [{ hSelector: 'div' }, /"hSelector" must be a list of tags/],
    [{ prefix: 'a', idPrefix: 'b' }, /"prefix" repeats idPrefix/],
    [{ jsdomOptions: { contentType: 'text/plain' } }, /"jsdomOptions.contentType" must be/],
    [{ jsdomOptions: { contenttype: 'text/xml' } }, /unknown option "jsdomOptions.contenttype"/],
    [{ filter: [1] }, /"filter" must be a glob/],
    [{ doctocTree: 'contents' }, /"doctocTree" must be/],
    [{ default: 'nope' }, /"default" names no configuration: "nope"; allowed: default/],
    [{ plugins: { a: 1 } }, /"plugins.a" must be/],
    [{ plugins: { a: { options: { hMax: 0 } } } }, /"plugins.a.options.hMax" must be/],
    [{ plugins: { a: 'nope' } }, /"nope"; set "enableRequire"/],
    [{ plugins: { a: class {} } }, /"plugins.a" needs a method run/],
    ['2-3', /options as a string must be/],
    [[], /options must be an object/],
  ])('refuses the options %j at once', (options, message) => {
    expect(() => doctoc(options)).toThrow(message)
  })

  test.each([
    [heading, 3, /^page.html: "doctoc" must be true, false/],
    [heading, 'nope', /^page.html: "doctoc" names no configuration: "nope"/],
    [heading, 'constructor', /^page.html: "doctoc" names no configuration/],
    [heading, { maxDepth: 2 }, /^page.html: unknown option "doctoc.maxDepth"/],
    [heading, { options: { hMin: 0 } }, /^page.html: option "doctoc.options.hMin"/],
    [heading, { options: { root: '[' } }, /^page.html: option "root" is not a CSS selector/],
    [heading, { options: { encoding: 'nope' } }, /^page.html: unknown encoding "nope"/],
    [heading, { options: { slugFunc: () => 1 } }, /^page.html: option "slug" must return a/],
    ['\n<!-- tocstop -->', true, /^page.html:2: /],
  ])('names the file of %j with the flag %j', async (contents, flag, message) => {
    await expect(runPage(contents, undefined, flag)).rejects.toMatchObject({
      name: 'TocsmithError',
      file: 'page.html',
      message: expect.stringMatching(message),
    })
  })
})

test('a layout prints nothing for a page that says `doctoc: false`', async () => {
  const files = await runFiles({ 'a.html': { contents: '<h2>A</h2>', doctoc: false } }, doctoc())
  expect(files['a.html'].doctoc).toBeUndefined()
  expect(String(files['a.html'].contents)).toBe('<h2>A</h2>')
})

test.each([
  { root: 'a[' },
  { selector: ':what' },
  { plugins: { own: { options: { hContext: 'a[' } } } },
])('refuses the selector of %j before any file is read', (options) =>
  expect(() => doctoc(options)).toThrow('is not a CSS selector'),
)
