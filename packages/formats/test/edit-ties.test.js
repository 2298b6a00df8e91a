import { expect, test } from 'vitest'
import { run, warningsOf } from './edit-run.js'

const text = (...blocks) => `${blocks.join('\n\n')}\n`
const [aa, bb, notes] = ['Aa\n==', 'Bb\n==', 'Notes\n=====']

// prettier-ignore
test.each([
  ['pandoc', '# Aa', '# Bb', 'a[^1]', '[^1]: One\nline.\n\n    More.'],
  ['pandoc', '# Aa', '# Bb', '[a][L]', '[l]: /l'],
  ['pandoc', '# Aa', '# Bb', 'a[^1]', '[^1]: See [l].\n\n[l]: /l'],
  ['rest', aa, bb, 'a [#oven]_', '.. [#oven] One.\n\n   More.'],
  ['rest', aa, bb, 'a [CIT]_', '.. [CIT] A book.'],
  ['rest', aa, bb, '`the\nsite`_', '.. _The site:\n   https://example.com'],
  ['rest', aa, bb, '|logo|', '.. |logo| image:: a.png\n   :alt: a'],
  ['rest', aa, bb, 'a [#]_', '.. [#] One.'],
  ['rest', aa, bb, '`a`__', '__ https://example.com'],
  ['org', '* Aa', '* Bb', 'a[fn:1]', '[fn:1] One.\nMore.'],
  ['org', '* Aa', '* Bb', '[[gh:a]]', '#+LINK: gh https://example.com/'],
])('%s: a delete keeps what others use (%#)', async (lang, a, b, use, definition) => {
  const source = text(a, use, b, 'b', definition)
  expect(await run(lang, source, 'delete Bb')).toBe(text(a, use, definition))
  const crlf = (each) => each.replaceAll('\n', '\r\n')
  expect(await run(lang, crlf(source), 'delete Bb')).toBe(crlf(text(a, use, definition)))
  expect(await run(lang, text(a, 'a', b, use, definition), 'delete Bb')).toBe(text(a, 'a'))
})

test.each([
  ['asciidoc', '== Aa', '== Bb', '{url}', ':url: https://example.com'],
  ['latex', '\\section{Aa}', '\\section{Bb}', '\\tea', '\\newcommand{\\tea}{Tea}'],
])('%s: a definition stays above its uses', async (lang, a, b, use, definition) => {
  const source = text(a, 'a', definition, b, use)
  expect(await run(lang, source, 'delete Aa')).toBe(text(definition, b, use))
  await expect(run(lang, source, 'up Bb')).rejects.toThrow('would come before its definition')
})

// prettier-ignore
test.each([
  ['asciidoc', '== A\n\nafootnote:n[One.]\n\n== B\n\nbfootnote:n[]\n', 'delete A', 'would lose its definition'],
  ['asciidoc', '== A\n\nafootnote:n[One.]\n\n== B\n\nbfootnote:n[]\n', 'up B', 'would come before'],
  ['wiki', '== A ==\n<ref name=n>One.</ref>\n== B ==\n<ref name="n" />\n', 'delete A', 'would lose'],
  ['org', '* A\na[fn:n:One.]\n* B\nb[fn:n]\n', 'delete A', 'would lose'],
  ['latex', '\\section{A}\n\\footnote{\\label{n}One.}\n\\section{B}\n\\footref{n}\n', 'delete A', 'would lose'],
  ['rest', text(aa, '`n <https://example.com>`_', bb, 'n_'), 'delete Aa', 'would lose'],
  ['yaml', 'x: &base\n  a: 1\nb:\n  <<: *base\n', 'sort', 'the alias *base has no anchor above it'],
  ['yaml', 'x: &base 1\nb: *base\n', 'delete x', 'the alias *base has no anchor above it'],
  ['yaml', 'a: &n 1\nb: &n 2\nc: *n\n', 'up c', '"*n" would get another definition'],
  ['rest', text(aa, '[#]_', notes, '.. [#] One.'), 'copy Aa', 'finds its partner by order'],
])('%s: %j refuses "%s"', async (lang, source, edit, message) => {
  const rest = edit.startsWith('copy') ? { after: 'Aa' } : {}
  await expect(run(lang, source, edit, rest)).rejects.toThrow(message)
})

test('YAML moves where its anchors stay above their aliases', async () => {
  expect(await run('yaml', 'a: &n 1\nc: *n\nb: *n\n', 'sort')).toBe('a: &n 1\nb: *n\nc: *n\n')
})

test.each([
  ['[#]_', '.. [#] One.\n   More.', '.. [#] Two.'],
  ['[*]_', '.. [*] One.', '.. [*] Two.'],
  ['`it`__', '.. __: /one', '__ /two'],
])('in reStructuredText, %s keeps its partner', async (use, one, two) => {
  const source = text(aa, use, bb, use, notes, `${one}\n${two}`)
  expect(await run('rest', source, 'up Bb')).toBe(text(bb, use, aa, use, notes, `${two}\n${one}`))
  expect(await run('rest', source, 'delete Aa')).toBe(text(bb, use, notes, two))
  expect(await run('rest', source, 'delete Bb')).toBe(text(aa, use, notes, one))
  expect(await warningsOf(source, 'delete Bb', {}, { lang: 'rest' })).toMatchObject([
    { message: `"${two}" is deleted with its reference` },
  ])
  const apart = text(aa, use, one, bb, use, two)
  expect(await run('rest', apart, 'up Bb')).toBe(text(bb, use, two, aa, use, one))
  expect(await run('rest', apart, 'copy Bb', { before: 'Aa' })).toBe(
    `${text(bb, use, two)}\n${apart}`,
  )
})

test('a reference in a literal block takes no turn', async () => {
  const [a, b] = [text(aa, '::', '   [#]_').trim(), text(bb, '[#]_', '.. [#] One.').trim()]
  expect(await run('rest', text(a, b), 'delete Aa')).toBe(text(b))
})
