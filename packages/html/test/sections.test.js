import { renderHtml } from '@tocsmith/core'
import { flatten } from '@tocsmith/core/adapter'
import { addIds, sections, sectionsAsHashref, sectionsAsQuads } from '@tocsmith/html'
import fc from 'fast-check'
import { JSDOM } from 'jsdom'
import { Parser, Writer } from 'n3'
import rehypeParse from 'rehype-parse'
import { unified } from 'unified'
import { describe, expect, test } from 'vitest'

const { DOMParser } = new JSDOM().window
const toDom = (html) => new DOMParser().parseFromString(html, 'text/html')
const toHast = (html, fragment) => unified().use(rehypeParse, { fragment }).parse(html)

/** `A#id [B | C]` */
function show(outline) {
  const one = ({ text, id, children }) =>
    text + (id && `#${id}`) + (children.length > 0 ? ` [${show(children)}]` : '')
  return outline.map(one).join(' | ')
}

// prettier-ignore
const cases = [
  ['nests by sectioning content, whatever the rank', '<h3>A</h3><section><h1>B</h1><article><h1>C</h1></article></section>', 'A [B [C]]'],
  ['implies sections from ranks', '<h1>A</h1><h3>B</h3><h2>C</h2><h4>D</h4><h1>E</h1>', 'A [B | C [D]] | E'],
  ['ends implied sections at sectioning content', '<h1>A</h1><h2>B</h2><aside><h4>C</h4></aside><h3>D</h3>', 'A [B | C | D]'],
  ['leaves out sectioning roots and goes on after them', '<h1>A</h1><h2>B</h2><figure><section><h1>X</h1></section></figure><h3>C</h3>', 'A [B [C]]'],
  ['takes a title that follows a sectioning root', '<details><h2>X</h2></details><h2>A</h2>', 'A'],
  ['takes no title that follows sectioning content', '<nav></nav><h2>A</h2>', 'Untitled BODY [Untitled NAV] | A'],
  ['reads an hgroup as its highest heading', '<h1>A</h1><hgroup><h3>X</h3><h1 hidden>Y</h1><h2>B</h2><h2>Z</h2></hgroup><h3>C</h3>', 'A [B [C]]'],
  ['passes over what is not shown', '<h1>A</h1><nav hidden><h1>X</h1></nav><template><h2>Y</h2></template><h2 hidden=until-found>B</h2>', 'A [B]'],
  ['keeps the section of an empty heading', '<h1>A</h1><h2>B</h2><h2> </h2><h3>C</h3>', 'A [B | Untitled H2 [C]]'],
  ['reads labels as a reader sees them', '<h1>A\n <b>B</b><a href="#a">¶</a></h1>', 'A B'],
  ['knows no heading by role', '<h1>A</h1><p role=heading>X</p><h2 role=none>Y</h2>', 'A'],
  ['honours data-toc="false"', '<h1>A</h1><h2>B</h2><nav data-toc=false></nav><h2 data-toc=false>X</h2><h3>C</h3>', 'A [B | C]'],
  ['links to a heading, an anchor, an hgroup or the opened element', '<h1 id=a>A</h1><h2><a name=b></a>B</h2><hgroup id=c><h2>C</h2></hgroup><nav id=d><h2>D</h2><h2>E</h2></nav><aside id=f></aside>', 'A#a [B#b | C#c | D#d | E | Untitled ASIDE#f]'],
  ['never uses an ID that lands elsewhere', '<h1 id=a>A</h1><h2 id=a>B</h2><nav id=c><h2 id=a>C</h2></nav><nav id=c></nav>', 'A#a [B | C#c | Untitled NAV]'],
  ['gives an ID to one entry only', '<h1>A</h1><section id=s><nav></nav><h2>B</h2></section>', 'A [Untitled SECTION [Untitled NAV] | B#s]'],
  ['gives an empty page its one section', '', 'Untitled BODY'],
]

