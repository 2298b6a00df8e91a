import { addIds } from '@tocsmith/html'
import rehypeToc, { addToc } from '@tocsmith/rehype-toc'
import rehypeParse from 'rehype-parse'
import rehypeSanitize from 'rehype-sanitize'
import rehypeSlug from 'rehype-slug'
import rehypeStringify from 'rehype-stringify'
import remarkGfm from 'remark-gfm'
import remarkMdx from 'remark-mdx'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import { unified } from 'unified'
import { describe, expect, test } from 'vitest'

const html = (fragment = true) => unified().use(rehypeParse, { fragment }).use(rehypeStringify)
const run = (input, options) => String(html().use(rehypeToc, options).processSync(input))
const nav =
  '<nav class="toc" aria-label="Table of contents"><ul><li><a href="#tea">Tea</a></li></ul></nav>'
const tea = '<h2 id="tea">Tea</h2>'

test('fills each marker by its own options, and leaves a list across files', () => {
  const markers = [
    '<!-- toc max-depth=2 ordered -->',
    '<!-- toc section -->',
    '<!-- toc files=a -->',
  ]
  const output = run(`${markers[0]}<h2>A</h2>${markers[1]}<h3>B</h3><h2>C</h2>${markers[2]}`)
  const navs = output.match(/<nav.*?<\/nav>/g).map((each) => each.match(/<[uo]l>|#\w/g).join(''))
  expect(navs).toEqual(['<ol>#a#c', '<ul>#b'])
  expect(run(output)).toBe(output)
})

describe('IDs', () => {
  test('sets IDs and file.data.toc as addIds does, and inserts nothing unasked', () => {
    const input = '<p id="tea"></p><h1>Tea</h1><h3 id="X">The <code>pot</code></h3><h2>Tea</h2>'
    const file = html().use(rehypeToc).processSync(input)
    expect(String(file)).toBe(addIds(input).html)
    expect(file.data.toc).toEqual(addIds(input).toc)
    expect(file.data.toc[0].id).toBe('tea-1')
  })

  test('keeps the anchors of rehype-slug', () => {
    const input = '<h1>Größe <em>ändern</em></h1><h2>a.b()</h2><h2>a.b()</h2><h2 id="k">K</h2>'
    expect(run(input)).toBe(String(html().use(rehypeSlug).processSync(input)))
  })

  test('starts afresh for each file', () => {
    const processor = html().use(rehypeToc)
    processor.processSync('<h2>Tea</h2>')
    expect(String(processor.processSync('<h2>Tea</h2>'))).toBe(tea)
  })

  test('reads only what root and selector name', () => {
    const input = '<h2>Menu</h2><main><h1>Title</h1><h2>Tea</h2></main>'
    expect(run(input, { root: 'main', selector: 'h2' })).toBe(input.replace('<h2>Tea</h2>', tea))
  })

  test('reads attributes in their hast spelling', () => {
    const tree = html().parse(
      '<div headingoffset="1"><h1>A<span aria-hidden="true">x</span></h1></div>' +
        '<p role="heading" aria-level="4">B</p><h2 data-toc="false">C</h2><h2 hidden>D</h2>',
    )
    expect(addToc(tree)).toMatchObject([
      { level: 2, text: 'A', children: [{ level: 4, text: 'B' }] },
    ])
  })

  test('works behind rehype-sanitize with a prefix', () => {
    const file = html()
      .use(rehypeSanitize)
      .use(rehypeToc, { prefix: 'user-content-', position: 'afterbegin' })
      .processSync('<h2>location</h2><h2 id="own">Own</h2>')
    const values = (name) => [...String(file).matchAll(RegExp(` ${name}="#?(.*?)"`, 'g'))]
    for (const name of ['id', 'href']) {
      expect(values(name).map(([, id]) => id)).toEqual([
        'user-content-location',
        'user-content-own',
      ])
    }
  })
})

describe('the list', () => {
  test.each([
    ['<!-- toc --><h2>Tea</h2>', {}, `<!-- toc -->${nav}<!-- tocstop -->${tea}`],
    [
      '<!-- toc --><p>Keep</p><ul><li><a href="#x">Old</a></li></ul><!-- tocstop --><h2>Tea</h2>',
      { position: 'beforeend' },
      `<!-- toc --><p>Keep</p>${nav}<!-- tocstop -->${tea}`,
    ],
    ['<aside>On</aside><h2>Tea</h2>', { target: 'aside' }, `<aside>On${nav}</aside>${tea}`],
    ['<h2>Tea</h2>', { target: 'aside' }, tea],
    ['<h2>Tea</h2>', { target: 'h2', position: 'afterend' }, tea + nav],
    ['<h2>Tea</h2>', { position: 'afterbegin' }, nav + tea],
    ['<h2>Tea</h2>', { position: 'beforebegin' }, nav + tea],
    ['<h2>Tea</h2>', { position: 'afterend' }, tea + nav],
    ['<main><h2>Tea</h2></main>', { position: 'afterbegin' }, `<main>${nav}${tea}</main>`],
    ['<main><h2>Tea</h2></main>', { position: 'beforeend' }, `<main>${tea}${nav}</main>`],
    ['<main><h2>Tea</h2></main>', { position: 'beforebegin' }, `${nav}<main>${tea}</main>`],
    ['<main><h2>Tea</h2></main>', { position: 'afterend' }, `<main>${tea}</main>${nav}`],
    ['<!-- toc --><p>Prose</p>', { position: 'afterbegin' }, '<!-- toc --><p>Prose</p>'],
  ])('goes to its place in %s with %j, once', (input, options, expected) => {
    expect(run(input, options)).toBe(expected)
    expect(run(expected, options)).toBe(expected)
  })

  test('stays inside the body', () => {
    const file = html(false).use(rehypeToc, { position: 'beforebegin' }).processSync('<h2>Tea</h2>')
    expect(String(file)).toContain(`<body>${nav}`)
  })

  test('keeps a heading as text', () => {
    expect(run('<!-- toc --><h2>&lt;script></h2>')).toContain('href="#script">&#x3C;script></a>')
  })
})

describe('after remark', () => {
  test('fills an unparsed comment, avoids unparsed IDs and leaves out the footnotes', () => {
    const file = unified()
      .use(remarkParse)
      .use(remarkGfm)
      .use(remarkRehype, { allowDangerousHtml: true })
      .use(rehypeToc)
      .use(rehypeStringify, { allowDangerousHtml: true })
      .processSync('<!-- toc -->\n\n<div id=tea></div>\n\n## Tea[^1]\n\n[^1]: Note')
    expect(file.data.toc).toEqual([{ level: 2, text: 'Tea', id: 'tea-1', children: [] }])
    expect(String(file)).toContain(`<!-- toc -->${nav.replace('#tea', '#tea-1')}`)
  })

  test.each([
    ['<!-- toc --><!-- tocstop -->', `<!-- toc -->${nav}<!-- tocstop -->`],
    [
      '<details>\n<!-- toc -->\n\n- [Old](#old)\n\n<!-- tocstop -->\n</details>',
      `<details>\n<!-- toc -->\n${nav}\n<!-- tocstop -->\n</details>`,
    ],
    ['<script>"<!-- toc -->"</script>', '<script>"<!-- toc -->"</script>'],
    ['<p title="<!-- toc -->"></p>', '<p title="<!-- toc -->"></p>'],
  ])('finds the true markers in the unparsed block %j', (block, expected) => {
    const file = unified()
      .use(remarkParse)
      .use(remarkRehype, { allowDangerousHtml: true })
      .use(rehypeToc)
      .use(rehypeStringify, { allowDangerousHtml: true })
      .processSync(`${block}\n\n## Tea`)
    expect(String(file)).toBe(`${expected}\n${tea}`)
  })

  test('reads the JSX and the markers of MDX', () => {
    const passThrough = ['mdxJsxFlowElement', 'mdxJsxTextElement', 'mdxFlowExpression']
    const processor = unified().use(remarkParse).use(remarkMdx).use(remarkRehype, { passThrough })
    const source = '{/* toc */}\n\n<Tabs id="tea">\n## Tea\n</Tabs>\n\n<h2>\nMilk\n</h2>'
    const tree = processor.runSync(processor.parse(source))
    expect(addToc(tree).map(({ id }) => id)).toEqual(['tea-1', 'milk'])
    expect(tree.children[1].tagName).toBe('nav')
    expect(tree.children.at(-1).attributes).toMatchObject([{ name: 'id', value: 'milk' }])
  })
})

describe('in MDX', () => {
  const passThrough = ['mdxJsxFlowElement', 'mdxJsxTextElement', 'mdxTextExpression']
  const processor = unified().use(remarkParse).use(remarkMdx).use(remarkRehype, { passThrough })
  const idsOf = (source, options) =>
    addToc(processor.runSync(processor.parse(source)), options).map(({ id }) => id)

  test('selectors match JSX, and reach through it', () => {
    const source = '## Menu\n\n<main className="text">\n## Tea\n</main>'
    expect(idsOf(source, { root: 'main.text', selector: 'h2' })).toEqual(['tea'])
  })

  test('a heading made of an expression is left to the host', () => {
    const tree = processor.runSync(processor.parse('## *{props.title}*'))
    expect([addToc(tree), tree.children[0].properties]).toEqual([[], {}])
  })

  test('a heading whose ID is computed is not listed, as its link would be dead', () => {
    expect(idsOf('<h2 id={props.id}>Tea</h2>\n\n## Milk')).toEqual(['milk'])
  })
})

describe('permalinks', () => {
  const link = (symbol = '#') =>
    `<a class="permalink" href="#tea" aria-label="Permalink: Tea"><span aria-hidden="true">${symbol}</span></a>`

  test.each([
    ['Tea', true, `Tea ${link()}`],
    ['Tea', { position: 'prepend', symbol: 'link' }, `${link('link')} Tea`],
    ['Tea', { position: 'wrap' }, '<a class="permalink" href="#tea">Tea</a>'],
    ['<a href="/">Tea</a>', { position: 'wrap' }, `<a href="/">Tea</a> ${link()}`],
  ])('links %s with %j once, and keeps the label clean', (content, permalinks, expected) => {
    const first = run(`<h2>${content}</h2>`, { permalinks })
    expect(first).toBe(`<h2 id="tea">${expected}</h2>`)
    const second = html().use(rehypeToc, { permalinks }).processSync(first)
    expect(String(second)).toBe(first)
    expect(second.data.toc[0].text).toBe('Tea')
  })

  test('gives none to a heading whose ID leads to an earlier one', () => {
    expect(run(tea + tea, { permalinks: true })).toBe(`<h2 id="tea">Tea ${link()}</h2>${tea}`)
  })

  test('puts no link inside a link', () => {
    expect(run('<a href="/"><h2>Tea</h2></a>', { permalinks: true })).toBe(`<a href="/">${tea}</a>`)
  })
})

describe('errors', () => {
  test.each([
    [{ depth: 2 }, 'unknown option "depth"'],
    [{ permalinks: { position: 'top' } }, 'option "permalinks.position" must be "append" or'],
    [{ root: 'a[' }, 'option "root" is not a CSS selector'],
    [{ target: 'h9:what' }, 'option "target" is not a CSS selector'],
  ])('refuses %j before any file is read', (options, message) => {
    expect(() => html().use(rehypeToc, options).freeze()).toThrow(message)
  })

  test('names the file and the line of a stray marker', () => {
    const file = { path: 'a.html', value: '<h2>Tea</h2>\n<!-- tocstop -->' }
    expect(() => run(file)).toThrow(/^a\.html:2: this closing marker/)
  })
})

describe('ten thousand nested elements', () => {
  function deepTree() {
    const tree = html().parse('<h2>Tea</h2>')
    for (let depth = 0; depth < 10_000; depth++) {
      tree.children = [{ type: 'element', tagName: 'div', properties: {}, children: tree.children }]
    }
    return tree
  }

  test('are read', () => {
    expect(addToc(deepTree(), { permalinks: true })).toMatchObject([{ id: 'tea' }])
  })

  test.each([{ root: 'div:has(h2)' }, { selector: 'h2' }, { target: 'h2' }])(
    'are refused under %j',
    (options) => {
      expect(() => addToc(deepTree(), options)).toThrow(
        expect.objectContaining({ code: 'limit-exceeded' }),
      )
    },
  )
})
