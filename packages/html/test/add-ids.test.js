import { createIdScope, renderHtml } from '@tocsmith/core'
import { flatten } from '@tocsmith/core/adapter'
import { addIds } from '@tocsmith/html'
import { claimPlaces, listSplice, openPage } from '@tocsmith/html/internal'
import { applySplices } from '@tocsmith/text'
import fc from 'fast-check'
import { parse } from 'parse5'
import { describe, expect, test } from 'vitest'
import cases from './fixtures/cases.json'
import { soup } from './soup.js'

const brief = (toc) =>
  toc
    .map(({ text, id, children }) => `${text}#${id}${children[0] ? ` [${brief(children)}]` : ''}`)
    .join(' | ')
const outlineOf = (html, options) => brief(addIds(html, options).toc)

test('writes an ID after the name as it is spelled', () => {
  expect(addIds('<image role=heading alt=Tea>').html).toBe('<image id="tea" role=heading alt=Tea>')
})

test.each(cases)('handles the reported fault $name', ({ input, toc }) => {
  expect(outlineOf(input)).toBe(toc)
})

describe('sloppy HTML', () => {
  test.each([
    ['<h2>One<h2>Two', 'One#one | Two#two'],
    ['<h2>One</h3>text<h3>Two</h2>text', 'One#one [Two#two]'],
    ['<H2 CLASS=a ID=Big>One</H2>', 'One#Big'],
    ['<h2/>One</h2>', 'One#one'],
    ['<div><h2>One</div>text', 'One#one'],
    ['<div role=heading>One<div role=heading>Two', 'One#one | Two#two'],
    ['<h2><b>One<h3>Two</h3>', 'One#one [Two#two]'],
    ['<!-- <h2>A</h2> --><script>"<h2>B</h2>"</script><textarea><h2>C</h2></textarea>', ''],
    ['<p title="<h2>A</h2>"><noscript><h2>B</h2></noscript><template><h2>C</h2></template>', ''],
    ['<table><tr><td><h2>A</h2></td></tr><h2>A</h2></table>', 'A#a | A#a-1'],
  ])('reads %s as a browser does', (html, expected) => {
    expect(outlineOf(html)).toBe(expected)
  })

  test.each([
    ['<H2 class=>A</H2>', '<H2 id="a" class=>A</H2>'],
    ["<h2\r\n  class='x'>A", `<h2 id="a"\r\n  class='x'>A`],
    ['<h2 title="id=1" id="">A</h2>', '<h2 title="id=1" id="a">A</h2>'],
    ['<h2 id>A</h2>', '<h2 id="a">A</h2>'],
    ['\ufeff<h2>A</h2></i>', '\ufeff<h2 id="a">A</h2></i>'],
  ])('writes the ID into %j', (html, expected) => {
    expect(addIds(html).html).toBe(expected)
  })
})

describe('IDs', () => {
  test.each([
    ['<h2>A</h2><p id="a">', 'A#a-1'],
    ['<h2 id=x>A</h2><h2 id=x>B</h2><h3>C</h3>', 'A#x [C#c]'],
    ['<h2 id=x hidden>A</h2><h2 id=x>B</h2>', ''],
    ['<div id=x><h2 id=x>A</h2></div>', 'A#x'],
    ['<h2>A</h2><a name="a"></a>', 'A#a-1'],
    ['<h2>A</h2><template><p id="a"></template>', 'A#a'],
    ['<h2><a name="old"></a>A</h2><h2>B<a id="b1"> </a></h2>', 'A#old | B#b1'],
    ['<h2><a id="x">A</a></h2>', 'A#a'],
    ['<p id="old"></p><h2><a name="old"></a>A</h2>', 'A#a'],
    ['<section id="s"><span id="x"></span><h2>A</h2><h3>B</h3></section>', 'A#s [B#b]'],
    ['<article id="s"><header><h1>A</h1></header></article>', 'A#s'],
    ['<section id="s"><p>Text</p><h2>A</h2></section>', 'A#a'],
    ['<section id="s"><section><h2>A</h2></section><h2>B</h2></section>', 'A#a | B#b'],
    ['<h2 hidden>A</h2><h2 data-toc="false">A</h2><h2>A</h2>', 'A#a-2'],
    ['<div hidden="until-found"><h2>A</h2></div>', 'A#a'],
    ['<h2>__proto__</h2><h2>constructor</h2>', '__proto__#__proto__ | constructor#constructor'],
  ])('%s gives %s', (html, expected) => {
    expect(outlineOf(html)).toBe(expected)
  })

  test('escapes what a slug function returns', () => {
    expect(addIds('<h2>"&lt;x</h2>', { slug: (text) => text }).html).toContain('id="&quot;&lt;x"')
  })

  test('keeps the parts of one page apart through a scope', () => {
    const scope = createIdScope()
    const parts = ['<h2>A</h2><p id="b">', '<h2>A</h2><h2>B</h2>']
    expect(parts.map((html) => outlineOf(html, { scope }))).toEqual(['A#a', 'A#a-1 | B#b-1'])
  })
})