describe('sections', () => {
  test.each(cases)('%s', (_, html, expected) => {
    for (const input of [html, toDom(html), toHast(html), toHast(html, true)]) {
      expect(show(sections(input))).toBe(expected)
    }
  })

  test('gives depth as the level, and marks untitled sections', () => {
    expect(sections('<h4><em>A</em></h4><nav></nav>')).toEqual([
      {
        level: 1,
        text: 'A',
        id: '',
        content: [{ tag: 'em', children: ['A'] }],
        children: [{ level: 2, text: 'Untitled NAV', id: '', kind: 'untitled', children: [] }],
      },
    ])
  })

  test('renders links only once the page has the IDs', () => {
    const html = '<h1>A</h1><nav></nav><section><h1>B</h1></section>'
    expect(renderHtml(sections(html))).not.toContain('href')
    expect(show(sections(addIds(html).html))).toBe('A#a [Untitled NAV | B#b]')
  })

  test('renames untitled sections, or moves their subsections up', () => {
    const html = '<h1>A</h1><h2>B</h2><nav></nav><section><section><h1>C</h1></section></section>'
    const untitled = (tag) => (tag === 'nav' ? 'Menu' : '')
    expect(show(sections(html, { untitled }))).toBe('A [B | Menu | C]')
  })

  test('selects and numbers by depth', () => {
    const html = '<h1>A</h1><section><h1>B</h1><h2>C</h2><h1>D</h1></section>'
    const outline = sections(html, { minDepth: 2, maxDepth: 2, numbered: true })
    expect(outline.map(({ number, text }) => number + text)).toEqual(['1B', '2D'])
  })

  test('outlines one element, and knows the IDs and language around it', () => {
    const html = '<html lang=fi><h1 id=b>A</h1><article><h2 id=b>B</h2><h3 id=c>C</h3></article>'
    const article = toDom(html).querySelector('article')
    expect(show(sections(article))).toBe('B [C#c]')
    expect(show(sections(html, { root: 'article' }))).toBe('B [C#c]')
    expect(sections(html, { root: 'main' })).toEqual([])
    expect(sectionsAsHashref(article)).toMatchObject({
      tag: 'article',
      children: [{ header: { lang: 'fi' } }],
    })
  })

  test('parses XML on request', () => {
    const xml = '<html><body><h1>A</h1><nav/><h2><![CDATA[<B>]]></h2></body></html>'
    expect(show(sections(xml, { xml: true }))).toBe('A [Untitled NAV | <B>]')
  })

  test('makes microformats sectioning roots on request', () => {
    const html =
      '<h1>A</h1><ol class="x xoxo"><li><h2>B</h2></ol><p class=no-figure><div class=figure><h2>C</h2></div>'
    expect(show(sections(html))).toBe('A [B | C]')
    expect(show(sections(html, { microformats: true }))).toBe('A')
    const { children } = sectionsAsHashref(html, { microformats: true }).children[0]
    expect(children.map(({ tag, type }) => `${tag} ${type}`)).toEqual(['ol Dataset', 'div Image'])
  })

  test.each([
    [Buffer.from('<h1>'), {}, /decode bytes first/],
    [null, {}, /a hast root or element/],
    ['', { slug: String }, /unknown option "slug"/],
    ['', { defaultLanguage: 'en" .' }, /language tag/],
    ['', { baseUri: 'page.html' }, /absolute URI/],
    ['', { elementSubjects: { '/html': '_:a b' } }, /blank nodes/],
    ['', { untitled: () => undefined }, /must return a string/],
    [toHast(''), { root: 'main' }, /pass the element/],
  ])('refuses bad input: %#', (input, options, message) => {
    expect(() => sections(input, options)).toThrow(message)
  })

  test('names the limit for deep nesting, and gives quads at any depth', () => {
    const deep = (depth) => '<section>'.repeat(depth)
    expect(JSON.stringify(sectionsAsHashref(deep(499)))).toContain('section')
    expect(() => sections(deep(4000))).toThrow(/limit of 500/)
    expect(() => sectionsAsHashref(deep(4000))).toThrow(/limit of 500/)
    expect(sectionsAsQuads(deep(4000)).length).toBeGreaterThan(4000)
  })

  test('gives one answer for text, hast and the DOM, and every ID leads into its section', () => {
    const id = fc.constantFrom('', '', ' id=a', ' id=b', ' id=c', ' hidden')
    const { nodes } = fc.letrec((tie) => ({
      nodes: fc.array(tie('node'), { maxLength: 4 }).map((all) => all.join('')),
      node: fc.oneof(
        { maxDepth: 3 },
        fc
          .tuple(fc.integer({ min: 1, max: 4 }), id, fc.nat())
          .map(([n, a, t]) => `<h${n}${a}>T${t}</h${n}>`),
        fc
          .tuple(fc.constantFrom('section', 'nav', 'div', 'hgroup', 'blockquote'), id, tie('nodes'))
          .map(([n, a, c]) => `<${n}${a}>${c}</${n}>`),
      ),
    }))
    fc.assert(
      fc.property(nodes, (html) => {
        const outline = sections(html)
        const document = toDom(html)
        expect(sections(document)).toEqual(outline)
        expect(sections(toHast(html))).toEqual(outline)
        const linked = flatten(outline).filter(({ id }) => id)
        expect(new Set(linked.map(({ id }) => id)).size).toBe(linked.length)
        for (const { id, text, kind } of linked) {
          expect(document.getElementById(id).textContent).toContain(kind ? '' : text)
        }
      }),
    )
  })
})

