import { namedCharacter } from '../entities.js'
import { MAX_INLINE_LENGTH } from '../inline.js'
import { Groups } from './groups.js'

const table = (entries: Record<string, string>): Map<string, string> =>
  new Map(Object.entries(entries))

const ligatures = table({
  '---': '—',
  '--': '–',
  '``': '“',
  "''": '”',
  '`': '‘',
  "'": '’',
  '~': ' ',
})

const accents = table({
  '`': '\u0300',
  "'": '\u0301',
  '^': '\u0302',
  '~': '\u0303',
  '=': '\u0304',
  u: '\u0306',
  '.': '\u0307',
  '"': '\u0308',
  r: '\u030a',
  H: '\u030b',
  v: '\u030c',
  d: '\u0323',
  c: '\u0327',
  k: '\u0328',
  b: '\u0331',
})

const symbols = table({
  '\\': ' ',
  ',': ' ',
  ';': ' ',
  ':': ' ',
  '-': '',
  '/': '',
  '@': '',
  '!': '',
  newline: ' ',
  quad: ' ',
  qquad: ' ',
  and: ' ',
  ss: 'ß',
  ae: 'æ',
  AE: 'Æ',
  oe: 'œ',
  OE: 'Œ',
  aa: 'å',
  AA: 'Å',
  o: 'ø',
  O: 'Ø',
  l: 'ł',
  L: 'Ł',
  i: 'ı',
  S: '§',
  P: '¶',
  dag: '†',
  ldots: '…',
  dots: '…',
  copyright: '©',
  pounds: '£',
  euro: '€',
  slash: '/',
  LaTeXe: 'LaTeX2ε',
  to: '→',
  infty: '∞',
  cdot: '⋅',
  neq: '≠',
  sqrt: '√',
  textbackslash: '\\',
  textasciitilde: '~',
  textasciicircum: '^',
  textasciigrave: '`',
  textunderscore: '_',
  textless: '<',
  textgreater: '>',
  textbar: '|',
  textendash: '–',
  textemdash: '—',
  textellipsis: '…',
  textquotesingle: "'",
  textquotedbl: '"',
  textregistered: '®',
  texttrademark: '™',
  textdegree: '°',
})

/** Commands that print nothing of their own, by the number of arguments that go with them. */
const silent = new Map(
  [
    'protect relax xspace bf it em tt sc sl sf rm bfseries mdseries itshape scshape slshape upshape ttfamily sffamily rmfamily normalfont tiny scriptsize footnotesize small normalsize large Large LARGE huge Huge centering raggedright boldmath unboldmath displaystyle textstyle noindent textbf textit textsf texttt textsc textsl textrm textup emph mbox ensuremath footnotemark hfill left right',
    'label index footnote thanks cite citep citet hspace vspace color textcolor colorbox href hypertarget hyperlink foreignlanguage sectionmark chaptermark includegraphics raisebox parbox scalebox rotatebox phantom',
    'markboth resizebox fontsize rule',
  ].flatMap((names, count) => names.split(' ').map((name) => [name, count] as const)),
)

/** How many of the file's own macros one title may expand. One may well refer to itself. */
const MAX_EXPANSIONS = 20

/** A title as plain text. `macros` are the file's own commands that take no argument. */
export function plainTitle(
  title: string,
  macros: Map<string, string>,
  budget = { left: MAX_EXPANSIONS },
): string {
  if (title.length > MAX_INLINE_LENGTH || !/[\\{}%$~`'-]/.test(title)) return title
  const groups = new Groups(title)
  const token = /\\([a-zA-Z]+)\*?\s*|\\([^])|%.*\s*|---?|``|''|\$|[^]/uy
  const inner = (source: string): string => plainTitle(source, macros, budget)
  let inMath = false
  let text = ''

  function argument(): string {
    const group = groups.braces(token.lastIndex)
    if (!group) return token.lastIndex < title.length ? token.exec(title)![0] : ''
    token.lastIndex = group.end + 1
    return title.slice(group.start, group.end)
  }

  function command(name: string): string {
    if (macros.has(name) && budget.left-- > 0) return inner(macros.get(name)!)
    if (accents.has(name)) {
      const letter = inner(argument()).replace('ı', 'i')
      return letter ? (letter + accents.get(name)).normalize() : name
    }
    if (silent.has(name)) {
      token.lastIndex = groups.pass(token.lastIndex, silent.get(name)!)
      return ''
    }
    if (name === 'texorpdfstring') return inner([argument(), argument()][1]!)
    if (name === 'url' || name === 'path') return argument()
    if (name === 'enquote') return `“${inner(argument())}”`
    if (/^[dt]?frac$/.test(name)) return `${inner(argument())}/${inner(argument())}`
    if (name === 'SI' || name === 'qty') return `${inner(argument())} ${inner(argument())}`
    if (name === 'verb') {
      const start = token.lastIndex + 1
      token.lastIndex = title.indexOf(title[start - 1]!, start) + 1 || title.length + 1
      return title.slice(start, token.lastIndex - 1)
    }
    if (name === '(' || name === ')') inMath = name === '('
    else if (symbols.has(name)) return symbols.get(name)!
    else if (!/[a-z]/i.test(name)) return name
    else if (!/^(?:\{[^}]|\[)/.test(title.slice(token.lastIndex, token.lastIndex + 2))) {
      // Greek letters and most operators have the same names in HTML. Other words stand for themselves.
      const word = namedCharacter(name) ?? name
      return inMath && title[token.lastIndex - 1] === ' ' ? `${word} ` : word
    } else token.lastIndex = (groups.brackets(token.lastIndex)?.end ?? token.lastIndex - 1) + 1
    return ''
  }

  while (token.lastIndex < title.length) {
    const [written, word, sign] = token.exec(title)!
    if (word ?? sign) text += command((word ?? sign)!)
    else if (written === '$') inMath = !inMath
    else if (!/^[%{}]/.test(written)) text += (!inMath && ligatures.get(written)) || written
  }
  return text
}

const escapes = new Map(
  ['textbackslash', 'textasciitilde', 'textasciicircum', 'textasciigrave'].map((name) => [
    symbols.get(name)!,
    `\\${name}{}`,
  ]),
)

export const escapeTitle = (text: string): string =>
  text
    .replace(/[\\~^`#$%&_{}]/g, (sign) => escapes.get(sign) ?? `\\${sign}`)
    .replace(/([-'])(?=\1)/g, '$1{}')
