import type { Span } from '@tocsmith/text'
import type { Definition } from '../definition.js'
import type { Token } from './tokens.js'

/** A token, or a whole group in parentheses. */
export type Item = Token

export interface Head {
  /** What a brace after it starts: members, enumerators, or what need not be read. */
  opens: 'scope' | 'list' | 'body'
  /** The macros to take out. */
  hidden: Span[]
  /** Those of them that come before the name. */
  leading: Span[]
  /** The function that it declares, if a macro makes the name. */
  macro?: Definition
}

const anyOf = (words: string): RegExp => new RegExp(`^(?:${words.replaceAll(' ', '|')})$`)

const records = anyOf('class struct union enum namespace')
const qualifiers = anyOf(
  'static extern inline const constexpr volatile virtual friend typedef template',
)
const starters = anyOf(
  'class struct union enum namespace template typedef using static extern public protected private',
)
const notCalled = anyOf(
  'decltype alignas _Alignas _Atomic typeof sizeof requires explicit void char short int long float double unsigned bool const',
)
/** As in `int deflate OF((int level))`, which hides the parameters from old compilers. */
const wrappers = anyOf('OF Z_ARG _*P_* _*PARAMS _*PROTO _*ARGS_* _ANSI_ARGS_')
const macroName = /^(?:_*[A-Z][A-Z\d_]{2,}$|__[a-z]|_[A-Z]\w*_$|Py[A-Za-z]*_[A-Z_]+$)/

/**
 * Tell the macros in the tokens before `closer` (`;`, a brace, or the colon of a label) from the
 * declaration. A macro is known by its capitals, unless it is in `typeNames`, which this adds to.
 */
