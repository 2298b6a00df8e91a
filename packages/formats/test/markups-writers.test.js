import { readDocument } from '@tocsmith/formats/internal'
import { markupLanguages } from '@tocsmith/markups/languages'
import { applySplices } from '@tocsmith/text'
import fc from 'fast-check'
import { describe, expect, it, test } from 'vitest'

async function open(lang, source, options) {
  const document = await readDocument(source, { lang, ...options })
  return { ...document, writer: await document.format.writer(document) }
}

/** Call `relevel` or `retitle` on the last heading. */
async function edit(lang, source, method, value) {
  const { writer, headings } = await open(lang, source)
  return applySplices(source, writer[method](headings.at(-1), value))
}

test.each([
  ['wiki', '==A== <!-- c -->', 3, '===A=== <!-- c -->'],
  ['dokuwiki', ' ====== A ==', 3, ' ==== A ===='],
  ['txt2tags', '\n+ A +[a]', 2, '\n++ A ++[a]'],
  ['cwiki', '+++ A', 2, '++++ A'],
  ['inverseAtx', '@@@ A', 3, '@ A'],
  ['org', '* TODO A  :t:', 2, '** TODO A  :t:'],
  ['fmr', '/* A {{{9x */', 10, '/* A {{{10x */'],
  ['vimoutliner', 'A\n\t: x\n\n\t\t; y\n', 2, '\tA\n\t\t: x\n\n\t\t\t; y\n'],
  ['taskpaper', '\t\t- A @t\n\t\t\tnote\nstray', 1, '- A @t\n\tnote\nstray'],
  ['rest', '#####\n Top\n#####\n\nLong\n~~~~', 1, '#####\n Top\n#####\n\n######\n Long\n######'],
  ['rest', 'A\r\n=\r\n\r\n日本\r\n====\r\n', 2, 'A\r\n=\r\n\r\n日本\r\n----\r\n'],
  ['rest', 'A\n-\n\nB\n--------', 2, 'A\n-\n\nB\n========'],
  ['asciidoc', '== A [[a]] ==', 3, '=== A [[a]] ==='],
  ['asciidoc', 'Tea\n---', 3, 'Tea\n~~~'],
  ['asciidoc', 'Tea\n+++', 6, '====== Tea'],
  ['asciidoc', 'Tea\n---\n\n=== Pot', 2, 'Tea\n---\n\nPot\n---'],
  ['asciidoc', ':leveloffset: 1\n\n== A', 4, ':leveloffset: 1\n\n=== A'],
  ['pandoc', 'C# {#c}\n--', 3, '### C\\# {#c}'],
  ['pandoc', 'Tea\n===\n\n## Pot ##', 1, 'Tea\n===\n\nPot\n==='],
  ['latex', '\\chapter{A}\n\\section*[b]{B}', 1, '\\chapter{A}\n\\chapter*[b]{B}'],
  ['latex', '\\addsec{A}', 2, '\\subsection*{A}'],
  ['latex', '\\addsec *{A}', 2, '\\subsection *{A}'],
])('%s: %j at level %i keeps the file’s style', async (lang, source, level, expected) => {
  expect(await edit(lang, source, 'relevel', level)).toBe(expected)
})

test.each([
  ['wiki', '== A ==', "''b''", "== <nowiki>''b''</nowiki> =="],
  ['org', '* TODO [#A] A :t:', 'B', '* TODO [#A] B :t:'],
  ['org', '* TODO :t:', 'B', '* TODO B :t:'],
  ['org', '#+TODO: WAIT\n* A', 'WAIT here', '#+TODO: WAIT\n* \u200bWAIT here'],
  ['taskpaper', 'A: @t', 'B', 'B: @t'],
  ['fmr', '--- A --- {{{1', 'B', '--- B --- {{{1'],
  ['rest', '=====\n Top\n=====', '*x*', '=======\n \\*x\\*\n======='],
  ['rest', 'Long\n====', '- a', '\\- a\n===='],
  ['asciidoc', '== A [[a]]', "It's {v}", "== It's \\{v} [[a]]"],
  ['asciidoc', 'Tea\n---', '*b*', 'pass:c[*b*]\n-----------'],
  ['pandoc', '# A {#a}', '$x$ -- *b*', '# \\$x\\$ \\-- \\*b\\* {#a}'],
  ['latex', '\\section[a]{A\\label{l}}', '5% a_b', '\\section{5\\% a\\_b\\label{l}}'],
])('%s: %j takes the title %j as text', async (lang, source, title, expected) => {
  expect(await edit(lang, source, 'retitle', title)).toBe(expected)
})

