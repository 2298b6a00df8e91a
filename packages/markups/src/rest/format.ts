import { isUniform, runEnd, type Format, type LineReader, type SourceHeading } from '@tocsmith/text'
import { toLabel } from '../inline.js'
import { lineFormat, type Emit, type Whole } from '../line-format.js'
import { sectionId, targetReader } from './id.js'
import { titleName, titleReader, widthOf } from './title.js'

export const rest: Format = {
  ...lineFormat((emit, _, whole) => restReader(emit, whole), { ownIds: true }),
  writer: async (document) => (await import('./writer.js')).restWriter(document),
}

export interface RestHeading extends SourceHeading {
  /** The sign of the underline, twice if there is an overline too. */
  adornment: string
}

const PUNCTUATION = /^[!-/:-@[-`{-~]/
/** A list item, a field, an option, a line block, or explicit markup: all end with their indent. */
const ITEM =
  /^(?:(?:[-*+•‣⁃|]|\.\.|__)(?: |$)|:(?![: ])(?:[^:\\]|\\.|:(?![ `]|$)){1,200}(?<! ):(?: |$)|(?:--?|\/)\w[^ ]*(?: [^ ]+){0,8} {2})/
const ENUMERATOR = /^(?:\((?:\d+|[a-z]|[ivxlcdm]+|#)\)|(?:\d+|[a-z]|[ivxlcdm]+|#)[.)])(?: |$)/i

const isAdornment = (text: string): boolean => PUNCTUATION.test(text) && isUniform(text)
const isTableBorder = (text: string): boolean =>
  text[0] === '=' && runEnd(text, '= ') === text.length

/** Shorter adornments that do not fit their title are taken for text. */
const covers = (adornment: string, title: string): boolean =>
  adornment.length >= 4 || widthOf(title) <= adornment.length

function restReader(emit: Emit, { source, ids }: Partial<Whole> = {}): LineReader {
  const plainTitle = titleReader(source)
  const readTargets = ids && targetReader(ids)
  const adornments: string[] = []
  // The lines that open a block, for as long as they may turn out to be a title.
  let opening: string[] = []
  let state: 'start' | 'paragraph' | 'doctest' | 'table' | 'quoted' = 'start'
  // What the last line of text ended with, where it matters: `::`, or `=` for a table's border.
  let previous = ''
  let quote = ''
  let borders = 0
  // The first of the `.. _label:` lines just above, which belong to the section.
  let labelLine = 0

  function addTitle(title: string, adornment: string, line: number): void {
    if (!adornments.includes(adornment)) adornments.push(adornment)
    const heading: RestHeading = {
      level: adornments.indexOf(adornment) + 1,
      text: toLabel(plainTitle(title.trim())),
      line,
      column: runEnd(title, ' \t') + 1,
      startLine: labelLine || line - adornment.length + 1,
      adornment,
    }
    readTargets?.('', 0)
    if (ids) heading.slugText = sectionId(ids, titleName(title.trim()))
    emit(heading)
    leave('start')
  }

  function leave(next: typeof state): void {
    opening = []
    labelLine = 0
    state = next
  }

  function startBlock(text: string, line: number): void {
    if (previous === '::' && PUNCTUATION.test(text)) {
      quote = text[0]!
      leave('quoted')
    } else if (/^\.\. _.*:$/.test(text)) labelLine ||= line
    else if (ITEM.test(text)) leave('start')
    else if (/^>>>(?: |$)/.test(text)) leave('doctest')
    else if (isTableBorder(text) && !isUniform(text)) {
      borders = 0
      leave('table')
    } else opening = [text]
  }

  function continueOpening(text: string, line: number): void {
    const [first, second] = opening as [string, string?]
    if (second !== undefined) {
      if (text === first && covers(first, second)) addTitle(second, first[0]!.repeat(2), line - 1)
      else leave(first.length >= 4 || /^\s/.test(text) ? 'start' : 'paragraph')
    } else if (isAdornment(text)) {
      if (isAdornment(first) && first.length >= 4) leave('start')
      else if (covers(text, first)) addTitle(first, text[0]!, line - 1)
      else leave('paragraph')
    } else if (isAdornment(first)) opening.push(text)
    else if (ENUMERATOR.test(first) && ENUMERATOR.test(text)) leave('start')
    else leave(/^\s/.test(text) ? 'start' : 'paragraph')
  }

  return {
    line(raw, line) {
      const text = raw.trimEnd()
      const indent = runEnd(text, ' \t')
      readTargets?.(text, indent, indent === 0 && (state !== 'start' || opening.length > 0))
      if (state === 'quoted' && text[0] !== quote) state = 'start'

      if (state === 'table') {
        // A simple table may hold blank lines. It ends at its third border, or one with none below.
        if (isTableBorder(text)) borders++
        if (borders === 2 || (!text && borders === 1 && previous === '=')) state = 'start'
        previous = isTableBorder(text) ? '=' : ''
        return
      }
      if (!text) {
        if (state !== 'start' || opening.length > 0) leave('start')
        return
      }
      if (opening.length > 0) continueOpening(text, line)
      else if (indent > 0 && state !== 'doctest') leave('start')
      else if (state === 'start') startBlock(text, line)
      const inProse = state === 'paragraph' || opening.length > 0
      previous = inProse && text.endsWith('::') ? '::' : ''
    },
    end() {},
  }
}
