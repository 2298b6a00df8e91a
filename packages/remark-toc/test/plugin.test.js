import { compile } from '@mdx-js/mdx'
import { createIdScope, pandoc } from '@tocsmith/core'
import remarkToc from '@tocsmith/remark-toc'
import rehypeRaw from 'rehype-raw'
import rehypeSanitize from 'rehype-sanitize'
import remarkMdx from 'remark-mdx'
import remarkParse from 'remark-parse'
import remarkStringify from 'remark-stringify'
import { unified } from 'unified'
import { describe, expect, test } from 'vitest'
import { elementsOf, flatten, reader, toHtml, toMarkdown } from './processors.js'

const START = '<!-- toc -->'
const STOP = '<!-- tocstop -->'
const blocks = (...parts) => `${parts.join('\n\n')}\n`
const entries = (markdown, options, plugins) => flatten(toHtml(markdown, options, plugins).data.toc)
const listed = (...args) => entries(...args).map(({ text, id }) => `${text}#${id}`)

/** `input` becomes `output`, which a second run leaves alone. */
function expectRewrite(input, output, options) {
  expect(toMarkdown(blocks(...input), options)).toBe(blocks(...output))
  expect(toMarkdown(blocks(...output), options)).toBe(blocks(...output))
}

describe('under a heading', () => {
  test('lists the headings that follow, and counts those above for duplicates', () => {
    expectRewrite(
      ['# Kiln', '## Contents', '## Kiln', '#### Fire'],
      ['# Kiln', '## Contents', '- [Kiln](#kiln-1)\n  - [Fire](#fire)', '## Kiln', '#### Fire'],
    )
  })

  test('keeps prose and deeper sections', () => {
    expectRewrite(
      ['## Contents', 'Keep.', '### Soil', '- [Up](#contents)'],
      ['## Contents', '- [Soil](#soil)', 'Keep.', '### Soil', '- [Up](#contents)'],
    )
  })

  test('replaces an old list where it stands', () => {
    expectRewrite(
      ['## TOC', 'Read:', '1. **[Old](#old)**\n   - [Older](#older)', '## A'],
      ['## TOC', 'Read:', '1. [A](#a)', '## A'],
    )
  })

  test.each(['* [Old](#old) is good', '* [Site](/site)', '* [x] [Old](#old)', '* milk'])(
    'keeps the list %j',
    (list) =>
      expectRewrite(['## Contents', list, '## A'], ['## Contents', '- [A](#a)', list, '## A']),
  )

  test("keeps the author's labels, descriptions and other entries, and adds what is missing", () => {
    const own = '- [Start](#a): first\n- [Site](/site)\n- [Gone](#gone)'
    expectRewrite(
      ['## Contents', own, '## A', '## B', '## C'],
      [
        '## Contents',
        '- [Start](#a): first\n- [B](#b)\n- [C](#c)\n- [Site](/site)',
        '## A',
        '## B',
        '## C',
      ],
    )
  })

  test.each([
    ['- [A][a]', '[a]: #a'],
    ['[A](#a) | [B](#b)', '## B'],
  ])('adds no second list to %j', (list, last) => {
    const document = ['## Contents', list, '## A', last]
    expectRewrite(document, document)
  })

  test.each(['[[_TOC_]]', '[TOC]', '[[toc]]'])('adds no list beside %s', (tag) => {
    expect(toMarkdown(blocks('## Contents', tag, '## A'))).not.toContain('#a')
  })

  test('keeps a list of links when no heading follows', () => {
    const document = ['## A', '## Contents', '- [A](#a)']
    expectRewrite(document, document)
  })

  test('finds the heading by `heading`, and none under false', () => {
    expect(listed('# Inhalt\n# A', { heading: 'inhalt' })).toEqual(['A#a'])
    expect(listed('# Contents\n# A', { heading: false })).toEqual(['Contents#contents', 'A#a'])
  })

  test('follows ordered, numbered, gaps and tight', () => {
    expect(toMarkdown('# TOC\n# A\n### B\n# C', { ordered: true, tight: false })).toContain(
      '1. [A](#a)\n\n   1. [B](#b)\n\n2. [C](#c)',
    )
    expect(toMarkdown('# TOC\n# A\n### B', { numbered: true, gaps: 'fill' })).toContain(
      '- [1 A](#a)\n  - - [1.0.1 B](#b)',
    )
  })
})