describe('labels', () => {
  test.each([
    ['A<a href="#a">¶</a>', 'A'],
    ['<a href="#a"><svg><title>Link</title></svg></a> A <a href="#a">\u200b</a>', 'A'],
    ['<a href="#a">A</a>', 'A'],
    ['C<span>#</span>', 'C#'],
    ['A<sup><a href="#n">[1]</a></sup><a href="#n"><sup>2</sup></a>', 'A'],
    ['A<a role="doc-noteref" href="#n">1</a><a class="footnote-reference" href="#n">2</a>', 'A'],
    ['m<sup>2</sup>', 'm2'],
    ['A<i aria-hidden="true">x</i><span hidden>y</span><script>z</script><style>w</style>', 'A'],
    ['<math><semantics><mi>x</mi><annotation>\\x</annotation></semantics></math>', 'x'],
    [' A&nbsp;\n B<br>C<div>D</div>E ', 'A B C D E'],
    ['<img alt="Logo"> A', 'A'],
    ['<a href="/"><img alt="Logo"></a>', 'Logo'],
    ['<ruby>漢<rp>(</rp><rt>kan</rt><rp>)</rp></ruby>', '漢'],
  ])('%s reads as %s', (content, text) => {
    expect(addIds(`<h2>${content}</h2>`).toc[0].text).toBe(text)
  })

  test('keeps emphasis and code, but no link or ID', () => {
    const { toc } = addIds('<h2><a href="/" id="x"><b>The </b></a><code id="y">pot</code></h2>')
    expect(renderHtml(toc)).toContain(
      '<a href="#the-pot"><strong>The</strong> <code>pot</code></a>',
    )
  })
})

describe('which elements are headings', () => {
  const levels = (html, options) => flatten(addIds(html, options).toc).map(({ level }) => level)

  test('counts role, aria-level and headingoffset', () => {
    expect(levels('<p role="heading">A</p><h1 aria-level="3">B</h1><h2 role="none">C')).toEqual([
      2, 3,
    ])
    expect(levels('<p role="heading" aria-level="99999999">A', { gaps: 'fill' })).toEqual([9])
    const nested = '<div headingoffset=1><h1>A</h1><div headingoffset=2><h1>B</h1>'
    expect(levels(`${nested}<div headingreset><h1>C</h1>`)).toEqual([2, 4, 1])
  })

  test('leaves headings outside the root alone, and avoids their IDs', () => {
    const html = '<h2 id="a">A</h2><h2>B</h2><body><main class="x y"><h2>A</h2></main>'
    expect(addIds(html, { root: 'body > .y' }).html).toBe(html.replace('><h2>A', '><h2 id="a-1">A'))
    expect(addIds(html, { root: 'article' })).toEqual({ html, toc: [] })
  })

  test('takes any element as a heading by selector', () => {
    expect(outlineOf('<h1>A</h1><h2>B</h2><dt>C</dt>', { selector: 'h1, dt' })).toBe('A#a [C#c]')
  })

  test('reads XML as XML', () => {
    const xml = '<?xml version="1.0"?>\n<html><script/><h2><![CDATA[a<b]]>&nbsp;c</h2></html>'
    expect(addIds(xml, { xml: true }).html).toBe(xml.replace('<h2>', '<h2 id="ab-c">'))
  })
})

