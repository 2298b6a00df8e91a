import { outline, updateToc } from '@tocsmith/formats'
import fc from 'fast-check'
import { format } from 'prettier'
import { expect, test } from 'vitest'
import { blockDocuments, titles } from './markdown-documents.js'
import { listOf } from './update-lists.js'

const places = fc.constantFrom(
  ['', ''],
  ['<!-- toc -->\n', ''],
  ['<!-- toc -->\n', '\n<!-- tocstop -->\n'],
  ['<div>\n<!-- toc -->\n', '\n<!-- tocstop -->\n'],
  ['## Contents\n', ''],
)
const old = fc.constantFrom('', '- [Old](#old)\n', '\n* [Old](#old)\n  1. [Old](#old)\n\n')
const options = fc.record(
  { all: fc.boolean(), ordered: fc.boolean(), title: fc.constantFrom('Index', '## One') },
  { requiredKeys: [] },
)

/** Any text before, inside and after a place. */
const documents = fc
  .tuple(
    fc.oneof(fc.constant(''), blockDocuments),
    places,
    old,
    blockDocuments,
    old,
    blockDocuments,
  )
  .map(([before, [open, close], first, inside, second, after]) =>
    [before && `${before}\n`, open, first, inside, '\n', second, close, after, '\n\n# End\n'].join(
      '',
    ),
  )

function updated(source, settings) {
  try {
    return updateToc(source, { ...settings, insert: true })
  } catch (error) {
    fc.pre(error.code !== 'unbalanced-markers')
    throw error
  }
}

test('a second run changes nothing', () => {
  fc.assert(
    fc.property(documents, options, (source, settings) => {
      const once = updated(source, settings)
      expect(updateToc(once, { ...settings, insert: true })).toBe(once)
    }),
  )
})

test('every line but a lone in-page link survives, in order', () => {
  const linesOf = (text) =>
    text
      .split(/[\r\n]/)
      .map((line) => line.trim())
      .filter((line) => /[^\s>]/.test(line) && !/\]\(#\S*\)$|<!-- (toc|tocstop|) ?-->/.test(line))
  fc.assert(
    fc.property(documents, (source) => {
      expect(linesOf(updated(source))).toEqual(linesOf(source))
    }),
  )
})

const sections = fc
  .array(fc.tuple(fc.integer({ min: 2, max: 5 }), titles), { minLength: 1, maxLength: 12 })
  .map((list) => list.map(([level, title]) => `\n${'#'.repeat(level)} a${title}\n`).join(''))

test('remark reads the list back as the outline', () =>
  fc.assert(
    fc.asyncProperty(sections, async (body) => {
      const rows = (entries, depth) =>
        entries.flatMap(({ text, id, children }) => [
          [depth, text, id],
          ...rows(children, depth + 1),
        ])
      const expected = rows(await outline(body, { lang: 'markdown' }), 1)
      expect(listOf(updateToc(`<!-- toc -->\n${body}`))).toEqual(expected)
    }),
  ))

// prettier-ignore
const words = fc.constantFrom(
  'Word', '`a_b[0]`', '``a`b``', '*em*', '**strong**', '~~del~~', 'in*side*word', 'snake_case', '__init__', '\\_a', '2 * 3',
  'a & b', '\\<T>', '[x]', '[link](u)', '$5', '#1', '+', '-', '1.', 'C++', 'a|b', '\\\\', '"q"', '語', '🌱', '&copy;', '!', '~', '>',
)
const ordinary = fc
  .array(
    fc.tuple(fc.integer({ min: 2, max: 4 }), fc.array(words, { minLength: 1, maxLength: 4 })),
    { minLength: 1, maxLength: 14, size: 'max' },
  )
  .map((list) =>
    list.map(([level, title]) => `\n${'#'.repeat(level)} ${title.join(' ')}\n`).join(''),
  )
const tops = fc.constantFrom('# T\n', '# T\n\n## Contents\n', '## Contents\n\n- Own\n')

test.each(['markdown', 'mdx'])('Prettier leaves the result alone in %s', (lang) =>
  fc.assert(
    fc.asyncProperty(tops, ordinary, options, async (top, body, settings) => {
      const tidy = await format(top + body, { parser: lang })
      fc.pre(tidy === (await format(tidy, { parser: lang })))
      const result = updateToc(tidy, { ...settings, lang, insert: true })
      expect(await format(result, { parser: lang })).toBe(result)
    }),
    { numRuns: fc.readConfigureGlobal().numRuns / 5 },
  ),
)
