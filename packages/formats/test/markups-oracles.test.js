import { outline } from '@tocsmith/formats'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { findProgram, findPython, isMissing } from '../../../test/tools.js'
import { asciidoctor, docutils, pandoc, rowsOf } from './markups-oracles.js'

const runs = fc.readConfigureGlobal().numRuns ?? 100
const python = findPython('docutils')
const pandocPath = findProgram('pandoc')

const ours = async (text, lang, key = 'level') => rowsOf(await outline(text, { lang }), key)
const titleOf = (words) =>
  fc
    .array(fc.constantFrom('Tea', 'tea', 'v2.0', 'Größe', '日本', 'a_b', 'x-y', 'Q&A?', ...words), {
      minLength: 1,
      maxLength: 3,
    })
    .map((list) => list.join(' '))

/** Documents of headings and other blocks, mostly with a blank line between. */
const documentOf = (heading, blocks, gaps = ['\n\n', '\n\n', '\n\n', '\n']) =>
  fc
    .array(fc.tuple(fc.oneof(heading, fc.constantFrom(...blocks)), fc.constantFrom(...gaps)), {
      minLength: 4,
      maxLength: 14,
    })
    .map((list) => list.flat().join(''))

describe.skipIf(isMissing('docutils', python))('reStructuredText', () => {
  const title = titleOf([
    '*em*',
    '**b**',
    '``*c``',
    '`d <http://x>`_',
    ':sub:`2`',
    '\\*',
    '2 * 3',
    '1.',
    ':pep:`8`',
    '"*"',
    '|s|',
  ])
  // Only two styles, since docutils drops a title that skips a level.
  const heading = fc.tuple(title, fc.boolean()).map(([text, over]) => {
    const rule = (over ? '=' : '-').repeat(text.length + 7)
    return over ? `\n${rule}\n ${text}\n${rule}` : `${text}\n${rule}`
  })
  const blocks = [
    'Text.',
    'Two\nlines',
    '- item',
    '.. _tea:',
    '.. _größe: http://x',
    '.. note:: x',
    '..\n  No\n  ==',
    'So::\n\n  No\n  ==',
    ':field: x',
    '>>> 1',
    '  quote',
    '\n== ==\na  b\n== ==\n',
    '+-+\n|a|\n+-+',
    '| line',
    'term\n  text',
    'See `tea <http://t>`_.',
    '.. contents:: Tea',
  ]

  it('has the sections, text and IDs of docutils', async () => {
    const texts = fc
      .sample(documentOf(heading, blocks), runs / 2)
      .map((text) => `===\nTop\n===\n\n${text}\n\n.. |s| replace:: *sub*\n`)
    const expected = docutils(python, texts)
    for (const [index, text] of texts.entries()) {
      expect(await ours(text, 'rest', 'depth'), text).toEqual(expected[index])
    }
  }, 60_000)
})

describe('AsciiDoc', () => {
  const title = titleOf([
    '*b*',
    '_e_',
    '`c`',
    'a**b**c',
    '+*p*+',
    '{v}',
    '{no}',
    "it's",
    '(C)',
    'a--b',
    'x -- y',
    '\\*n*',
    '"`q`"',
    'H~2~O',
    'https://x.y[site]',
    '&#233;',
    'C++',
    '{cpp}',
    'a<b',
    '[.r]#m#',
    'pass:[<i>r</i>]',
  ])
  const heading = fc
    .tuple(title, fc.integer({ min: 2, max: 5 }), fc.nat(3))
    .map(([text, level, style]) => {
      const signs = '='.repeat(level)
      const underlined = `${text}\n${' =-~^+'[level].repeat(text.length)}`
      return [
        `${signs} ${text}`,
        `${signs} ${text} ${signs}`,
        `${'#'.repeat(level)} ${text}`,
        underlined,
      ][style]
    })
  const blocks = [
    'Some text.',
    '----\n== No\n\n----',
    '====\n\n== No\n\n====',
    '////\n== No\n\n////',
    '// note',
    '```js\n\n== No\n```',
    '[source]\ncode here',
    '[discrete]\n== Tea',
    ':v: 1.0',
    ':idprefix:',
    ':idseparator: -',
    ':leveloffset: 1',
    'ifdef::v[]\n\n== If\n\nendif::[]',
    'image::a.png[]',
    "'''",
    '|===\n|a\n\n|===',
    ' literal text',
  ]

  it(
    'has the sections, text and IDs of Asciidoctor',
    () =>
      fc.assert(
        fc.asyncProperty(
          fc.constantFrom('', '= Doc\n\n', '= Doc\nAnn\n:v: 2\n\n'),
          documentOf(heading, blocks),
          async (header, body) => {
            const expected = await asciidoctor(header + body)
            for (const row of expected) row[2] ||= expect.stringMatching(/^section/)
            expect(await ours(header + body, 'asciidoc')).toEqual(expected)
          },
        ),
      ),
    60_000,
  )
})

