import { readFileSync } from 'node:fs'
import { outline } from '@tocsmith/formats'
import { readDocument, toSettings } from '@tocsmith/formats/internal'
import { describe, expect, test } from 'vitest'

const cases = JSON.parse(readFileSync(new URL('fixtures/markdown/outlines.json', import.meta.url)))

const flatten = (entries, depth = 1) =>
  entries.flatMap((entry) => [{ ...entry, depth }, ...flatten(entry.children, depth + 1)])
const entriesOf = async (source, options) =>
  flatten(await outline(source, { lang: 'markdown', ...options }))
const linksOf = async (source, options) =>
  (await entriesOf(source, options)).map(({ text, id }) => `${text}#${id}`)
const documentOf = (source, options) =>
  readDocument(source, toSettings({ lang: 'markdown', ...options }))

test.each(cases)('outlines $name', async ({ input, entries }) => {
  expect((await entriesOf(input)).map(({ line, depth, text }) => [line, depth, text])).toEqual(
    entries,
  )
})

test('gives each entry its place and its rich label', async () => {
  const source = '# A `b`\n\ntext\n\n <!-- x -->\n  *C* <kbd>d</kbd>\n---\n> # Quoted\nend\n'
  expect(await outline(source, { path: 'README.MD' })).toEqual([
    {
      ...{ level: 1, text: 'A b', id: 'a-b', line: 1, column: 1, endLine: 9 },
      content: ['A ', { tag: 'code', children: ['b'] }],
      children: [
        {
          ...{ level: 2, text: 'C d', id: 'c-d', line: 6, column: 3, endLine: 9, children: [] },
          content: [{ tag: 'em', children: ['C'] }, ' ', { tag: 'kbd', children: ['d'] }],
        },
      ],
    },
  ])
})

test.each([
  ['# a  `b`\tc', 'a b c#a--bc'],
  ['# [![CI](b.svg)](ci) Name', 'Name#-name'],
  ['# ![Logo](a.png)', 'Logo#'],
  ['# a<br>b', 'a b#ab'],
  ['a\nb\n=', 'a b#ab'],
  ['# Caf&eacute; &amp; &nope;', 'Café & &nope;#café--nope'],
  ['# The <title> tag', 'The <title> tag#the-title-tag'],
  ['# The <template> tag', 'The tag#the--tag'],
  ['# Title [¶](#title)', 'Title#title-'],
  ['<a name="a"></a>\n\n# A', 'A#a'],
  ['[^a]: x[^c]\n[^b]: y\n[^c]: z\n\nw[^b] `[^c]`\n# T[^a]', 'T#t2'],
  ['# A {#b}', 'A {#b}#a-b'],
])('reads %j as GitHub does', async (source, link) => expect(await linksOf(source)).toEqual([link]))

describe('raw headings', () => {
  test.each([
    ['<h1 align="center" id="own">\n  A &amp; <b>B</b>\n</h1>', ['A & B#--a--b']],
    ['<details><summary><H2>A</H2></summary>\n\n## A', ['A#a', 'A#a-1']],
    ['<a name="x"></a><h2>A *b*</h2>', ['A b#a-b']],
    ['<h1>\n\n**A**\n\n</h1>', ['A#a']],
    ['> <h2>\n> A\n> </h2>\n\n# A', ['A#a-1']],
    ['<!-- <h2>A</h2> -->\n\n`<h2>B</h2>`\n\n    <h2>C</h2>\n\nUse <h2> here.', []],
  ])('in %j are %j', async (source, links) => expect(await linksOf(source)).toEqual(links))

  test.each([{ slug: 'mkdocs' }, { lang: 'mdx' }])(
    'need an ID of their own under %j',
    async (options) => {
      expect(await linksOf('<h2>A</h2>\n\n<h2 id="x">B</h2>\n\n## A', options)).toEqual([
        'B#x',
        'A#a',
      ])
    },
  )
})

test.each([
  ['# A {#B_c_}', { headingIds: true }, 'A#B_c_'],
  ['# *A* {: #b .c d="e f" } ##', { slug: 'mkdocs' }, 'A#b'],
  ['# A {.unnumbered}', { slug: 'pandoc' }, 'A#a'],
  ['# A {#b}', { slug: 'pandoc', headingIds: false }, 'A {#b}#a-b'],
  ['# A \\{#b}', { headingIds: true }, 'A {#b}#a-b'],
  ['# A `{#b}`', { headingIds: true }, 'A {#b}#a-b'],
  ['# A {b c}', { slug: 'vitepress' }, 'A#a'],
  ['# A {#b}', { headingIds: true, lang: 'mdx' }, 'A#b'],
  ['# A \\{#b\\}', { headingIds: true, lang: 'mdx' }, 'A#b'],
  ['# A {/* #b */}', { headingIds: true, lang: 'mdx' }, 'A#b'],
])('reads the ID of %j under %j', async (source, options, link) => {
  expect(await linksOf(source, options)).toEqual([link])
})

