import { createIdScope, renderHtml } from '@tocsmith/core'
import { updateToc } from '@tocsmith/formats'
import markdownItToc from '@tocsmith/markdown-it-toc'
import markdownIt from 'markdown-it'
import markdownIt13 from 'markdown-it-13'
import markdownIt15 from 'markdown-it-15'
import attrs from 'markdown-it-attrs'
import footnote from 'markdown-it-footnote'
import { describe, expect, test } from 'vitest'
import { idsIn, linksIn, render } from './render.js'

const ids = (...args) => idsIn(render(...args).html)
const links = (...args) => linksIn(render(...args).html)
const nav = (items) => `<nav class="toc" aria-label="Table of contents"><ul>${items}</ul></nav>\n`
const tea = { list: nav('<li><a href="#tea">Tea</a></li>'), heading: '<h2 id="tea">Tea</h2>\n' }

test.each([
  [13, markdownIt13],
  [14, markdownIt],
  [15, markdownIt15],
])('markdown-it %i gets IDs, the list and the outline', (_, create) => {
  const md = create().use(markdownItToc)
  const env = {}
  expect(md.render('[[toc]]\n\n## T&#101;a', env)).toBe(tea.list + tea.heading)
  md.renderInline('A caption', env)
  expect(env.toc).toEqual([{ level: 2, text: 'Tea', id: 'tea', children: [] }])
  expect(md.parse('## Tea')[0].attrGet('id')).toBe('tea')
})

describe('IDs', () => {
  test.each([
    ['## Lap\n## Lap\n## Lap 1\n## 🎉', ['lap', 'lap-1', 'lap-1-1', 'section']],
    ['## Box\n\n<div\nid="box"></div>', ['box-1']],
    ['## Box\n\nA <a name="box"></a> box', ['box-1']],
    ['<h1 align="center">Tea</h1>\n\n## Tea', ['tea-1']],
    ['## Box\n\n```html\n<div id="box">\n```', ['box']],
    ['Green\ntea\n---', ['green-tea']],
    ['## Yield[^a]\n## fn1\n\n[^a]: Note', ['yield', 'fn1-1']],
  ])('%j gets %j', (markdown, expected) => {
    expect(ids(markdown, {}, { before: [footnote] })).toEqual(expected)
  })

  test.each(['before', 'after'])('keeps and avoids those of markdown-it-attrs %s it', (side) => {
    const markdown = '[[toc]]\n## Tea\n## Named {#tea}\n## Box {.wide}\n\nA *box*{#box}'
    const { html, toc } = render(markdown, {}, { [side]: [attrs] })
    expect(idsIn(html)).toEqual(['tea-1', 'tea', 'box-1'])
    expect(linksIn(html)).toEqual(idsIn(html))
    expect(toc.map(({ text }) => text)).toEqual(['Tea', 'Named', 'Box'])
  })

  test('takes a style by its name, or a function', () => {
    expect(ids('## 1. Größe', { slug: 'mkdocs' })).toEqual(['1-groe'])
    expect(ids('## Tea', { slug: (text) => text.toUpperCase(), prefix: 'a-' })).toEqual(['a-TEA'])
  })

  test.each(['github', 'markdown-it-anchor'])(
    'reserved IDs apply afresh to each page: %s',
    (slug) => {
      const md = markdownIt().use(markdownItToc, { slug, reserved: ['main'] })
      expect(['## Main', '## Main'].flatMap((page) => idsIn(md.render(page)))).toEqual([
        'main-1',
        'main-1',
      ])
    },
  )

  test('a scope counts on across the parts of a page', () => {
    const md = markdownIt().use(markdownItToc, { scope: createIdScope() })
    expect(idsIn(md.render('## Tea') + md.render('## Tea'))).toEqual(['tea', 'tea-1'])
  })
})