describe('between markers', () => {
  test('markers win over a heading, and prose between them stays', () => {
    expectRewrite(
      ['## Contents', START, 'Keep.', '- [Old](#old)', 'This too.', STOP, '## A'],
      ['## Contents', START, 'Keep.', '- [A](#a)', 'This too.', STOP, '## A'],
    )
  })

  test("fills doctoc's markers, below their title", () => {
    const top = ['<!-- START doctoc generated TOC -->', "<!-- DON'T EDIT -->", '## Index']
    const rest = ['<!-- END doctoc generated TOC -->', '## A']
    expectRewrite([...top, ...rest], [...top, '- [A](#a)', ...rest])
  })

  test("fills another writer's markers, to the depth that they ask for", () => {
    const [start, stop] = ['<!-- TOC depthFrom:2 depthTo:2 -->', '<!-- /TOC -->']
    expectRewrite([start, stop, '## A', '### B'], [start, '- [A](#a)', stop, '## A', '### B'])
  })

  test('finds markers inside a block of HTML', () => {
    expectRewrite(
      [`<details>\n${START}\n  ${STOP}\n</details>`, '## A'],
      [`<details>\n${START}`, '- [A](#a)', STOP, '</details>', '## A'],
    )
  })

  test('fills markers in a quote and in a list item', () => {
    expectRewrite(
      [`> ${START}\n> ${STOP}`, '# A'],
      [`> ${START}\n>\n> - [A](#a)\n>\n> ${STOP}`, '# A'],
    )
    expectRewrite([`- ${START}\n  ${STOP}`, '# A'], [`- ${START}\n  - [A](#a)\n  ${STOP}`, '# A'])
  })

  test('removes the list when there is nothing to list', () => {
    expectRewrite([START, '- [Old](#old)', STOP], [START, STOP])
  })

  test('markers in code and in a sentence are inert', () => {
    const document = [`\`\`\`\n${START}\n\`\`\``, `Write \`${START}\` or ${STOP}.`, '# A']
    expectRewrite(document, document)
  })

  test('closes a lone marker, and keeps the list of the author after it', () => {
    const rest = ['Text', '- [Own](#a)', '# A']
    expectRewrite([START, ...rest], [START, '- [A](#a)', STOP, ...rest])
    expectRewrite(['# A', START], ['# A', START])
  })

  test.each([
    [['# A', `<div>\n${STOP}`], 4, /no opening marker/],
    [[START, START, STOP], 3, /line 1 is still open/],
    [[START, STOP, STOP], 5, /two closing markers/],
    [[START, `> ${STOP}`], 3, /not in the same quote/],
  ])('refuses %j with the file and the line', (parts, line, reason) => {
    const run = () => toMarkdown({ path: 'guide.md', value: blocks(...parts) })
    expect(run).toThrow(reason)
    expect(run).toThrow(
      expect.objectContaining({ code: 'unbalanced-markers', file: 'guide.md', line }),
    )
  })
})

describe('headings', () => {
  test('sets file.data.toc to all headings when there is no place for a list', () => {
    const file = toHtml('---\n# note\n---\n# A\n\n## *B*')
    expect(String(file)).toBe('<h1 id="a">A</h1>\n<h2 id="b"><em>B</em></h2>')
    const content = [{ tag: 'em', children: ['B'] }]
    const child = { level: 2, text: 'B', id: 'b', line: 6, column: 1, content, children: [] }
    expect(file.data.toc).toEqual([
      { level: 1, text: 'A', id: 'a', line: 4, column: 1, children: [child] },
    ])
  })

  test.each([
    ['Use `a<b>` **now**', 'Use <code>a&#x3C;b></code> <strong>now</strong>'],
    ['On [clay](./clay.md) ![x](x.png) tiles[^1]', 'On clay tiles'],
    ['Press <kbd>Tab</kbd>,<br>H<sub>2</sub>O', 'Press <kbd>Tab</kbd>, H<sub>2</sub>O'],
    ['![Logo](logo.png)', 'Logo'],
    ['A [¶](#a) <span aria-hidden="true"><span>x</span>y</span><sup>[1](#n)</sup>', 'A'],
    ['The <title> tag', 'The tag'],
    ['The <kbd> tag', 'The tag'],
    ['A <span class="footnote-ref">1</span> <a href="#a"><svg></svg></a>', 'A'],
  ])('labels %j', (title, label) => {
    const html = String(toHtml(`# TOC\n# ${title}\n\n[^1]: Note.`))
    expect(/<li><a href="[^"]*">(.*)<\/a><\/li>/.exec(html)[1]).toBe(label)
  })

  test('writes <del> back without GFM', () => {
    const processor = unified().use(remarkParse).use(remarkToc).use(remarkStringify)
    expect(String(processor.processSync('# TOC\n# <del>A</del>'))).toContain('[A](#a)')
  })

  test('an omitted heading is not listed, but takes its slug', () => {
    const markdown = '# A <!-- omit in toc -->\n<!-- Omit from TOC -->\n# A\n# A'
    expect(listed(markdown)).toEqual(['A#a-2'])
  })

  test('a quoted heading takes its slug, and is listed if `parents` says so', () => {
    expect(listed('> # Tip\n\n# Tip')).toEqual(['Tip#tip-1'])
    expect(listed('> # Tip\n\n# Tip', { parents: 'blockquote' })).toEqual(['Tip#tip'])
  })
})

