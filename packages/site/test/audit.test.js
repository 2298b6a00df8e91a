import { createSuggester, readDocument, toSettings } from '@tocsmith/formats/internal'
import { leadsTo } from '../src/links/leads-to.js'
import {
  auditDocument,
  memoryWorkspace,
  rememberedTargets,
  Resolver,
  rulesOf,
  Sites,
  sourceRules,
} from '@tocsmith/site/internal'
import { describe, expect, test } from 'vitest'

const every = {
  ...Object.fromEntries(Object.keys(sourceRules).map((rule) => [rule, true])),
  'dead-link': false,
}

function resolverOf(files, settings = {}, asked = []) {
  const workspace = memoryWorkspace(Object.entries(files))
  const read = (file) => (asked.push(file), workspace.read(file))
  const sites = new Sites({ ...workspace, read })
  return new Resolver(sites, rememberedTargets(sites, settings))
}

/** Audit the first of `files`. */
async function audit(files, { switches, asked, ...options } = {}) {
  const [path] = Object.keys(files)
  const settings = toSettings(options)
  const document = await readDocument(files[path], { ...settings, path })
  return auditDocument(document, {
    isOn: rulesOf('audit', switches),
    resolver: resolverOf(files, settings, asked),
  })
}

const brief = async (...args) => (await audit(...args)).map(({ line, rule }) => `${line} ${rule}`)
const linking = (urls) => urls.map((url) => `[x](<${url}>)\n\n`).join('')

describe('headings', () => {
  test("come with their places, in order among the links' findings", async () => {
    const page = '<h1 id=a>A</h1>\n<a href="#b">x</a>\n  <h2 id=a></h2>'
    expect(await audit({ 'a.html': page })).toMatchObject([
      { rule: 'dead-fragment', line: 2, column: 10, endLine: 2, endColumn: 12 },
      { rule: 'empty-heading', line: 3, column: 3 },
      { rule: 'duplicate-id', line: 3, column: 3 },
    ])
  })

  test('count a front matter title as the h1', async () => {
    const options = { switches: every }
    expect(await brief({ 'a.md': '---\ntitle: A\n---\n\n## B\n' }, options)).toEqual([])
    expect(await brief({ 'a.md': '---\ntitle: A\n---\n\n# B\n' }, options)).toEqual([
      '5 multiple-h1',
    ])
    expect(await brief({ 'a.md': '## B\n' }, options)).toEqual([
      '1 first-heading-too-deep',
      '1 no-h1',
    ])
  })

  test('count when only left out of the list, and not when hidden or quoted', async () => {
    const markdown = '# A <!-- omit in toc -->\n\n> #### Note\n\n## B\n'
    const html = '<h1 data-toc=false>A</h1><div hidden><h4>Note</h4></div><h2>B</h2>'
    expect(await brief({ 'a.md': markdown }, { switches: every })).toEqual([])
    expect(await brief({ 'a.html': html }, { switches: every })).toEqual([])
  })

  test('are not empty when they hold a picture', async () => {
    const text =
      '# ![Logo](logo.png)\n\n## <img src=a.png>\n\n<h2>\n<img src=a.png>\n</h2>\n\n## ##\n'
    expect(await brief({ 'a.md': text })).toEqual(['9 empty-heading'])
  })
})

