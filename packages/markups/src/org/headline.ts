import { runEnd, runStart, trimmed, type Span } from '@tocsmith/text'
import { namedCharacter } from '../entities.js'
import { dropped, inlineReader, literal, nested } from '../inline.js'

/** `** TODO [#A] COMMENT Title :tag:`. All but the stars may be missing. */
export interface Headline extends Span {
  level: number
  commented: boolean
}

export function findHeadline(
  line: string,
  isKeyword: (word: string) => boolean,
): Headline | undefined {
  const level = runEnd(line, '*')
  if (level === 0 || line[level] !== ' ') return undefined
  const end = tagsStart(line)
  let start = runEnd(line, ' \t', level, end)

  function take(test: (word: string) => boolean): boolean {
    const space = line.indexOf(' ', start)
    const stop = space < 0 || space > end ? end : space
    if (stop <= start || !test(line.slice(start, stop))) return false
    start = runEnd(line, ' \t', stop, end)
    return true
  }

  take(isKeyword)
  take(isPriority)
  const commented = take(isComment)
  const title = trimmed(line, start, end)
  return { level, commented, start: title.start, end: title.end }
}

const isPriority = (word: string): boolean => /^\[#(?:[A-Za-z]|\d{1,2})\]$/.test(word)
const isComment = (word: string): boolean => word === 'COMMENT'

function tagsStart(line: string): number {
  const end = runStart(line, ' \t')
  if (line[end - 1] !== ':') return line.length
  const start = Math.max(line.lastIndexOf(' ', end - 1), line.lastIndexOf('\t', end - 1)) + 1
  const word = line.slice(start, end)
  return word.length > 2 && word[0] === ':' && !/[^\p{L}\p{M}\p{N}_@#%:]/u.test(word)
    ? start
    : line.length
}

/** The lines of `source` that may declare TODO keywords. */
export function declarationsIn(source: string): string[] {
  return source.match(/^[ \t]*#\+\w*TODO:.*/gim) ?? []
}

/** The words of a `#+TODO: TODO(t) | DONE(d)` line. */
export function declaredKeywords(line: string): string[] | undefined {
  const match = /^[ \t]*#\+(?:SEQ_|TYP_)?TODO:/i.exec(line)
  const words = match && line.slice(match[0].length).match(/[^\s|]+/g)
  return words?.map((word) => word.split('(')[0]!)
}

const emphasis = (signs: string): RegExp =>
  new RegExp(`(?<=^|[-\\s('"{])([${signs}])(\\S(?:.*?\\S)??)\\1(?=$|[-\\s.,;:!?'")}[\\\\])`, 'y')

/** Org's names for the characters whose HTML names differ or are missing. */
const entities = new Map(
  Object.entries({
    dots: '…',
    ldots: '…',
    to: '→',
    under: '_',
    slash: '/',
    equal: '=',
    tilde: '~',
    LaTeX: 'LaTeX',
    TeX: 'TeX',
  }),
)

export const plainTitle = inlineReader(/[*/_+=~[<\\@\u200b]/g, [
  literal(emphasis('=~')),
  nested(emphasis('*/_+')),
  nested(/\[\[[^[\]]+\]\[(.+?)\]\]/y),
  literal(/\[\[([^[\]]+)\]\]/y),
  literal(/<<<([^<>]+)>>>|<((?:https?|ftp|file|mailto):[^<>]+)>/y),
  // The zero-width space is Org's escape character.
  dropped(/\[fn:[^[\]]*\]|<<[^<>\s][^<>]*>>|@@[\w-]+:.*?@@|\u200b/y),
  [
    /\\([A-Za-z]+)(?:\{\})?/y,
    ([written, name]) => entities.get(name!) ?? namedCharacter(name!) ?? written,
  ],
])