describe('IDs', () => {
  test('an empty slug is "section"', () => {
    expect(listed('# ?\n# 🌱')).toEqual(['?#section', '🌱#section-1'])
  })

  test('avoid those of raw HTML and of footnotes, wherever they are', () => {
    const markdown = blocks(
      '# A\n# B\n# C\n# D\n# Footnote label\n# user content fnref n 2',
      '<p ID=a>x</p><!-- <p id="c"> --><h3 id="&#100;">x</h3>',
      'Text <a name="b"></a>[^n][^n]',
      '[^n]: Note.',
    )
    expect(entries(markdown).map(({ id }) => id)).toEqual([
      'a-1',
      'b-1',
      'c',
      'd-1',
      'footnote-label-1',
      'user-content-fnref-n-2-1',
    ])
  })

  test('keeps an ID and the properties that an earlier plugin has set', () => {
    const hProperties = { className: ['title'] }
    const earlier = () => (tree) => {
      tree.children[0].data = { hProperties }
      tree.children[1].data = { hProperties }
      tree.children[2].data = { hProperties: { id: 'a' } }
    }
    expect(String(toHtml('# A\n# B\n# C', {}, { before: [earlier] }))).toBe(
      '<h1 class="title" id="a-1">A</h1>\n<h1 class="title" id="b">B</h1>\n<h1 id="a">C</h1>',
    )
  })

  test('{#id} is an ID under headingIds or a style that implies it', () => {
    const markdown = '# Water {#How.Often}'
    expect(String(toHtml(markdown, { headingIds: true, prefix: 'x-' }))).toBe(
      '<h1 id="How.Often">Water</h1>',
    )
    expect(listed(markdown, { slug: pandoc })).toEqual(['Water#How.Often'])
    expect(listed(markdown)).toEqual(['Water {#How.Often}#water-howoften'])
    expect(listed('# A {#x}&nbsp;', { headingIds: true })).toEqual(['A {#x}#a-x'])
    expect(listed('# `{#a}`', { headingIds: true })).toEqual(['{#a}#a'])
  })

  test.each([true, false])('{#id} survives in written Markdown, with hosted: %s', (hosted) => {
    const rest = ['# *A* {#x}', '# B {#y} <!-- omit in toc -->']
    expectRewrite(['# TOC', ...rest], ['# TOC', '- [*A*](#x)', ...rest], {
      headingIds: true,
      hosted,
    })
  })

  test('a heading that repeats an explicit ID gets a warning in place of a wrong link', () => {
    const file = toHtml('# A {#x}\n# B {#x}', { headingIds: true })
    expect(file.data.toc.map(({ text }) => text)).toEqual(['A'])
    expect(file.messages).toMatchObject([{ line: 2, ruleId: 'duplicate-id' }])
  })

  test('files share IDs only through a scope', () => {
    const ids = (options) => {
      const processor = reader().use(remarkToc, options).use(remarkStringify)
      return [1, 2].map(() => processor.processSync('# A').data.toc[0].id)
    }
    expect(ids()).toEqual(['a', 'a'])
    expect(ids({ scope: createIdScope() })).toEqual(['a', 'a-1'])
  })

  test.each([
    [{ prefix: 'user-content-' }, []],
    [{ linkPrefix: 'user-content-' }, [rehypeRaw, rehypeSanitize]],
  ])('links, IDs and file.data.toc agree under %j', (options, after) => {
    const file = toHtml('# TOC\n# A', options, { after })
    const elements = elementsOf(file)
    expect(elements.find(({ tag }) => tag === 'a').href).toBe('#user-content-a')
    expect(elements.at(-1)).toEqual({ tag: 'h1', text: 'A', id: 'user-content-a' })
    expect(file.data.toc[0].id).toBe('user-content-a')
  })

  test('100,000 equal titles get their own', () => {
    const heading = () => ({
      type: 'heading',
      depth: 1,
      children: [{ type: 'text', value: 'TOC' }],
    })
    const tree = { type: 'root', children: Array.from({ length: 100_000 }, heading) }
    const { children } = reader().use(remarkToc).runSync(tree)
    expect(children[1].children).toHaveLength(99_999)
    expect(children.at(-1).data.hProperties.id).toBe('toc-99999')
  })
})

