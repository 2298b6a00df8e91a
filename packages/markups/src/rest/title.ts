import { eastAsianWidth } from 'get-east-asian-width'
import { inlineReader, literal, type Rule } from '../inline.js'

/** The columns that a title takes, which its adornment has to cover. */
export function widthOf(title: string): number {
  if (!/\P{ASCII}/u.test(title)) return title.length
  let width = 0
  for (const character of title) {
    if (!/\p{Mn}/u.test(character)) width += eastAsianWidth(character.codePointAt(0)!)
  }
  return width
}

const BEFORE = String.raw`(?<=^|[\s\-:/'"<(\[{]|[^\p{ASCII}\P{P}])`
const AFTER = String.raw`(?=$|[\s\-.,:;!?\\/'")\]}>]|[^\p{ASCII}\P{P}])`
const NAME = String.raw`[\p{L}\p{N}]+(?:[-._+:][\p{L}\p{N}]+)*`
/** Text that neither starts nor ends with a space, in which a backslash escapes the closing sign. */
const TEXT = String.raw`(?!\s)((?:\\.|[^\\])+?)(?<!\s)`

const markup = (source: string): RegExp => new RegExp(BEFORE + source + AFTER, 'uy')
const unescape = (text: string): string => text.replace(/\\(?: |(.)|$)/g, '$1')
const unescaped = (source: string): Rule => [markup(source), (match) => unescape(match[1]!)]

/** `text <target>` shows its text, and a bare `<target>` the target. */
function linkText(text: string): string {
  const [, label, target] = /^(?:(.*)\s)?<([^<>]+)>$/.exec(text) ?? []
  return unescape(label ?? target ?? text)
}

const textRoles =
  /^(?:emphasis|strong|literal|sub|sup|subscript|superscript|t|title|title-reference|ab|ac|abbreviation|acronym|samp|file|kbd)$/

/** The roles that docutils lacks are read as Sphinx reads its cross-references. */
function roleText(role: string, text: string): string {
  if (/^(?:pep|rfc)(?:-reference)?$/.test(role)) {
    return `${role.slice(0, 3).toUpperCase()} ${text.split('#')[0]}`
  }
  if (role === 'code' || role === 'math') return text
  if (!role || textRoles.test(role)) return unescape(text)
  if (text.startsWith('~')) return unescape(text.slice(1).split('.').at(-1)!)
  return /\s<[^<>]+>$/.test(text) ? linkText(text) : unescape(text.replace(/^!/, ''))
}

const rules: Rule[] = [
  [/\\.?/y, ([escape]) => unescape(escape)],
  // A sign that stands alone between quotes or brackets starts nothing.
  literal(/(?:(?<=')([*`|]')|(?<=")([*`|]")|(?<=\()([*`|]\))|(?<=\[)([*`|]\]))/y),
  literal(markup('``(?!\\s)(.+?)(?<!\\s)``')),
  unescaped(String.raw`\*\*${TEXT}\*\*`),
  unescaped(String.raw`\*(?!\*)${TEXT}\*`),
  unescaped(`_\`${TEXT}\``),
  [
    markup(`(?::(${NAME}):)?\`(?!\`)${TEXT}\`(?:(__?)|:(${NAME}):)?`),
    ([, before, text, link, after]) =>
      link ? linkText(text!) : roleText((before ?? after ?? '').toLowerCase(), text!),
  ],
  literal(markup(`(${NAME})__?`)),
]

const starts = /[\\*`_:|[]|(?<![\p{L}\p{N}])[\p{L}\p{N}](?=[^\s_]*_)/gu
const note = markup(String.raw`\[(?:(\d+)|#(?:${NAME})?|\*|(${NAME}))\]_`)
const substitution = markup(String.raw`\|(?!\|)${TEXT}\|(?:__?)?`)

/** What docutils makes the ID from: the title before its notes and substitutions are resolved. */
export const titleName = inlineReader(starts, [...rules, literal(note), literal(substitution)])

/** A reader of titles that knows the `replace` and `unicode` substitutions of `source`. */
export function titleReader(source = ''): (title: string) => string {
  const definitions = new Map<string, string>()
  const definition = /^\.\. +\|([^|\r\n]+)\| +(replace|unicode):: +(.{1,1000})/gm
  for (const [, name, directive, value] of source.matchAll(definition)) {
    definitions.set(name!, directive === 'replace' ? titleName(value!.trim()) : fromCodes(value!))
  }
  return inlineReader(starts, [
    ...rules,
    [note, ([, , citation]) => (citation ? `[${citation}]` : '')],
    [substitution, ([written, name]) => definitions.get(name!) ?? written],
  ])
}

function fromCodes(value: string): string {
  const words = value.split(' .. ')[0]!.match(/\S+/g) ?? []
  const characters = words.map((word) => {
    const hex = /^(?:0x|x|\\x|U\+?|\\u|&#x)([\da-f]+);?$/i.exec(word)?.[1]
    const code = hex ? parseInt(hex, 16) : /^\d+$/.test(word) ? Number(word) : Infinity
    return code <= 0x10ffff ? String.fromCodePoint(code) : word
  })
  return characters.join('')
}