describe.skipIf(isMissing('pandoc', pandocPath))('Pandoc', () => {
  it('gives its Markdown the same headings, text and IDs', async () => {
    const title = titleOf([
      '*e*',
      '**b _c_**',
      '`c  *`',
      '[l](u)',
      '[r]',
      '[no]',
      '$x_1$',
      'H~2~O',
      '~~s~~',
      '[s]{.c}',
      '![i](u)',
      '<b>t</b>',
      '&amp;',
      '\\*',
      'a--b',
      "it's",
      '"q"',
      'so...',
      'x^[n]',
      '<http://x>',
      '1.5',
    ])
    const heading = fc
      .tuple(title, fc.constantFrom('', '', ' {#x}', ' {-}', ' {.unlisted}'), fc.nat(3))
      .map(
        ([text, tail, style]) =>
          [`# ${text}${tail}`, `### ${text} ##${tail}`, `${text}${tail}\n===`, `${text}${tail}\n-`][
            style
          ],
      )
    const blocks = [
      'Some\ntext.',
      '```\n\n# No\n```',
      '~~~ {.c}\n\n# No\n~~~',
      '    code\n    more',
      '> # Tea\n',
      '- a\n\n  # Tea\n',
      '<!--\n\n# No\n\n-->',
      '::: d\n# In\n:::',
      '\\begin{x}\n\n# No\n\\end{x}',
      '| a |\n|---|\n| b |',
      '***\n',
      '<div>\n# In\n</div>\n',
    ]
    // One run for many documents, as starting Pandoc is what takes the time.
    const text = `---\ntitle: T\n# No\n---\n\n[r]: u\n\n${fc.sample(documentOf(heading, blocks), runs / 2).join('\n\n')}`
    expect(await ours(text, 'pandoc')).toEqual(pandoc(pandocPath, 'markdown', text))
  }, 60_000)

  it.each([
    ['org', 'org', '* A /b/ =c=\n#+begin_src\n,* No\n#+end_src\n** [[u][D]]\n* COMMENT E\n** F\n'],
    [
      'latex',
      'latex',
      '\\chapter*{A \\emph{b}}\n% \\section{No}\n\\section[s]{\\"a---{c} \\&}\n\\begin{verbatim}\n\\section{No}\n\\end{verbatim}\n',
    ],
    [
      'wiki',
      'mediawiki',
      "= ''A'' [[b|c]] =\n<pre>\n== No ==\n</pre>\n<!--\n== No ==\n-->\n=== D ===\n",
    ],
    ['dokuwiki', 'dokuwiki', '====== A ======\n<code>\n== No ==\n</code>\n\n==== B ====\n'],
    ['vimwiki', 'vimwiki', '= *A* `b` =\n{{{\n== No ==\n}}}\n  == C ==\n'],
    ['txt2tags', 't2t', '\n= A =\n```\n== No ==\n```\n\n== B ==[b]\n'],
  ])('agrees on %s', async (lang, from, text) => {
    const withoutIds = (rows) => rows.map((row) => row.slice(0, 2))
    expect(withoutIds(await ours(text, lang))).toEqual(withoutIds(pandoc(pandocPath, from, text)))
  })
})