test.each([
  ['wiki', '= A =', 'relevel', 7, 'line 1: wiki has no heading below level 6'],
  ['inverseAtx', '@ A', 'relevel', 4, 'no heading below level 3'],
  ['asciidoc', '== A', 'relevel', 7, 'no heading below level 6'],
  ['latex', '\\section{A}', 'relevel', 6, 'no heading below level 5'],
  ['org', '* A', 'relevel', 0, 'no heading above level 1'],
  ['org', '* A', 'retitle', ' \n', 'a title needs some text'],
  ['vimoutliner', 'A', 'retitle', ': b', 'would read part of ": b" as markup'],
  ['fmr', 'A {{{1', 'retitle', 'b {{{2', 'as markup'],
  ['pandoc', '> # A', 'relevel', 2, 'inside other markup'],
  ['latex', 'x \\section{A}', 'checkMove', undefined, 'give it a line of its own'],
])('%s: %j refuses %s with %j', async (lang, source, method, value, message) => {
  await expect(edit(lang, source, method, value)).rejects.toMatchObject({
    code: 'impossible-edit',
    message: expect.stringContaining(message),
  })
})

test('a new heading follows the file', async () => {
  const create = async (level, ...given) => (await open(...given)).writer.create('New', level)
  expect(await create(1, 'txt2tags', '\n+ A +')).toEqual(['+ New +'])
  expect(await create(3, 'asciidoc', 'Tea\n---')).toEqual(['New', '~~~'])
  expect(await create(3, 'pandoc', '## A ##')).toEqual(['### New ###'])
  expect(await create(2, 'latex', '\\part{A}')).toEqual(['\\section{New}'])
  expect(await create(2, 'fmr', '', { path: 'a.css', marker: '[[' })).toEqual(['/* New [[2 */'])
})

test('the body of a LaTeX file ends above \\end{document}', async () => {
  const { writer } = await open('latex', '\\begin{document}\nx\n\\end{document}\n')
  expect(writer.lastLine).toBe(2)
})

const escaping = ['wiki', 'viki', 'org', 'rest', 'asciidoc', 'latex', 'pandoc', 'hashes', 'cwiki']
const anyTitle = fc
  .array(
    fc.constantFrom(...'ab é日=-*_#`~^+\\{}[]<>|:%$&/.@', '--', '...', 'TODO ', '&amp;', '1. '),
    { minLength: 1, maxLength: 8 },
  )
  .map((list) => list.join('').replace(/ +/g, ' ').trim())
  .filter(Boolean)

describe.each(markupLanguages.map(({ name }) => name))('%s', (lang) => {
  const rows = async (source) =>
    (await open(lang, source)).headings.map(({ level, text }) => [level, text])

  async function sample() {
    const { writer } = await open(lang, '')
    const headings = [
      ['One', 1],
      ['Two', 2],
      ['Three', 2],
    ].map(([title, level]) => writer.create(title, level))
    return `\n${headings.map((lines) => lines.join('\n')).join(writer.blankBefore ? '\n\n' : '\n')}\n`
  }

  it('demotes, and promotes back to the same text', async () => {
    const source = await sample()
    const demoted = await edit(lang, source, 'relevel', 3)
    expect(await rows(demoted)).toEqual([
      [1, 'One'],
      [2, 'Two'],
      [3, 'Three'],
    ])
    expect(await edit(lang, demoted, 'relevel', 2)).toBe(source)
  })

  it('writes any title so that it reads back, or has no escapes and refuses', async () => {
    const source = await sample()
    await fc.assert(
      fc.asyncProperty(anyTitle, async (title) => {
        const result = await edit(lang, source, 'retitle', title).catch((error) => error)
        if (result.code === 'impossible-edit' && !escaping.includes(lang)) return
        expect(result).toBeTypeOf('string')
        expect(await rows(result)).toEqual([
          [1, 'One'],
          [2, 'Two'],
          [2, title],
        ])
      }),
    )
  })
})