test.each([
  '# A<!-- omit in toc -->',
  '<!-- Omit from TOC -->\n# A',
  '<!-- omit in toc -->\n\nA\n=',
  '<!-- omit in toc -->\n<h1>A</h1>',
  '<div>\n<!-- omit in toc -->\n<h1>A</h1>',
])('leaves out %j, which still takes its slug', async (source) => {
  expect(await linksOf(`${source}\n\n# A`)).toEqual(['A#a-1'])
})

test('ends a section above the omit comment of the next', async () => {
  expect(await entriesOf('# A\n\n<!-- omit in toc -->\n# B\n')).toMatchObject([{ endLine: 2 }])
})

test('lists the headings of the containers that `parents` names', async () => {
  const source = '# A\n> # B\n- # C\n- > # D'
  expect(await linksOf(source, { parents: ['root', 'blockquote'] })).toEqual(['A#a', 'B#b', 'D#d'])
  expect(await linksOf(source, { parents: 'listItem' })).toEqual(['C#c'])
  await expect(linksOf(source, { parents: ['quote'] })).rejects.toThrow('option "parents" must be')
})

test.each([
  ['---\ntitle: A\n---', true],
  ['---\r\n"title":\r\n  A\r\n...\r\n', true],
  ['+++\ntitle = "A"\n+++', true],
  ['+++\n[menu]\ntitle = "A"\n+++', false],
  ['---\nseo:\n  title: A\ntitle: ""\n---', false],
  ['---\ntitle: A\n', false],
])('knows whether %j has a title', async (source, titled) => {
  expect((await documentOf(source)).titled).toBe(titled)
})

test('reads MDX without its JavaScript, and with no indented code', async () => {
  const source = [
    'export const a = `\n\n# No\n\n`\n',
    "export const B = () => (\n  <p>don't</p>\n\n)\n",
    '<Tabs a={`\n# No\n`}>\n    ## In <Badge n={1 > 0} /> {a}\n</Tabs>',
    '{/* omit in toc */}\n## Left out',
    '## Unclosed {',
  ].join('\n')
  expect(await linksOf(source, { lang: 'mdx' })).toEqual(['In#in--', 'Unclosed {#unclosed-'])
})

test('gives the offsets that rewriting a heading takes', async () => {
  const source = '> ## A *b* {#c} <!-- d --> ##\r\n\n[x]: y\nE\nf  \n---\n<p><h3 id=g>H</h3></p>'
  const { headings } = await documentOf(source, { headingIds: true })
  expect(
    headings.map(({ syntax, start, end, titleStart, titleEnd }) => [
      syntax,
      source.slice(start, end),
      source.slice(titleStart, titleEnd),
    ]),
  ).toEqual([
    ['atx', '## A *b* {#c} <!-- d --> ##', 'A *b*'],
    ['setext', 'E\nf  \n---', 'E\nf'],
    ['html', '<h3 id=g>H</h3>', 'H'],
  ])
})

describe('references', () => {
  async function referencesOf(source, options) {
    const document = await documentOf(source, options)
    const { links, anchors } = await document.format.references(document)
    return { links: links.map(({ url, start, end }) => [url, source.slice(start, end)]), anchors }
  }

  test('finds each link where it is written', async () => {
    const source = [
      '# [a](#a\\_b) [r] [b](b.md) ![c](#img) `[no](#code)`',
      '> [b](\r\n> <c d.md#e&eacute;> "t") <a\n> href=\'#f%20g\'>c</a>',
      '| `x | [d](#h) ` |\n|-|-|',
      '<div><a HREF=#i>e</a><!-- <a href="#no"> --></div>',
      '- [r]:\n  #j',
      '<https://a.example/#k> https://a.example/#l.',
    ].join('\n\n')
    expect((await referencesOf(source)).links).toEqual([
      ['#a_b', '#a\\_b'],
      ['b.md', 'b.md'],
      ['#img', '#img'],
      ['c d.md#eé', 'c d.md#e&eacute;'],
      ...['#f%20g', '#h', '#i', '#j', 'https://a.example/#k', 'https://a.example/#l'].map((url) => [
        url,
        url,
      ]),
    ])
  })

  test('finds the anchors of raw HTML, footnotes and attribute lists', async () => {
    const source =
      '<p id=a name=no>\n\n<a name="b"></a> [x]{#c} `{#no}`[^N]\n\n```{#d .js}\n```\n[^n]: N'
    const { anchors } = await referencesOf(source, { headingIds: true })
    expect(anchors).toEqual(
      expect.arrayContaining(['a', 'b', 'c', 'd', 'user-content-fn-n', 'fnref:n']),
    )
    expect(anchors).not.toContain('no')
    expect((await referencesOf(source)).anchors).not.toContain('c')
  })
})
