// The tokens of a C or C++ declaration, up to its `;` or its brace, and what each one is.
import type { Span } from '@tocsmith/text'
import type { Token } from './tokens.js'

/** A token, or a whole group in parentheses. */
export type Item = Token

export const anyOf = (words: string): RegExp => new RegExp(`^(?:${words.replaceAll(' ', '|')})$`)

/** As in `int deflate OF((int level))`, which hides the parameters from old compilers. */
const wrappers = anyOf('OF Z_ARG _*P_* _*PARAMS _*PROTO _*ARGS_* _ANSI_ARGS_')

export const macroName = /^(?:_*[A-Z][A-Z\d_]{2,}$|__[a-z]|_[A-Z]\w*_$|Py[A-Za-z]*_[A-Z_]+$)/

/** Answers questions about the items by index. An index past either end is no item at all. */
export class HeadItems {
  readonly list: Item[]
  /** The index of the `=` or `:` that ends the declaration itself, or else the number of items. */
  readonly end: number
  /** The parameters of each `template<…>`, which the grammar can take for comparisons. */
  readonly templateParameters: Span[] = []
  readonly #text: string
  readonly #typeNames: ReadonlySet<string>

  constructor(text: string, all: Item[], typeNames: ReadonlySet<string>) {
    this.list = outsideAngles(all, this.templateParameters)
    const stop = this.list.findIndex((item) => item.text === '=' || item.text === ':')
    this.end = stop < 0 ? this.list.length : stop
    this.#text = text
    this.#typeNames = typeNames
  }

  word(index: number): string {
    return this.list[index]?.text ?? ''
  }

  isWord(index: number): boolean {
    return this.list[index]?.type === 'word'
  }

  isGroup(index: number): boolean {
    return this.word(index)[0] === '('
  }

  isWrapper(index: number): boolean {
    return wrappers.test(this.word(index)) && this.word(index + 1).startsWith('((')
  }

  /** A macro is known by its capitals, unless it is the name of a type or part of a longer name. */
  isMacro(index: number): boolean {
    const word = this.word(index)
    if (!macroName.test(word) || this.#typeNames.has(word)) return false
    const { end } = this.list[index]!
    return (
      this.#text[end] !== '<' && !this.#text.startsWith('::', end) && this.word(index - 1) !== '::'
    )
  }

  /** Whether parameters follow, and not the `(*name)` of a pointer to a function. */
  isCalled(index: number): boolean {
    if (this.word(index) === 'operator' || this.isWrapper(index + 1)) return true
    return this.isGroup(index + 1) && !/^\(\s*\*/.test(this.word(index + 1))
  }

  startsLine(index: number): boolean {
    return this.#text.slice(this.list[index - 1]!.end, this.list[index]!.start).includes('\n')
  }

  /** The index after the macro at `index` and its arguments. */
  afterMacro(index: number): number {
    return index + (this.isGroup(index + 1) ? 2 : 1)
  }

  /** The macro at `index` with its arguments. */
  macroSpan(index: number): Span {
    return { start: this.list[index]!.start, end: this.list[this.afterMacro(index) - 1]!.end }
  }
}

/**
 * Without what stands in angle brackets, and without the signs in the name of an operator. The
 * parameters of a template are added to `parameters`.
 */
function outsideAngles(items: Item[], parameters: Span[]): Item[] {
  const outside: Item[] = []
  const open: Item[] = []
  let inOperator = false
  for (const item of items) {
    if (inOperator && item.type === 'sign' && item.text[0] !== '(') continue
    inOperator = item.text === 'operator'
    if (item.text === '<') open.push(item)
    else if (open.length === 0) outside.push(item)
    else if (item.text === '>') {
      const { end } = open.pop()!
      const isTemplate = open.length === 0 && outside.at(-1)?.text === 'template'
      if (isTemplate) parameters.push({ start: end, end: item.start })
    }
  }
  return outside
}
