import type { IdScope } from '@tocsmith/core'
import { decodeHTMLStrict } from 'entities'
import {
  dropped,
  fixed,
  htmlTag,
  inlineReader,
  MAX_INLINE_LENGTH,
  nested,
  sticky,
  toLabel,
  type Rule,
} from '../inline.js'
import { uniqueFromTwo } from '../line-format.js'
import type { Attributes } from './attributes.js'

const WORD = String.raw`\p{Alphabetic}\p{N}\p{Pc}`
const ROLE = String.raw`(?:\[[^\[\]]+\])?`

/** Markup that has to stand apart from the words around it. */
const constrained = (opening: string, closing = opening): string =>
  String.raw`(?<![${WORD};:}])${ROLE}${opening}(\S(?:.*?\S)??)${closing}(?![${WORD}])`

const asText = (text: string): string => text.replaceAll('&', '&amp;')
const passed = (source: string): Rule => [sticky(source), (match) => asText(match[1]!)]
const quoted = (source: string, marks: string): Rule => [
  sticky(source),
  (match, plain) => marks[0] + plain(match[1]!) + marks[1],
]

const withoutTags = inlineReader(/</g, [htmlTag])

const passthroughs: Rule[] = [
  [
    /\+\+\+(.*?)\+\+\+|pass:\[(.*?)(?<!\\)\]/y,
    ([, a, b]) => withoutTags(a ?? b!.replaceAll('\\]', ']')),
  ],
  [
    /pass:([a-z,-]+)\[(.*?)(?<!\\)\]/y,
    ([, steps, text], plain) =>
      (/[qn]/.test(steps!) ? plain : asText)(text!.replaceAll('\\]', ']')),
  ],
  passed(String.raw`\$\$(.*?)\$\$`),
]

const shared: Rule[] = [
  nested(sticky(String.raw`${ROLE}(\*\*|__|##)(.+?)\1`)),
  nested(sticky(constrained('\\*'))),
  nested(sticky(constrained('_'))),
  nested(sticky(constrained('(?<!&)#', '#'))),
  nested(sticky(String.raw`${ROLE}([\^~])(\S+?)\1`)),
  dropped(
    /\[\[[\p{L}_:][^[\]]*\]\]|\(\(\(.+?\)\)\)|(?:footnote|anchor|image|icon|indexterm):(?!:)[^\s[]*\[.*?\]/uy,
  ),
  nested(/\(\((.+?)\)\)/y),
  nested(/<<[^\s,<>][^,<>]*, *([^<>]+)>>/y),
  [/<<([\p{L}_#][^,<>]*)>>|xref:([^\s[]+)\[\]/uy, ([, a, b]) => `[${a ?? b}]`],
  [
    /(?:(?:link|xref|mailto):|(?=(?:https?|ftp|irc|file):\/\/))([^\s[]+)\[(.*?)\]/y,
    ([, target, text], plain) =>
      text ? plain(text.replace(/^"(.*)",.*=.*|, *\w+=.*|\^$/, '$1')) : target!,
  ],
  ...Object.entries({
    '\\(C\\)': '©',
    '\\(R\\)': '®',
    '\\(TM\\)': '™',
    '\\.{3}': '…',
    '->': '→',
    '=>': '⇒',
    '<-': '←',
    '<=': '⇐',
    "`'": '’',
  }).map(([source, sign]) => fixed(sticky(source), sign)),
  // Thin spaces, unlike plain ones, leave no separator in the ID.
  fixed(/(?:^| )--(?: |$)/y, '\u2009—\u2009'),
  fixed(sticky(`(?<=[${WORD}])--(?=[${WORD}])`), '—'),
  fixed(/(?<=[\p{L}\p{N}])'(?=\p{L})/uy, '’'),
]

function reader(own: Rule[]): (source: string) => string {
  const rules = [...passthroughs, ...own, ...shared]
  // A backslash is an escape only where the markup after it would have been read.
  const escape: Rule = [
    sticky(
      String.raw`\\(?:\\(?=\*\*|__|##)|(?=([*_#+^~\x60])\S.*\1|\((?:C|R|TM)\)|\.{3}|--|[-=]>|<[-=<]|'\p{L}|\[\[|&#?\w+;))(\*\*|__|##|\x60\x60|\+\+|.)`,
    ),
    (match) => asText(match[2]!),
  ]
  return inlineReader(/[\\*_#`+^~$"'[(<=.-]| --|\b(?:[a-z]+:)/g, [escape, ...rules])
}

const modern = reader([
  passed(String.raw`${ROLE}\+\+(.+?)\+\+`),
  passed(constrained('\\+')),
  quoted(constrained('"`', '`"'), '“”'),
  quoted(constrained("'`", "`'"), '‘’'),
  nested(sticky(`${ROLE}\`\`(.+?)\`\``)),
  nested(sticky(constrained('(?<!["\'`])`', '`(?!["\'`])'))),
])

/** The older syntax, which a document with an underlined title is read in. */
const compatible = reader([
  passed(`(?<![\`${WORD}])\`([^\`\\s](?:.*?\\S)??)\`(?![\`${WORD}])`),
  quoted(constrained('``', "''"), '“”'),
  nested(sticky(constrained("'"))),
  quoted(constrained('`', "'"), '‘’'),
  nested(sticky(String.raw`${ROLE}\+\+(.+?)\+\+`)),
  nested(sticky(constrained('\\+'))),
])

/** A title without its markup, but still with its entities, which take no part in the ID. */
export function convertTitle(title: string, attributes: Attributes): string {
  if (title.length > MAX_INLINE_LENGTH) return title
  const isCompatible = attributes.has('compat-mode')
  const parts = title.split(
    isCompatible ? /(`[^`]+`)/ : /(\+\+.+?\+\+|\B\+\S.*?\+\B|pass:c?\[.*?(?<!\\)\])/,
  )
  const expanded = parts.map((part, index) => (index % 2 ? part : attributes.expand(part))).join('')
  return (isCompatible ? compatible : modern)(expanded)
}

export const labelOf = (converted: string): string => toLabel(decodeHTMLStrict(converted))

const notInId = new RegExp(
  String.raw`&(?:[a-z]{2,}\d{0,2}|#\d{2,6}|#x[\da-f]{2,5});|[^ ${WORD}.-]`,
  'gu',
)

export function sectionId(ids: IdScope, converted: string, attributes: Attributes): string {
  const prefix = attributes.get('idprefix') ?? '_'
  const separator = (attributes.get('idseparator') ?? '_').slice(0, 1)
  let id = prefix + converted.toLowerCase().replace(notInId, '')
  if (separator) {
    const breaks = new RegExp(`[ .${separator.replace(/[\\\]^-]/, '\\$&')}-]+`, 'g')
    id = id.replace(breaks, () => separator)
    if (id.endsWith(separator)) id = id.slice(0, -1)
    if (!prefix && id.startsWith(separator)) id = id.slice(1)
  } else id = id.replaceAll(' ', '')
  // Asciidoctor leaves such a section with no ID, but an entry needs one.
  if (!id) return ids.unique('section')
  return uniqueFromTwo(ids, id, id + separator)
}
