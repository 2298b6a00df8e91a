import { readDocument } from '@tocsmith/formats/internal'
import { markupLanguages } from '@tocsmith/markups/languages'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'

const pieces = [
  ...'=-~^+*#@_`\'"\\{}[]()<>|:%$&/.\t aé日',
  ...[
    '\n',
    '\n',
    '\n',
    '\n\n',
    '\r\n',
    '== ',
    ' ==',
    '* ',
    '# ',
    '- ',
    '====',
    '----',
    '```',
    '{{{',
    '{{{2',
  ],
  ...[
    '<!--',
    '-->',
    '<pre>',
    '</pre>',
    '<code>',
    '%%',
    '.. _',
    '::',
    '[[',
    ']]',
    ' @a',
    ':a: {a}{a}',
  ],
  ...[
    '\\section',
    '\\section{',
    '\\begin{a}',
    '\\verb',
    '\\def\\a{',
    '\\a',
    '\\iffalse',
    'ifdef::a[]',
  ],
]
const soup = fc
  .array(fc.constantFrom(...pieces), { maxLength: 60, size: 'max' })
  .map((list) => list.join(''))

it('reads a line of millions of letters that looks like an AsciiDoc anchor', async () => {
  const { headings } = await readDocument(`[[${'日'.repeat(6e6)}]]\n\n== A`, { lang: 'asciidoc' })
  expect(headings).toMatchObject([{ text: 'A' }])
})

describe.each(markupLanguages.map(({ name }) => name))('%s', (lang) => {
  it('reads any text, and the same a line at a time', () =>
    fc.assert(
      fc.asyncProperty(soup, async (text) => {
        const { headings, format } = await readDocument(text, { lang })
        const lines = text.split(/\r\n?|\n/)
        let previous = 1
        for (const { level, line, startLine = line, endLine } of headings) {
          expect(Number.isInteger(level) && level > 0).toBe(true)
          const order = [previous, startLine, line, endLine, lines.length]
          expect(order).toEqual(order.toSorted((a, b) => a - b))
          previous = line
        }
        if (!format.lineReader) return
        const streamed = []
        const reader = format.lineReader((heading) => streamed.push({ ...heading }), { lang })
        lines.forEach((line, index) => reader.line(line, index + 1))
        reader.end()
        const facts = ({ level, text, line, detail }) => [level, text, line, detail]
        expect(streamed.map(facts)).toEqual(headings.map(facts))
      }),
    ))

  // A quadratic reader would not finish.
  it('gets through long runs of one sign, and still reads a heading', async () => {
    const heading = `\n\n= A = {{{1\n\n== A ==\n\n# A\n\n* A\n\n+++ A\n\n@ A\n\n- A\n\nA\n=\n\n\\section{A}\n\n`
    const runs = [
      '=',
      ' ',
      '*',
      '[',
      '`',
      '\\',
      '<!--',
      '<pre ',
      '\\section{',
      '\\section[',
      ' @a',
      '```a\n',
    ]
    for (const run of runs) {
      const { headings } = await readDocument(`${heading}== * ${run.repeat(1e5 / run.length)}x`, {
        lang,
      })
      expect(headings.length).toBeGreaterThan(0)
    }
  })
})
