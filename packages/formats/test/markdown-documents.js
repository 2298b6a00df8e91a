// Generators of awkward Markdown.
import fc from 'fast-check'

const from = (list) => fc.constantFrom(...list)
const joined = (pieces, maxLength) => fc.array(pieces, { maxLength }).map((list) => list.join(''))

// prettier-ignore
const prefixes = [
  '', '', ' ', '  ', '  ', '   ', '    ', '\t', ' \t', '>', '> ', '> ', '>\t', '- ', '- ', '-\t', '-   ',
  '-     ', '* ', '+ ', '1. ', '1) ', '2. ', '10.  ', '01. ', '[^n]: ', '[^m]:',
]

// prettier-ignore
const bodies = [
  '', '', '', '', 'text', 'more text', 'a  ', 'b\\', '# One', '## Two ##', '###', '#\tTab', '#no',
  '####### Seven', '# #', '## C#', '===', '=', '---', '--', '-', '= =', '=== ', '***', '* * *', '___',
  '- - -', '1.', '2.', '*', '```', '```js', '````', '``` a`b', '~~~', '~~~ a`b', '``', '<div>',
  '</div>', '<div', '<x-y>', '</x-y>', '<x-y a="b" c>', '<x-y> z', '<!--', '-->', '<!-- c -->', '<!-->',
  '<pre>', '</pre>', '<?x', '?>', '<!X', '<![CDATA[', ']]>', '[a]: #u', '[a]:', '#v', '"title"',
  '"open', 'close"', '[b]: <#w> "t"', '[b]: #x y', '[c', 'd]: #y', '[a]', '# [a] [b]', '[t](#z)',
  '[t](', '#q)', 'a | b', '| a |', '|', '-|-', '| - |', ':-', '- | -', '|:-:|-:|', 'a \\| b', '# N[^n]',
  'x[^m]', '+++',
]

// prettier-ignore
const mdxBodies = [
  '<A />', '<A b="c" d={{ e: "}" }} />', '<A\n  b={`\n# no\n`}\n/>', '<A>\n# In\n</A>', '{1}', '{1} a',
  '{/* c */}', '{/*\n\n# no\n\n*/}', '<A /> {1} <B />', '<A>b</A>', '<>\n\n  ## Deep\n\n</>',
  'import a from "a"', 'export const b = `\n\n# no\n\n`\n', 'export function c() {\n\n  return 1\n}\n',
  '# A <B c={1}>b</B> {d}', 'important',
]

// prettier-ignore
const phrases = [
  'a', 'b', 'Word', 'é', '語', '1', ' ', ' ', ' ', '\t', '*', '*', '**', '***', '_', '_', '__', '~', '~~',
  '~~~', '`', '`', '``', '` `', '\\', '\\*', '\\`', '\\[', '[', '[', ']', ']', '![', '](#u)', '](<#u v> "t")',
  '](', ')', '(', '[]', '[a]', '[A]', '[z]', '[^n]', '[^m]', '[^z]', '!', '<', '>', '<b>', '</b>',
  '<x-y z="*">', '<br>', '<!-- * -->', '<?*?>', '<https://a.example/*#b*>', '<a@b.example>', '&amp;',
  '&copy;', '&#42;', '&#x0;', '&nope;', '&', 'https://a.example/', 'www.a.example', '.', ',', '"', '“', '-',
  ':', '$', '{', '}', '|', '\xa0', '🌱',
]

const lineEnd = from(['\n', '\n', '\r\n', '\r'])

function documentsOf(line) {
  return fc
    .tuple(fc.array(line, { maxLength: 12, size: 'max' }), lineEnd, fc.boolean(), fc.nat(9))
    .map(([lines, end, final, matter]) => {
      // An unclosed fence on the first line makes remark-frontmatter overlook every quote and list.
      const head = matter === 0 ? '---\n# a: b\n---\n' : /^(---|\+\+\+)/.test(lines[0]) ? '\n' : ''
      return (head + lines.join('\n') + (final ? '\n' : '')).replaceAll('\n', end)
    })
}

const lineOf = (body) =>
  fc
    .tuple(fc.oneof(fc.constant(''), joined(from(prefixes), 3)), body)
    .map((parts) => parts.join(''))

/** Lines that start, continue and interrupt every kind of block. */
export const blockDocuments = documentsOf(lineOf(from(bodies)))

export const mdxDocuments = documentsOf(
  fc.oneof(lineOf(from(bodies.filter((body) => !body.includes('<')))), from(mdxBodies)),
)

/** Inline syntax, thrown together. */
export const titles = fc
  .array(from(phrases), { maxLength: 12, size: 'max' })
  .map((list) => list.join(''))

export const inlineDocuments = fc
  .array(titles, { minLength: 1, maxLength: 3 })
  .map((list) => list.map((title) => `## ${title}\n\n`).join(''))
  .map((headings) => `${headings}[a]: #d\n\n[^n]: N\n\n[^m]: M\n`)
