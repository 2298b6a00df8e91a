import { kindAt, kindOf, type ElementKind } from './elements.js'

const DOUBLE_QUOTE = 0x22
const SINGLE_QUOTE = 0x27
const SLASH = 0x2f
const EQUALS = 0x3d
const GREATER_THAN = 0x3e

/** Reads a tag as the standard's tokenizer does. It keeps offsets only, and is used again and again. */
export class Tag {
  readonly source: string
  kind: ElementKind = kindOf('')
  start = 0
  end = 0
  selfClosing = false
  /** The number of attributes. */
  count = 0
  /** The `nameBit` of each attribute. */
  names = 0
  #nameEnd = 0
  /** Four for each attribute: the start and end of its name, and those of its value. */
  readonly #offsets: number[] = []

  constructor(source: string) {
    this.source = source
  }

  /** Read the start or end tag whose `<` is at `start`. False if the text ends inside it. */
  read(start: number): boolean {
    const { source } = this
    const nameStart = source.charCodeAt(start + 1) === SLASH ? start + 2 : start + 1
    let at = nameStart + 1
    while (at < source.length && !endsName(source.charCodeAt(at))) at++
    this.kind = kindAt(source, nameStart, at)
    this.start = start
    this.#nameEnd = at
    this.count = this.names = 0
    this.selfClosing = false
    while (at < source.length) {
      const code = source.charCodeAt(at)
      if (code === GREATER_THAN) {
        this.end = at + 1
        return true
      }
      this.selfClosing = code === SLASH
      at = endsName(code) ? at + 1 : this.#readAttribute(at)
    }
    return false
  }

  /** All the attributes, as written. */
  get raw(): string {
    return this.count > 0 ? this.source.slice(this.#nameEnd, this.end - 1) : ''
  }

  /** The index of the first attribute called `name`, which is in lower case; or -1. */
  find(name: string): number {
    if (!(this.names & nameBit(name, 0, name.length))) return -1
    const offsets = this.#offsets
    for (let index = 0; index < this.count; index++) {
      const start = offsets[index * 4]!
      const length = offsets[index * 4 + 1]! - start
      if (length === name.length && spells(this.source, start, name)) return index
    }
    return -1
  }

  valueStart(index: number): number {
    return this.#offsets[index * 4 + 2]!
  }

  valueEnd(index: number): number {
    return this.#offsets[index * 4 + 3]!
  }

  /** Returns the offset after it. */
  #readAttribute(start: number): number {
    const { source } = this
    const { length } = source
    let at = start + 1
    for (; at < length; at++) {
      const code = source.charCodeAt(at)
      if (code <= GREATER_THAN && (code === EQUALS || endsName(code))) break
    }
    const nameEnd = at
    at = afterSpace(source, at)
    if (source.charCodeAt(at) !== EQUALS) {
      this.#add(start, nameEnd, nameEnd, nameEnd)
      return at
    }

    const value = afterSpace(source, at + 1)
    const quote = source.charCodeAt(value)
    if (quote === DOUBLE_QUOTE || quote === SINGLE_QUOTE) {
      const close = source.indexOf(quote === DOUBLE_QUOTE ? '"' : "'", value + 1)
      this.#add(start, nameEnd, value + 1, close)
      return close < 0 ? length : close + 1
    }
    for (at = value; at < length; at++) {
      const code = source.charCodeAt(at)
      if (code === GREATER_THAN || isSpace(code)) break
    }
    this.#add(start, nameEnd, value, at)
    return at
  }

  #add(nameStart: number, nameEnd: number, valueStart: number, valueEnd: number): void {
    const offsets = this.#offsets
    const at = this.count++ * 4
    this.names |= nameBit(this.source, nameStart, nameEnd)
    offsets[at] = nameStart
    offsets[at + 1] = nameEnd
    offsets[at + 2] = valueStart
    offsets[at + 3] = valueEnd
  }
}

/** One of 30 bits for a name in any letter case. A tag that lacks the bit lacks the attribute. */
export function nameBit(text: string, start: number, end: number): number {
  return 1 << (((text.charCodeAt(start) | 0x20) + (end - start) * 7) % 30)
}

/** Whether `source` has the lower-case `word` at `start`, in any letter case. */
export function spells(source: string, start: number, word: string): boolean {
  for (let index = 0; index < word.length; index++) {
    const code = source.charCodeAt(start + index)
    const lower = code >= 0x41 && code <= 0x5a ? code + 0x20 : code
    if (lower !== word.charCodeAt(index)) return false
  }
  return true
}

function isSpace(code: number): boolean {
  return code <= 0x20 && (code === 0x20 || (code >= 0x09 && code <= 0x0d && code !== 0x0b))
}

function endsName(code: number): boolean {
  return code === GREATER_THAN || code === SLASH || isSpace(code)
}

function afterSpace(source: string, at: number): number {
  while (at < source.length && isSpace(source.charCodeAt(at))) at++
  return at
}