describe('labels', () => {
  test.each([
    ['*a* `<b>` [c](x) ~~d~~', '<em>a</em> <code>&lt;b&gt;</code> c <del>d</del>'],
    ['\\<script> &amp; <kbd onclick="x">K</kbd>', '&lt;script&gt; &amp; <kbd>K</kbd>'],
    ['A  `b` c\u00a0d', 'A <code>b</code> c d'],
    ['a` b`', 'a <code>b</code>'],
    ['![A *logo*](a.png)', 'A logo'],
    ['![logo](a.png) Tea <span hidden>x</span>', 'Tea'],
  ])('%s is listed as %s', (title, label) => {
    expect(render(`[[toc]]\n## ${title}`).html).toContain(`">${label}</a></li>`)
  })

  test('a formula is rendered by the math plugin', () => {
    function math(md) {
      md.inline.ruler.push('math', (state) => {
        const [whole, formula] = /^\$(.+?)\$/.exec(state.src.slice(state.pos)) ?? []
        if (!whole) return false
        state.push('math_inline', 'math', 0).content = formula
        state.pos += whole.length
        return true
      })
      md.renderer.rules.math_inline = (tokens, index) => `<math>${tokens[index].content}</math>`
    }
    const { html, toc } = render('[[toc]]\n## Area $r^2$', {}, { after: [math] })
    expect(html).toContain('<a href="#area-r2">Area <math>r^2</math></a>')
    expect(toc[0].content).toEqual(['Area ', { tag: 'math', children: ['$r^2$'] }])
  })

  test.each([
    '## Out <!-- omit in toc -->',
    '<!-- omit from toc -->\n## Out',
    '> ## Out',
    '- ## Out',
    '## Out {data-toc=false}',
  ])('%j gets an ID, but is not listed', (markdown) => {
    const { html, toc } = render(`${markdown}\n\n## In`, {}, { before: [attrs] })
    expect(idsIn(html)).toEqual(['out', 'in'])
    expect(toc.map(({ id }) => id)).toEqual(['in'])
  })
})