describe('markers', () => {
  const nav = '<nav><a href="#a">A</a></nav>'
  const fill = (html) =>
    applySplices(
      html,
      claimPlaces(openPage(html)).map((place) => listSplice(place, nav)),
    )
  const old = '<ul><li><a href="#old">Old</a></li></ul>'

  test.each([
    ['<p><!-- toc --></p>', `<p><!-- toc -->${nav}<!-- tocstop --></p>`],
    [`<!-- toc -->\n${old}\nKeep<!-- tocstop -->`, `<!-- toc -->\n${nav}\nKeep<!-- tocstop -->`],
    [`<!-- toc -->${old}`, `<!-- toc -->${nav}<!-- tocstop -->${old}`],
    [
      '<!-- toc --><ul><li>Keep <a href="#k">this</a></ul><!-- tocstop -->',
      `<!-- toc -->${nav}<ul><li>Keep <a href="#k">this</a></ul><!-- tocstop -->`,
    ],
    [
      '<!-- toc --><nav><p>Keep</p><p>this <a href="#k">too</a></p></nav><!-- tocstop -->',
      `<!-- toc -->${nav}<nav><p>Keep</p><p>this <a href="#k">too</a></p></nav><!-- tocstop -->`,
    ],
    ['<script>"<!-- toc -->"</script>', '<script>"<!-- toc -->"</script>'],
  ])('fills %j once and deletes no prose', (html, expected) => {
    expect(fill(html)).toBe(expected)
    expect(fill(expected)).toBe(expected)
  })

  test('refuses a closing marker that closes nothing', () => {
    expect(() => fill('<!-- toc --><!-- tocstop -->\r\n<!-- tocstop -->')).toThrow(/^line 2: /)
  })
})

describe('on generated pages', () => {
  function* elements(node) {
    if (node.attrs) yield { name: node.tagName, ...attributesOf(node) }
    for (const child of node.childNodes ?? []) yield* elements(child)
  }
  const attributesOf = ({ attrs }) => Object.fromEntries(attrs.map((a) => [`@${a.name}`, a.value]))

  test('every new link lands on exactly one heading', () => {
    fc.assert(
      fc.property(soup, (input) => {
        const { html, toc } = addIds(input, { prefix: 'new-' })
        const all = [...elements(parse(html))]
        for (const { id } of flatten(toc).filter((entry) => entry.id.startsWith('new-'))) {
          const [first, ...others] = all.filter((element) => element['@id'] === id)
          expect(/^h\d$/.test(first.name) || first['@role'] === 'heading').toBe(true)
          // A browser clones an unclosed `<b role="heading">`, ID and all.
          if (/^h\d$/.test(first.name)) expect(others).toEqual([])
        }
      }),
    )
  })

  test('nothing but the IDs changes, and a second run changes nothing', () => {
    fc.assert(
      fc.property(soup, (input) => {
        const first = addIds(input, { prefix: 'new-' })
        const strip = (html) => html.replace(/ id(="(new-[^"]*)?")?(?=[\s>/])/g, '')
        expect(strip(first.html)).toBe(strip(input))
        expect(addIds(first.html, { prefix: 'new-' })).toEqual(first)
      }),
    )
  })
})

describe('hard input', () => {
  test('gives 100,000 equal titles their own IDs', () => {
    expect(addIds('<h2>A</h2>'.repeat(100_000)).toc.at(-1).id).toBe('a-99999')
  })

  test('reads deep nesting up to the limit, and names the limit beyond it', () => {
    expect(outlineOf(`<h2>${'<span>'.repeat(4000)}A`, { root: 'body' })).toBe('A#a')
    for (const xml of [false, true]) {
      expect(() => addIds('<div>'.repeat(10_000), { xml })).toThrow('element depth limit of 5000')
    }
  })

  test('refuses bytes, unknown options and broken selectors', () => {
    expect(() => addIds(Buffer.from('<h2>A</h2>'))).toThrow('takes HTML as a string')
    expect(() => addIds('', { roots: 'main' })).toThrow(/unknown option "roots"; allowed: .*root/)
    expect(() => addIds('', { selector: 'h2[' })).toThrow('option "selector" is not a CSS selector')
  })
})

test.each([
  ['heading', '<h1></h1>'],
  ['template tag', '{{a}}'],
])('refuses a page that is over the %s limit, rather than fill the heap', (limit, part) => {
  expect(() => addIds(part.repeat(1_000_001))).toThrow(`${limit} limit of 1000000`)
})

test('makes no ID from a template tag, and lists only what it knows', () => {
  const { html, toc } = addIds('<h1>{{ title }}</h1><h2>Tea</h2>')
  expect(html).toBe('<h1>{{ title }}</h1><h2 id="tea">Tea</h2>')
  expect(brief(toc)).toBe('Tea#tea')
})
