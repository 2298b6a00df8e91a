import type { IdScope } from '@tocsmith/core'
import { trimmed } from '@tocsmith/text'
import { uniqueFromTwo } from '../line-format.js'

/** The letters that Unicode does not decompose, each followed by what docutils makes of it. */
const spelled = new Map(
  'ßsz æae œoe ȸdb ȹqp øo đd ħh ıi łl ŧt ƀb ƃb ƈc ƌd ƒf ƙk ƚl ƞn ƥp ƫt ƭt ƴy ƶz ǥg ȥz ȴl ȵn ȶt ȷj ȼc ȿs ɀz ɇe ɉj ɋq ɍr ɏy'
    .split(' ')
    .map((pair) => [pair[0]!, pair.slice(1)]),
)

function toId(name: string): string {
  const id = name
    .toLowerCase()
    .replace(/\s+/g, ' ')
    .replace(/\P{ASCII}/gu, (letter) => spelled.get(letter) ?? letter)
    .normalize('NFKD')
    .replace(/\P{ASCII}/gu, '')
    .replace(/[^a-z\d]+/g, '-')
    .replace(/^[-\d]+/, '')
  const { start, end } = trimmed(id, 0, id.length, '-')
  return id.slice(start, end)
}

export function sectionId(ids: IdScope, name: string): string {
  const id = toId(name)
  return id ? ids.unique(id) : uniqueFromTwo(ids, 'section-1', 'section-')
}

/** Targets, citations, named notes and directives, and a table of contents, at a line's start. */
const blockTarget =
  /^(?:\.\. +(?:_`([^`]+)`:|_(?!_)([^:]+):|\[#?([^\s\]]+)\]|(contents)::(.*))|:name: (.+))/
const inlineTarget = /(?<![\w`])_`([^`]+)`|`([^`<]+)\s<[^`<>]*[^`<>_]>`_(?!_)/g

/**
 * Gives targets their IDs as it is fed each line. A target above a section of the same name takes
 * the ID from it, and one below does not.
 */
export function targetReader(
  ids: IdScope,
): (line: string, indent: number, inProse?: boolean) => void {
  let paragraph = ''
  // Lines that are indented further than this are literal.
  let literalFrom = Infinity

  function take(name = ''): void {
    const id = toId(name)
    if (id) ids.unique(id)
  }

  return (line, indent, inProse) => {
    if (line && indent > literalFrom) return
    if (!line) {
      for (const match of paragraph.matchAll(inlineTarget)) take(match[1] ?? match[2])
      paragraph = ''
      return
    }
    const text = line.slice(indent)
    const isExplicit = !inProse && (text.startsWith('.. ') || text === '..')
    const isLiteral = isExplicit
      ? /^\.\. +(?:code|code-block|sourcecode|raw|math)::/.test(text) ||
        !/^\.\. +[_[|]|::/.test(text)
      : text.endsWith('::')
    literalFrom = isLiteral ? indent + (/^[-*+] +/.exec(text)?.[0].length ?? 0) : Infinity
    const [, quoted, bare, note, contents, title, named] =
      (!inProse && blockTarget.exec(text)) || []
    // A table of contents, unlike a target, takes no suffix when its name is in use.
    if (contents) ids.reserve(toId(title || contents))
    else take(quoted ?? bare ?? note ?? named)
    if (!isExplicit) paragraph += ` ${text}`
  }
}