describe('the list', () => {
  test.each(['[[toc]]', '[[TOC]] ', '[toc]', '[[_TOC_]]', '${toc}'])('stands at %s', (line) => {
    const { html } = render(`Intro\n${line}\n## Tea`, {}, { before: [attrs] })
    expect(html).toBe(`<p>Intro</p>\n${tea.list}${tea.heading}`)
  })

  test.each([
    '`[[toc]]`',
    '    [[toc]]',
    '```\n[[toc]]\n```',
    'See [[toc]]',
    '\\[[toc]]',
    '[toc](a)',
    'A <!-- toc --> b',
    '<pre>\n<!-- toc -->\n</pre>',
  ])('does not stand at %j', (text) => expect(links(`${text}\n\n## Tea`)).toEqual([]))

  test('leaves nothing where there is nothing to list', () => {
    expect(render('[[toc]]')).toEqual({ html: '', toc: [] })
  })

  test('[[toc]] has all headings but its own title, and a marker those after it', () => {
    expect(links('# A\n## Contents\n[[toc]]\n## B')).toEqual(['a', 'b'])
    expect(links('# A\n<!-- toc -->\n## B')).toEqual(['b'])
  })

  test.each([true, false])(
    'takes the place of the one that the command wrote; html: %s',
    (html) => {
      const text = updateToc('<!-- toc -->\n\n## Old\n\n### Older\n')
      const page = render(text.replace(/## Old[^]*/, '## Tea'), {}, { html }).html
      expect(text).toContain('(#older)')
      expect(page.replace(/<!--.*-->\n/g, '')).toBe(tea.list + tea.heading)
    },
  )

  test('follows the options of each marker', () => {
    const markdown = '<!-- toc max-depth=2 -->\n## A\n<!-- toc section -->\n### B\n## C\n### D'
    expect(links(markdown)).toEqual(['a', 'c', 'b'])
  })

  test('stands amid raw HTML', () => {
    expect(render('<aside><!-- toc --><!-- tocstop --></aside>\n\n## Tea').html).toBe(
      `<aside><!-- toc -->${tea.list}<!-- tocstop --></aside>\n${tea.heading}`,
    )
  })

  test.each(['- [Tea](#tea): how to brew it', '<nav><a href="#tea">Tea</a></nav>', '[[toc]]'])(
    'is not added to %j between the markers',
    (own) => expect(links(`<!-- toc -->\n\n${own}\n\n<!-- tocstop -->\n## Tea\n`)).toEqual(['tea']),
  )

  test.each(['- **[Old](#old)**', '- 1.1 [Old](#old)', '- [A](#a)\n      - [Too deep](#b)'])(
    'takes the place of %j',
    (old) => expect(links(`<!-- toc -->\n${old}\n<!-- /toc -->\n## Tea`)).toEqual(['tea']),
  )

  test('keeps prose between the markers', () => {
    const { html } = render('<!-- toc -->\nRead on:\n- [Old](#old)\n<!-- tocstop -->\n## Tea')
    expect(html).toContain(`<p>Read on:</p>\n${tea.list}<!-- tocstop -->`)
  })

  test('lets no HTML through a marker when HTML is off', () => {
    const { html } = render('<!-- toc --><script>x</script><!-- -->\n## Tea', {}, { html: false })
    expect(html).not.toMatch(/<script|<nav/)
  })

  test.each([
    {},
    { ordered: true, title: '<Here>' },
    {
      label: '"',
      title: 'A',
      classNames: { nav: '', title: 'b', list: 'c', item: 'd', link: '"' },
    },
    { classNames: { number: '' } },
  ])('is that of renderHtml with %j', (options) => {
    const markdown = '[[toc]]\n# A & *b `<c>`*\n### Größe\n## D {id="a b&"}'
    const { html, toc } = render(
      markdown,
      { ...options, numbered: true, gaps: 'fill' },
      { before: [attrs] },
    )
    expect(html.split('\n')[0]).toBe(renderHtml(toc, options))
  })
})

describe('permalinks', () => {
  const link =
    '<a class="permalink" href="#tea" aria-label="Permalink: Tea"><span aria-hidden="true">#</span></a>'

  test.each([
    ['Tea', true, `Tea ${link}`],
    ['Tea', { position: 'prepend' }, `${link} Tea`],
    ['Tea', { position: 'wrap', className: '' }, '<a href="#tea">Tea</a>'],
    ['[Tea](a)', { position: 'wrap' }, `<a href="a">Tea</a> ${link}`],
    ['[Tea](#tea)', true, '<a href="#tea">Tea</a>'],
    [
      'Tea',
      { symbol: '<', label: () => '"' },
      `Tea ${link.replace('>#', '>&lt;').replace('Permalink: Tea', '&quot;')}`,
    ],
  ])('%s with %j', (title, permalinks, expected) => {
    expect(render(`## ${title}`, { permalinks }).html).toBe(`<h2 id="tea">${expected}</h2>\n`)
  })
})

describe('errors', () => {
  test('name the file that env.path gives', () => {
    const md = markdownIt().use(markdownItToc)
    expect(() => md.render('<!-- tocstop -->', { path: 'a.md' })).toThrow(/^a.md:1: /)
  })

  test.each([
    [{ level: 2 }, 'unknown option "level"'],
    [{ slug: 'gitub' }, '"markdown-it-anchor"'],
    [{ permalinks: { position: 'after' } }, 'option "permalinks.position"'],
    [{ compat: { level: '2' } }, 'option "compat.level"'],
  ])('%j is refused at once', (options, message) => {
    expect(() => markdownIt().use(markdownItToc, options)).toThrow(message)
  })

  test.each([
    ['# A\n\n<div>\n<!-- tocstop -->', { code: 'unbalanced-markers', line: 4 }],
    ['<!-- toc -->\n> <!-- tocstop -->', { code: 'unbalanced-markers', line: 2 }],
    ['\n<!-- toc max-depth=x -->', { code: 'invalid-marker', line: 2 }],
  ])('%j names its line', (markdown, error) => {
    expect(() => render(markdown)).toThrow(expect.objectContaining(error))
  })
})

test('a byte order mark does not hide [[toc]] on the first line', () => {
  expect(render('\ufeff[[toc]]\n\n## Tea')).toEqual(render('[[toc]]\n\n## Tea'))
})