describe('hosted', () => {
  test("links to GitHub's IDs, those of raw headings too", () => {
    const markdown =
      '# ![leaf](x.png) Garden\n# Yield[^a]\n<h2 id="x">C++ notes</h2>\n\n# X\n[^a]: A.'
    expect(listed(markdown, { hosted: true })).toEqual([
      'Garden#-garden',
      'Yield#yield1',
      'C++ notes#c-notes',
      'X#x',
    ])
  })

  test('writes no ID, and warns of a heading to which the host gives none', () => {
    const file = toHtml('# 🌱\n# A', { hosted: true })
    expect(String(file)).toBe('<h1>🌱</h1>\n<h1>A</h1>')
    expect(file.data.toc.map(({ id }) => id)).toEqual(['a'])
    expect(file.messages).toMatchObject([{ line: 1, ruleId: 'empty-id' }])
  })
})

describe('MDX', () => {
  const source = blocks(
    '{/* toc */}\n{/* tocstop */}',
    '## Hello <Badge>new</Badge> {props.name}',
    '{/* omit in toc */}\n## Legal',
    '## Box',
    '<div id="box" {...props} />',
  )

  test('compiles to headings with IDs and a list of links to them', async () => {
    const file = await compile(source, { jsx: true, remarkPlugins: [remarkToc] })
    const values = (name) =>
      [...String(file).matchAll(new RegExp(`${name}="(.*?)"`, 'g'))].map((m) => m[1])
    expect(values('href')).toEqual(['#hello-new', '#box-1'])
    expect(values('h2 id')).toEqual(['hello-new', 'legal', 'box-1'])
    expect(file.data.toc.map(({ text }) => text)).toEqual(['Hello new', 'Box'])
  })

  test('is written back the same on a second run', () => {
    const processor = reader().use(remarkMdx).use(remarkToc).use(remarkStringify)
    const once = String(processor.processSync(source))
    expect(once).toContain(
      '{/* toc */}\n\n* [Hello new](#hello-new)\n* [Box](#box-1)\n\n{/* tocstop */}',
    )
    expect(String(processor.processSync(once))).toBe(once)
  })
})

test.each([
  [{ maxdepth: 2 }, /unknown option "maxdepth"/],
  [{ heading: '(' }, /"heading" must be a regular expression/],
  [{ parents: [1] }, /"parents" must be a node type/],
  [{ compat: 'yes' }, /"compat" must be true or false/],
])('refuses the options %j before any file is read', (options, reason) => {
  expect(() => unified().use(remarkToc, options).freeze()).toThrow(reason)
})

test.each(['<script>', '"onclick=', '](x)', '__proto__', 'constructor', '-->', STOP])(
  'the title %j stays text, as a label and as an ID, through two runs',
  (title) => {
    const options = { slug: (text) => text }
    const once = toMarkdown(blocks(START, `## ${title.replace(/[<\]_]/g, '\\$&')}`), options)
    expect(toMarkdown(once, options)).toBe(once)
    const elements = elementsOf(toHtml(once, options))
    expect(elements.map(({ tag }) => tag)).toEqual(['ul', 'li', 'a', 'h2'])
    const [, , link, heading] = elements
    expect([link.text, decodeURIComponent(link.href), heading.id]).toEqual([
      title,
      `#${title}`,
      title,
    ])
  },
)

test('refuses ten thousand nested quotes', () => {
  let node = { type: 'heading', depth: 1, children: [] }
  for (let depth = 0; depth < 10_000; depth++) node = { type: 'blockquote', children: [node] }
  expect(() =>
    reader()
      .use(remarkToc)
      .runSync({ type: 'root', children: [node] }),
  ).toThrow(expect.objectContaining({ code: 'limit-exceeded' }))
})

test("keeps remark-math's formula in a label", () => {
  const text = (value) => ({ type: 'text', value })
  const heading = (...children) => ({ type: 'heading', depth: 2, children })
  const formula = { type: 'inlineMath', value: '\\alpha^2' }
  const children = [heading(text('Contents')), heading(text('The '), formula, text(' rule'))]
  const [, list] = unified().use(remarkToc).runSync({ type: 'root', children }).children
  expect(list.children[0].children[0].children[0]).toMatchObject({
    url: '#the-alpha2-rule',
    children: [text('The '), formula, text(' rule')],
  })
})

test.each(['{ id=how }', '<!-- #how -->'])('reads the ID in %s', (ending) => {
  expect(listed(`## Usage ${ending}`, { headingIds: true })).toEqual(['Usage#how'])
})
