import { plainText } from '../label.js'
import type { Inline, InlineTag } from '../model.js'

/**
 * Signs that could start markup in CommonMark, GFM (maths too) or MDX. kramdown makes a table of a
 * line with a `|`. To Liquid and Jinja, `\{%` still opens a tag, and `\{\%` does not.
 */
const markup =
  /[\\`*[\]<~{|]|(?<=\{)[%#]|\$|&(?=#?\w+;|#?\w*$)|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])/gu

// Parsers disagree on whether an astral symbol is punctuation, so each test takes the strict side.
const surelyPunctuation = /^[ !-/:-@[-`{-~\p{P}]?$/u
const surelyNotPunctuation = /[\p{L}\p{N}\p{M}]/u

/** `text` as Markdown that reads back as the same text, on one line. */
export function escapeMarkdown(text: string): string {
  return oneLine(text).replace(markup, '\\$&')
}

/** A rich label as Markdown. Emphasis that would not parse where it stands becomes plain text. */
export function inlineMarkdown(content: readonly Inline[], around = ''): string {
  let output = ''
  let afterMarkup = false
  content.forEach((piece, index) => {
    const next = content[index + 1]
    let marked: string | undefined
    // Delimiters that touch merge into one run with another meaning, so the first of two wins.
    if (typeof piece !== 'string' && !afterMarkup) {
      const after = next === undefined ? around : escapeMarkdown(plainText([next]).slice(0, 1))
      marked = mark(piece.tag, piece.children, output.slice(-1) || around, after.slice(0, 1))
    }
    afterMarkup = marked !== undefined
    output += marked ?? escapeMarkdown(plainText([piece]))
  })
  return output
}

function mark(
  tag: InlineTag,
  children: Inline[],
  before: string,
  after: string,
): string | undefined {
  if (tag === 'code') return codeSpan(oneLine(plainText(children)))
  if (tag === 'math') return formula(oneLine(plainText(children)))
  if (tag !== 'em' && tag !== 'strong' && tag !== 'del') return undefined
  const free = [before, after].map((side) => surelyPunctuation.test(side))
  const apart = free[0] && free[1]
  // Prettier's choice: `_` unless it stands inside a word, where only `*` works.
  const delimiter = tag === 'del' ? '~~' : tag === 'strong' ? '**' : apart ? '_' : '*'
  // A run of `*` inside a word can pair with another one nested in it.
  const inner = apart ? inlineMarkdown(children) : escapeMarkdown(plainText(children))
  const flanks = [inner.slice(0, 1), inner.slice(-1)].every(
    (edge, side) => /\S/.test(edge) && (free[side] || surelyNotPunctuation.test(edge)),
  )
  return flanks ? delimiter + inner + delimiter : undefined
}

/** A formula stays as it is, unless a host without math would find a tag or the link's end in it. */
function formula(source: string): string | undefined {
  let depth = 0
  for (const [sign] of source.matchAll(/\\.|[[\]]/g)) {
    if (sign === '[') depth++
    else if (sign === ']' && --depth < 0) return undefined
  }
  const isSafe = depth === 0 && /^\$.+\$$/.test(source) && !/`|\]\(|<[a-z/!?][^<]*>/i.test(source)
  return isSafe ? source : undefined
}

function codeSpan(code: string): string | undefined {
  if (!code.trim()) return undefined
  const runs = new Set(code.match(/`+/g))
  let fence = '`'
  while (runs.has(fence)) fence += '`'
  const pad = /^`|`$/.test(code) || (code.startsWith(' ') && code.endsWith(' ')) ? ' ' : ''
  return fence + pad + code + pad + fence
}

function oneLine(text: string): string {
  return text.replace(/\p{Cc}/gu, (control) => (/\s/.test(control) ? ' ' : '\ufffd'))
}
