// The tags of Jinja, Liquid, Go, Handlebars, ERB, PHP and Vue. They are found in the text, as the
// engines find them: `{{ "<h3>" }}` holds no element.
import { TemplateTags, type Span } from '@tocsmith/text'
import { MAX_TEMPLATE_TAGS, tooMany } from '../parse/limits.js'

const opening = String.raw`\{[{%]|\{#(?=[\s-])|<%|<\?(?:php\b|=|\s)`
const directive = String.raw`v-(?:if|else|for|show|bind|on|model|slot|text|html)\b|:id=`

/** Elements in which a finished page shows template tags, or has a program's own braces. */
const showing = 'pre|code|samp|kbd|tt|xmp|math|script|style|textarea|template'

/**
 * What a search for evidence stops at: a tag, a Vue directive, or one of the things to pass over.
 * Those are the elements above, comments, a page's description, a script's data, and TeX.
 */
const signs = [
  `(?<tag>${opening})`,
  `(?<vue>${directive})`,
  String.raw`<(?<element>${showing})(?=[\s>])`,
  '<!--',
  String.raw`<meta\s[^<>]*`,
  String.raw`data-[\w-]{1,99}=(?:"[^"<]*"|'[^'<]*')`,
  String.raw`\\[([][^<]*`,
].join('|')

/** The start of the first tag that shows `source` to be a template, for a message. */
export function firstTemplateTag(source: string): string | undefined {
  if (!mayHaveTags(source)) return undefined
  const search = new RegExp(signs, 'gi')
  const endOfTag = tagCloser(source)
  for (let match; (match = search.exec(source));) {
    const { tag, vue, element } = match.groups!
    const { index } = match
    const end = tag ? endOfTag(index, tag) : undefined
    if (end) return shortened(source.slice(index, end))
    if (vue && isAttribute(source, index)) return vue
    if (!element && match[0] !== '<!--') continue
    const closing = new RegExp(element ? `</${element}[\\s>]` : '-->', 'gi')
    closing.lastIndex = index
    if (!closing.test(source)) break
    search.lastIndex = closing.lastIndex
  }
  return undefined
}

/** Every tag of a template, those in code and scripts too: its engine makes no exception. */
export function templateTags(source: string): Span[] {
  const tags: Span[] = []
  const search = new RegExp(opening, 'gi')
  const endOfTag = tagCloser(source)
  for (let match; (match = search.exec(source));) {
    const end = endOfTag(match.index, match[0])
    if (end === undefined) continue
    if (tags.length === MAX_TEMPLATE_TAGS) throw tooMany('template tag', MAX_TEMPLATE_TAGS)
    tags.push({ start: match.index, end })
    search.lastIndex = end
  }
  return tags
}

/** `html` with no sign in it that would open a tag. A `<` is never bare in text anyway. */
export function escapeTemplateSigns(html: string): string {
  return html.replace(/\{(?=[{%#])/g, '&#123;')
}

/** A shortcut past most pages. `indexOf` is quickest when it looks for one rare character. */
function mayHaveTags(source: string): boolean {
  const has = (sign: string, test: (at: number) => boolean): boolean => {
    let at = source.indexOf(sign)
    while (at >= 0 && !test(at)) at = source.indexOf(sign, at + 1)
    return at >= 0
  }
  return (
    has('{', (at) => '{%#'.includes(source[at + 1]!)) ||
    has('%', (at) => source[at - 1] === '<') ||
    has('?', (at) => source[at - 1] === '<' && !source.startsWith('xml', at + 1)) ||
    has('v-', (at) => source[at - 1]! <= ' ') ||
    source.includes(':id=')
  )
}

/** Gives the offset after the tag that `opener` starts, or nothing if it is never closed. */
function tagCloser(source: string): (start: number, opener: string) => number | undefined {
  const tags = new TemplateTags(source)
  return (start, opener) =>
    tags.after(closerOf(source, start, opener), start + 2) ??
    // PHP needs no closing tag at the end of a file.
    (/php/i.test(opener) ? source.length : undefined)
}

function closerOf(source: string, start: number, opener: string): string {
  if (source.startsWith('{{!--', start)) return '--}}'
  if (/^\{\{-? ?\/\*/.test(source.slice(start, start + 6))) return '*/'
  if (opener === '{{') return '}}'
  return opener[1] + (opener[0] === '{' ? '}' : '>')
}

/** Whether `offset` starts the name of an attribute, and is not in prose or a value. */
function isAttribute(source: string, offset: number): boolean {
  const before = source.slice(Math.max(offset - 1000, 0), offset)
  const tag = before.slice(Math.max(before.lastIndexOf('<'), 0))
  return /^<[a-z](?:[^>"']|"[^"]*"|'[^']*')*\s$/i.test(tag)
}

function shortened(tag: string): string {
  const text = tag.slice(0, 200).replace(/\s+/g, ' ')
  return text.length > 40 ? `${text.slice(0, 39)}…` : text
}
