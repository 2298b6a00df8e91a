// Random documents in every language that can be edited, each with a model of what it holds.
import { flatten } from '@tocsmith/core/adapter'
import { outline } from '@tocsmith/formats'
import fc from 'fast-check'

const signed = (sign, count) => (title, level) => [`${sign.repeat(count(level))} ${title}`]
const enclosed = (count) => (title, level) => {
  const signs = '='.repeat(count(level))
  return [`${signs} ${title} ${signs}`]
}
const same = (level) => level
const tabs = (level) => '\t'.repeat(level - 1)

function markdown(title, level, style) {
  const signs = '#'.repeat(level)
  if (style === 1 && level <= 2) return [title, '=-'[level - 1].repeat(title.length)]
  return [style === 2 ? `${signs} ${title} ${signs}` : `${signs} ${title}`]
}

const withRaw = (title, level, style) =>
  style === 3 ? [`<h${level} id="${title}">${title}</h${level}>`] : markdown(title, level, style)
const html = { heading: (title, level) => [`<h${level}>${title}</h${level}>`] }
const spaced = true

/** By language: a heading's lines, a line of body text, and whether blocks need blank lines. */
export const syntaxes = {
  markdown: { heading: withRaw, spaced, last: '[link]: https://example.com/' },
  mdx: { heading: withRaw, spaced, last: '[link]: https://example.com/' },
  pandoc: { heading: markdown, spaced },
  html: { ...html, body: (text) => `<p>${text}`, first: '<body>', last: '</body>' },
  xhtml: { ...html, body: (text) => `<p>${text}</p>`, first: '<div>', last: '</div>' },
  asciidoc: { heading: signed('=', (level) => level + 1), spaced },
  rest: { heading: (title, level) => [title, '=-~'[level - 1].repeat(title.length)], spaced },
  latex: {
    heading: (title, level) => [`\\${'sub'.repeat(level - 1)}section{${title}}`],
    first: '\\begin{document}',
    last: '\\end{document}',
  },
  org: { heading: signed('*', same) },
  wiki: { heading: enclosed(same) },
  dokuwiki: { heading: enclosed((level) => 7 - level) },
  vimwiki: { heading: enclosed(same) },
  viki: { heading: signed('*', same) },
  cwiki: { heading: signed('+', (level) => level + 2) },
  txt2tags: { heading: enclosed(same), header: '\n' },
  hashes: { heading: signed('#', same) },
  inverseAtx: { heading: signed('@', (level) => 4 - level) },
  taskpaper: {
    heading: (title, level) => [`${tabs(level)}- ${title}`],
    body: (text, level) => tabs(level + 1) + text,
  },
  vimoutliner: {
    heading: (title, level) => [tabs(level) + title],
    body: (text, level) => `${tabs(level + 1)}: ${text}`,
  },
  thevimoutliner: {
    heading: (title, level) => [tabs(level) + title],
    body: (text, level) => `${tabs(level + 1)}| ${text}`,
  },
  fmr: { heading: (title, level) => [`${title} {{{${level}`] },
  fmr1: { heading: (title, level) => [`${title} {{{${level}`] },
  fmr2: { heading: (title, level) => [`{{{${level} ${title}`] },
}

const section = fc.record({
  level: fc.integer({ min: 1, max: 3 }),
  letter: fc.constantFrom(...'ABCDE'),
  style: fc.nat(3),
  bodies: fc.nat(2),
  gap: fc.constantFrom([], [''], ['', ''], [' ']),
})

const shape = fc.record({
  sections: fc.array(section, { minLength: 2, maxLength: 8 }),
  lineEnds: fc.constantFrom(['\n'], ['\r\n'], ['\r'], ['\n', '\r\n', '\r\n', '\n', '\n']),
  framed: fc.boolean(),
  finalEnd: fc.boolean(),
  mark: fc.constantFrom('', '\ufeff'),
})

/** Titles are like `Ahead3`, and the body lines under that one are `body3x0`, `body3x1`. */
export function documents(lang) {
  const { heading, body = same, spaced, header = '', first, last } = syntaxes[lang]
  return shape.map(({ sections, lineEnds, framed, finalEnd, mark }) => {
    const blank = spaced ? [''] : []
    const lines = (framed || lang === 'xhtml') && first ? [first] : []
    let level = 0
    for (const [index, { letter, style, bodies, gap, ...rest }] of sections.entries()) {
      level = Math.min(rest.level, level + 1)
      if (index > 0) lines.push(...blank, ...gap)
      lines.push(...heading(`${letter}head${index}`, level, style))
      for (let at = 0; at < bodies; at++) lines.push(...blank, body(`body${index}x${at}`, level))
    }
    if ((framed || lang === 'xhtml') && last) lines.push(...blank, last)
    let count = 0
    const text = header + lines.join('\n') + (finalEnd ? '\n' : '')
    return mark + text.replaceAll('\n', () => lineEnds[count++ % lineEnds.length])
  })
}

/** The outline, flat. Each entry has its `parent` and its `siblings`, itself among them. */
export async function sectionsOf(source, lang) {
  const top = await outline(source, { lang })
  const all = flatten(top)
  return all.map((entry) => {
    const parent = all.find(({ children }) => children.includes(entry))
    return Object.assign(entry, { parent, siblings: parent?.children ?? top })
  })
}