describe('sectionsAsHashref', () => {
  test('has a header for an hgroup, and none for an untitled section', () => {
    const html = '<hgroup lang=en><h2>X</h2><h1 lang=de_CH>A</h1></hgroup><nav></nav>'
    const [{ header, children }] = sectionsAsHashref(html).children
    expect(header).toEqual({ class: 'Header', tag: 'hgroup', content: 'A', lang: 'de-CH' })
    expect(children[0].children).toEqual([
      { class: 'Section', type: 'Text', header: null, children: [] },
    ])
  })

  test('takes the nearest language, then the default', () => {
    const html =
      '<h1>A</h1><div lang=fr><h1>B</h1><h1 xml:lang=de lang=it>C</h1><h1 lang="">D</h1><h1 lang="a b">E</h1>'
    for (const input of [html, toHast(html), toDom(html)]) {
      const { children } = sectionsAsHashref(input, { defaultLanguage: 'en' })
      expect(children.map(({ header }) => header.lang)).toEqual(['en', 'fr', 'de', null, null])
    }
  })
})

describe('sectionsAsQuads', () => {
  const baseUri = 'https://example.org/a'
  const objects = (quads, name) =>
    quads
      .filter(({ predicate }) => predicate.value.endsWith(name))
      .map(({ object }) => object.value)

  test('keeps titles and IDs from becoming Turtle', () => {
    const html = `<h1 id="x> . <a> {b}#|" lang='en . <a>'>"; &lt;a> \\ """ .</h1>`
    const quads = sectionsAsQuads(html, { baseUri: 'https://example.org/a b>#top' })
    const read = new Parser().parse(new Writer().quadsToString(quads))
    expect(read).toHaveLength(quads.length)
    expect(objects(read, 'title')).toEqual(['"; <a> \\ """ .'])
    expect(objects(read, 'heading')).toEqual([
      'https://example.org/a%20b%3E#x%3E%20.%20%3Ca%3E%20%7Bb%7D%23%7C',
    ])
  })

  test('takes subjects by path or by node', () => {
    const document = toDom('<h1>A</h1><h1>B</h1><h1>C</h1>')
    const elementSubjects = new Map([
      [document.querySelector('h1'), 'urn:a'],
      ['/html/body/h1[2]', '#b'],
      ['/*/*[2]/*[3]', '_:c'],
    ])
    const quads = sectionsAsQuads(document, { baseUri, elementSubjects })
    expect(objects(quads, 'heading')).toEqual(['urn:a', `${baseUri}#b`, 'c'])
    expect(() => sectionsAsQuads('', { elementSubjects: { '/html/p': 'urn:a' } })).toThrow(
      /no element has the path "\/html\/p"/,
    )
  })

  test('shares no blank node between two results, so that they can be merged', () => {
    const [first, second] = [1, 2].map(() => objects(sectionsAsQuads('<nav></nav>'), '#part'))
    expect(new Set([...first, ...second]).size).toBe(4)
  })
})
