// What CommonMark's and Pandoc's Markdown have in common.
import { commentMarks } from './comment-marks.js'
import { marksOf, type Mark } from './marks.js'
import { templateMarks } from './template-marks.js'
import { elementMarkup, templateMarkup, type MarkupRule } from './title-parts.js'

const CODE = /(?<![`\\])(`{1,9})(?!`)[^\n]{1,1000}?(?<!`)\1(?!`)/g
const TEXT = String.raw`(?:\\.|[^\[\]\\]|\[[^\[\]]*\])*`
const TARGET = String.raw`\((?:[^()]|\([^()]*\))*\)|\[[^\[\]]+\]`
const ATTRIBUTES = String.raw`\{(?![{%])[^{}]*\}`

const sticky = (source: string): RegExp => new RegExp(source, 'dyu')

/** The markup of a title. The first rule that matches wins. */
export const markdownMarkup: MarkupRule[] = [
  // `{#id}` may be text here, but some other tool is likely to read it.
  { kind: 'ornament', pattern: /(?<!\{)\\?\{:? ?(?:[#.]|[\w-]+=)[^{}]+\}$/y },
  { kind: 'text', pattern: /\\./y },
  {
    kind: 'words',
    pattern: sticky(String.raw`(?:\{[\w:-]+\})?${CODE.source}(?:\{[#.:= ][^{}]*\})?`),
  },
  ...templateMarkup,
  { kind: 'words', pattern: /\$\$.+?\$\$|\$(?!\s)(?:\\.|[^$\\])+(?<!\s)\$(?!\d)/y },
  ...elementMarkup,
  // Pictures, footnotes, and the `:name:` of an emoji or an icon.
  {
    kind: 'ornament',
    pattern: sticky(String.raw`!\[${TEXT}\](?:${TARGET}|\[\])?(?:${ATTRIBUTES})?`),
  },
  { kind: 'ornament', pattern: sticky(String.raw`\[\^[^\s\[\]]+\]|\^\[${TEXT}\]`) },
  {
    kind: 'ornament',
    pattern: sticky(String.raw`(?<![\w:]):[a-z][\w+\-]*:(?![\w:])(?:${ATTRIBUTES})?`),
  },
  {
    kind: 'words',
    pattern: sticky(
      String.raw`\[(?<inner>${TEXT})\](?:(?:${TARGET})(?:${ATTRIBUTES})?|${ATTRIBUTES})`,
    ),
  },
  // The words of `[label]` name its definition, so other words have to be followed by the label.
  {
    kind: 'maybe',
    pattern: /\[(?<inner>[^[\]]+)\](?:\[\])?/dy,
    around: (label) => ['[', `][${label}]`],
  },
  { kind: 'maybe', pattern: /(\*{1,3}|~~)(?![\s*])(?<inner>.+?)(?<![\s\\])\1(?!\*)/dy },
  {
    kind: 'maybe',
    pattern: /(?<![\p{L}\p{N}])(_{1,3})(?![\s_])(?<inner>.+?)(?<![\s\\])\1(?![\p{L}\p{N}_])/duy,
  },
]

export function withoutCodeSpans(prose: string): string {
  return prose.replace(CODE, (code) => '·'.repeat(code.length))
}

/** The marks of fenced containers, formulas, templates and comments. */
export function markdownMarks(prose: string): Mark[] {
  const text = withoutCodeSpans(prose)
  return [...fenceMarks(text), ...formulaMarks(text), ...templateMarks(text), ...commentMarks(text)]
}

/** `::: name` opens a container and `:::` closes it. PyMdown's blocks do the same with slashes. */
function fenceMarks(text: string): Mark[] {
  return marksOf(text, /^[ \t]*(:{3,}|\/{3,})(.*)/gm, ([, signs, name]) => ({
    role: name!.trim() ? 'open' : 'close',
    key: signs!.slice(0, 3),
    kind: 'box',
  }))
}

/** A formula opens at the start of a line, and closes at the next `$$`. */
function formulaMarks(text: string): Mark[] {
  let isOpen = false
  return marksOf(text, /^[ \t]*\$\$|\$\$/gm, ({ index }) => {
    const startsLine = index === 0 || text[index - 1] === '\n'
    if (!isOpen && !startsLine) return undefined
    isOpen = !isOpen
    return { role: isOpen ? 'open' : 'close', key: '$$', kind: 'verbatim' }
  })
}