describe('links', () => {
  test('land on headings, duplicates, anchors and encoded names', async () => {
    const targets = '# Größe\n\n# Lap\n\n# Lap\n\n<a name="Old"></a>\n\n> # Quoted\n\n'
    const urls = [
      '#größe',
      '#gr%C3%B6%C3%9Fe',
      '#lap-1',
      '#Old',
      '#quoted',
      '#lap:~:text=x',
      '?v=1#lap',
    ]
    expect(await brief({ 'a.md': targets + linking(urls) })).toEqual([])
    expect(await brief({ 'a.md': targets + linking(['#lap-2']) })).toEqual(['11 dead-fragment'])
  })

  test('are left alone where the files cannot tell', async () => {
    const urls = [
      ...[
        '#',
        '#top',
        '#:~:text=x',
        '#/route',
        '#!route',
        '#page=2',
        '#{{ id }}',
        '{{ base }}/b.md#x',
      ],
      ...['https://example.com/b.md#x', '//example.com/b.md#x', '/b.md#x', 'mailto:a#x'],
      ...['code.js#L10', 'book.pdf#x', 'built.html#x', 'route#x', 'folder/#x'],
    ]
    expect(await brief({ 'a.md': linking(urls) })).toEqual([])
    expect(await brief({ 'a.html': '<base href="/v2/"><a href="b.html#x">x</a>' })).toEqual([])
  })

  test("follow GitHub's own fragments and its tolerance of capitals, on GitHub only", async () => {
    const files = {
      'a.md': `${linking(['#Usage', '#readme', '#L3-L5', '#user-content-usage'])}# Usage`,
    }
    expect(await brief(files)).toEqual([])
    expect(await audit(files, { switches: every })).toMatchObject([
      { rule: 'fragment-case', suggestion: 'usage' },
    ])
    expect(await audit(files, { slug: 'gitlab' })).toMatchObject([{ url: '#Usage' }])
    expect(await audit(files, { slug: 'pandoc' })).toHaveLength(4)
  })

  test('reach other files by the names that site builders give them', async () => {
    const urls = ['../b.md#b', '../b#b', '../b.html#b', '../sub/#b', '../sub#b', './#b']
    const others = { 'b.md': '# B', 'sub/README.md': '# B', 'docs/index.md': '# B' }
    expect(await brief({ 'docs/a.md': linking(urls), ...others })).toEqual([])
    const dead = await audit({ 'docs/a.md': linking(urls.map((url) => `${url}x`)), ...others })
    expect(dead.map(({ rule }) => rule)).toEqual(urls.map(() => 'dead-fragment'))
  })

  test('ask for each file once, and report one that is not there', async () => {
    const asked = []
    const files = { 'a.md': linking(['b.md#b', 'b.md#b', 'c.md#c']), 'b.md': '# B' }
    expect(await brief(files, { asked })).toEqual(['5 missing-file'])
    expect(asked).toEqual([expect.stringMatching(/b\.md$/)])
  })

  test('into other files go unchecked without a resolver', async () => {
    const document = await readDocument(linking(['b.md#x', '#x']), { lang: 'markdown' })
    expect(await auditDocument(document)).toMatchObject([{ line: 3 }])
  })

  test('do not land on an HTML heading whose ID has not been written', async () => {
    const [finding] = await audit({ 'a.html': '<h1>Use</h1><a href="#use">x</a>' })
    expect(finding.message).toContain('tocsmith write')
  })

  test('are all reported when very many are dead among very many IDs', async () => {
    const text = Array.from({ length: 20_000 }, (_, n) => `# Part ${n}\n[x](#prat-${n})\n`).join('')
    const findings = await audit({ 'a.md': text })
    expect(findings).toHaveLength(20_000)
    expect(findings[0].suggestion).toBe('part-0')
  })
})

test.each([
  ['instalation', 'installation'],
  ['install', 'installation'],
  ['getting_started', 'getting-started'],
  ['fs_fs_readfile_path', 'fsreadfilepath'],
  ['fqa', 'faq'],
  ['api-1', 'api'],
  ['licence', undefined],
  ['x', undefined],
])('suggests for %s: %s', (wrong, meant) => {
  const names = ['installation', 'getting-started', 'fsreadfilepath', 'faq', 'api', 'y']
  expect(createSuggester(names)(wrong)).toBe(meant)
})

describe('the resolver', () => {
  const files = {
    'a.html': '<a href="g.html#old">x</a><a href="g.html#gone">y</a>',
    'g.md': '# Old',
  }

  test('takes a link from HTML to the Markdown that a page is built from', async () => {
    const [finding, ...others] = await audit(files)
    expect([finding.message, others]).toEqual(['"#gone" is not in g.md', []])
  })

  test('gives an edit the same answer', async () => {
    const isEdited = leadsTo('g.md', resolverOf(files))
    const ask = (base) =>
      isEdited({ url: 'g.html#old' }, { path: 'a.html', isHtml: true, base }, 'old')
    expect([await ask(), await ask('other/'), await ask('/app/')]).toEqual([true, false, 'unknown'])
  })

  test('takes only an element for a <base>', async () => {
    const page = (base) => ({ 'a.html': `${base}<a href="b.html#x">x</a>`, 'b.html': '' })
    expect(await brief(page('<base href="/app/">'))).toEqual([])
    expect(await brief(page('<!-- <base href="/app/"> -->'))).toEqual(['1 dead-fragment'])
  })
})
