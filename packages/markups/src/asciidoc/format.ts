import type { Format, LineReader, SourceHeading } from '@tocsmith/text'
import { lineFormat, type Emit, type Whole } from '../line-format.js'
import { Attributes, MAX_VALUE_LENGTH, preprocessor } from './attributes.js'
import {
  blockAttributes,
  closingDelimiter,
  inlineAnchor,
  isOneLineBlock,
  oneLineTitle,
  underlinedTitle,
  type Title,
} from './syntax.js'
import { convertTitle, labelOf, sectionId } from './title.js'

export const asciidoc: Format = {
  ...lineFormat((emit, _, whole) => asciidocReader(emit, whole), { ownIds: true }),
  writer: async (document) => (await import('./writer.js')).asciidocWriter(document),
}

export interface AsciidocHeading extends SourceHeading {
  /** The `leveloffset` in force. */
  offset: number
}

const VERBATIM_STYLES = ['source', 'listing', 'literal', 'verse']

function asciidocReader(emit: Emit, { ids }: Partial<Whole> = {}): LineReader {
  const attributes = new Attributes()
  const preprocess = preprocessor(attributes)
  let state: 'start' | 'paragraph' | 'verbatim' | 'front matter' = 'start'
  let delimiter: string | undefined
  // What the lines above say about the next block.
  let above: { id?: string; style?: string; line?: number } = {}
  // The first line of a block, until the next shows whether it is an underlined title.
  let first: { text: string; line: number } | undefined
  // An attribute entry whose value goes on.
  let entry: { name: string; value: string } | undefined
  // The document's title waits for the attributes below it, and for its author and revision lines.
  let header: { heading: SourceHeading; title: string; spareLines: number } | undefined
  let atTop = true

  function addTitle({ level, title, id, sign }: Title, line: number): void {
    const offset = attributes.levelOffset
    const heading: AsciidocHeading = {
      level: Math.max(1, level + offset),
      text: '',
      id: above.id ?? id,
      line,
      column: 1,
      startLine: above.line,
      offset,
    }
    if (heading.id) ids?.reserve(heading.id)
    if (atTop && heading.level === 1 && !above.style) {
      if (!sign) attributes.set('compat-mode', '')
      header = { heading, title, spareLines: 2 }
    } else {
      const converted = convertTitle(title, attributes)
      heading.text = labelOf(converted)
      if (ids && !heading.id) heading.slugText = sectionId(ids, converted, attributes)
      // A discrete heading takes an ID, but starts no section.
      if (above.style !== 'discrete' && above.style !== 'float') emit(heading)
    }
    above = {}
    atTop = false
  }

  function endHeader(): void {
    if (!header) return
    header.heading.text = labelOf(convertTitle(header.title, attributes))
    // Asciidoctor gives the title no ID, and puts it in the page's `<div id="header">`.
    if (ids) header.heading.slugText = 'header'
    emit(header.heading)
    header = undefined
  }

  function readEntry(name: string, value: string): void {
    entry = value.endsWith(' \\')
      ? { name, value: value.slice(0, -1).slice(0, MAX_VALUE_LENGTH) }
      : undefined
    if (!entry) attributes.assign(name, value)
  }

  function noteAnchors(text: string): void {
    if (!ids || !text.includes('[[')) return
    for (const [, id] of text.matchAll(inlineAnchor)) ids.reserve(id!)
  }

  function openBlock(text: string): void {
    if (above.id) ids?.reserve(above.id)
    delimiter = closingDelimiter(text)
    if (delimiter || isOneLineBlock(text)) state = 'start'
    else state = VERBATIM_STYLES.includes(above.style ?? '') ? 'verbatim' : 'paragraph'
    if (state === 'paragraph') noteAnchors(text)
    above = {}
    atTop = false
  }

  function startBlock(text: string, line: number): void {
    if (text.startsWith('//') && (text[2] !== '/' || closingDelimiter(text))) {
      delimiter = closingDelimiter(text)
      return
    }
    const assignment = /^:(!?[\p{L}\p{N}_][^:]{0,1000}):(?:[ \t]|$)/u.exec(text)
    if (assignment) return readEntry(assignment[1]!, text.slice(assignment[0].length).trimStart())
    if (header && header.spareLines-- > 0) return
    endHeader()

    const found = blockAttributes(text) ?? (/^\.\.?[^\s.]/.test(text) ? {} : undefined)
    const title = oneLineTitle(text)
    if (found) {
      const id = found.id && attributes.expand(found.id.slice(0, MAX_VALUE_LENGTH))
      above = { id: id ?? above.id, style: found.style ?? above.style, line: above.line ?? line }
    } else if (title) addTitle(title, line)
    else first = { text, line }
  }

  function read(text: string, line: number): void {
    if (first) {
      const block = first
      const title = underlinedTitle(block.text, text)
      first = undefined
      if (title) return addTitle(title, block.line)
      openBlock(block.text)
    }
    if (delimiter) {
      if (text === delimiter) delimiter = undefined
    } else if (entry) readEntry(entry.name, entry.value + text.trimStart())
    else if (!text) {
      endHeader()
      state = 'start'
    } else if (state === 'start') startBlock(text, line)
    else if (state === 'front matter') state = text === '---' ? 'start' : state
    else if (state === 'verbatim') state = text === '+' ? 'paragraph' : state
    else if (closingDelimiter(text)) openBlock(text)
    else if (blockAttributes(text)) {
      state = 'start'
      startBlock(text, line)
    } else noteAnchors(text)
  }

  return {
    line(raw, line) {
      const trimmed = raw.trimEnd()
      const text = delimiter?.startsWith('/') ? trimmed : preprocess(trimmed)
      if (line === 1 && text === '---') state = 'front matter'
      else if (text !== undefined) read(text, line)
    },
    end: endHeader,
  }
}