export function readHead(text: string, all: Item[], closer: Token, typeNames: Set<string>): Head {
  const head: Head = { opens: 'body', hidden: [], leading: [] }
  const items = outsideAngles(all, head.hidden)
  const stop = items.findIndex((item) => item.text === '=' || item.text === ':')
  const end = stop < 0 ? items.length : stop

  const word = (index: number): string => items[index]?.text ?? ''
  const isWord = (index: number): boolean => items[index]?.type === 'word'
  const isGroup = (index: number): boolean => word(index)[0] === '('
  const isWrapper = (index: number): boolean =>
    wrappers.test(word(index)) && word(index + 1).startsWith('((')
  const isMacro = (index: number): boolean =>
    macroName.test(word(index)) &&
    !typeNames.has(word(index)) &&
    text[items[index]!.end] !== '<' &&
    !text.startsWith('::', items[index]!.end) &&
    word(index - 1) !== '::'
  const isCalled = (index: number): boolean =>
    word(index) === 'operator' ||
    isWrapper(index + 1) ||
    (isGroup(index + 1) && !/^\(\s*\*/.test(word(index + 1)))
  /** The index after the macro at `index` and its arguments. */
  const skip = (index: number): number => index + (isGroup(index + 1) ? 2 : 1)
  const spanOf = (index: number): Span => ({
    start: items[index]!.start,
    end: items[skip(index) - 1]!.end,
  })
  const hide = (index: number): void => void head.hidden.push(spanOf(index))
  const hideLeading = (index: number): void => {
    hide(index)
    head.leading.push(spanOf(index))
  }

  const name = items.findIndex(
    (item, index) =>
      index < end &&
      isWord(index) &&
      !isMacro(index) &&
      !notCalled.test(item.text) &&
      isCalled(index),
  )

  /** The macro at `index` is a statement of its own, not the type of what follows. */
  function standsAlone(index: number): boolean {
    const next = skip(index)
    if (next === items.length) return closer.text !== '{'
    if (starters.test(word(next))) return true
    if (name >= 0 || isGroup(next)) return false
    const endsLine = text.slice(items[next - 1]!.end, items[next]!.start).includes('\n')
    return endsLine && (isGroup(index + 1) || isMacro(next) || isWord(next + 1))
  }

  function hideBeforeName(first: number): void {
    const macros: number[] = []
    let typed = false
    for (let index = first; index < name; index = isMacro(index) ? skip(index) : index + 1) {
      if (isMacro(index) && !records.test(word(index - 1))) macros.push(index)
      else if (word(index + 1) !== '::') {
        typed ||= word(index) === '~' || (isWord(index) && !qualifiers.test(word(index)))
      }
    }
    // With no other type, the last macro has to stand for it.
    const type = typed ? undefined : macros.pop()
    if (type !== undefined && isGroup(type + 1)) head.hidden.push(items[type + 1]!)
    macros.forEach(hideLeading)
  }

  function hideAfterName(): void {
    let index = name + 1
    if (isWrapper(index)) {
      const group = items[index + 1]!
      head.hidden.push({ start: items[index]!.start, end: group.start + 1 })
      head.hidden.push({ start: group.end - 1, end: group.end })
    }
    while (index < end && !isGroup(index)) index++
    for (index++; index < end && word(index) !== '->'; index++) {
      // Before a word it is a type, among the parameters of an old-style definition.
      if (isMacro(index) && (skip(index) >= end || isMacro(skip(index)))) hide(index)
    }
  }

  function readRecord(keyword: number): void {
    head.opens = items.some((item) => item.text === 'enum') ? 'list' : 'scope'
    const last = word(end - 1) === 'final' ? end - 1 : end
    const words = items.slice(keyword + 1, last).filter((item) => item.type === 'word')
    const own = words.findLast((item) => !macroName.test(item.text)) ?? words.at(-1)
    for (let index = keyword + 1; index < last; index++) {
      if (items[index] === own && !isGroup(index + 1)) typeNames.add(word(index))
      else if (isMacro(index)) hide(index)
    }
  }

  /** As in `int count GUARDED_BY(lock)`. */
  function hideAfterVariable(first: number): void {
    // In `static size_t __length(void)` the word before is the type, not a name.
    const type = items.findIndex(
      (item, index) =>
        index >= first &&
        !isMacro(index) &&
        !qualifiers.test(item.text) &&
        !records.test(item.text) &&
        word(index + 1) !== '::' &&
        item.text !== '::',
    )
    for (let index = type + 2; type >= 0 && index < end; index++) {
      const afterName = isWord(index - 1) && !notCalled.test(word(index - 1)) && !isMacro(index - 1)
      if (afterName && isMacro(index) && isGroup(index + 1)) hide(index)
    }
    for (let index = first; index < type; index++) {
      if (isMacro(index) && isMacro(type + 1) && isGroup(type + 2)) hideLeading(index)
    }
  }

  let first = 0
  for (; isMacro(first) && standsAlone(first); first = skip(first)) hideLeading(first)
  const keyword = items.findLastIndex((item, index) => index < end && records.test(item.text))
  // `struct page *__alloc(int order) {` is a function, though its name looks like a macro.
  const returnsRecord =
    word(keyword) !== 'namespace' &&
    isGroup(end - 1) &&
    end - keyword > 3 &&
    !isMacro(keyword + 1) &&
    !word(end - 1).startsWith('((')
  const hasBody = closer.text === '{' && word(stop) !== '='
  // `TEST(cart, adds) {` and `STDMETHOD(Run)(int a);`, but not `BOOL (*run)(int a);`.
  const isMacroCall = isMacro(first) && isGroup(first + 1) && !word(first + 1).includes('*')

  if (name >= 0) {
    hideBeforeName(first)
    hideAfterName()
  } else if (hasBody && keyword >= 0 && !returnsRecord) readRecord(keyword)
  else if (hasBody && word(first) === 'extern' && items.at(-1)!.type === 'literal') {
    head.opens = 'scope'
  } else if (
    (hasBody && isMacro(first) && first + 2 === items.length && isGroup(first + 1)) ||
    (isMacroCall && isGroup(first + 2))
  ) {
    const span = spanOf(first)
    head.macro = {
      kind: 'function',
      text: text.slice(span.start, span.end),
      at: span.start,
      ...span,
    }
  } else hideAfterVariable(first)
  return head
}

/**
 * Without what stands in angle brackets, and without the signs in the name of an operator. The
 * parameters of a template, which the grammar can take for comparisons, are added to `hidden`.
 */
function outsideAngles(items: Item[], hidden: Span[]): Item[] {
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
      if (isTemplate) hidden.push({ start: end, end: item.start })
    }
  }
  return outside
}
