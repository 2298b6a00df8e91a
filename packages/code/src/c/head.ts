import type { Span } from '@tocsmith/text'
import type { Definition } from '../definition.js'
import { anyOf, HeadItems, macroName, type Item } from './head-items.js'
import type { Token } from './tokens.js'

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

/**
 * Tell the macros in the tokens before `closer` (`;`, a brace, or the colon of a label) from the
 * declaration. The name of a class that it declares is added to `typeNames`.
 */
export function readHead(text: string, all: Item[], closer: Token, typeNames: Set<string>): Head {
  const items = new HeadItems(text, all, typeNames)
  const head: Head = { opens: 'body', hidden: [...items.templateParameters], leading: [] }
  const name = functionNameIn(items)
  let first = 0
  while (items.isMacro(first) && standsAlone(items, first, name, closer)) {
    hideLeading(head, items.macroSpan(first))
    first = items.afterMacro(first)
  }

  const hasBody = closer.text === '{' && items.word(items.end) !== '='
  const keyword = recordKeywordIn(items)
  if (name >= 0) {
    hideBeforeName(items, first, name, head)
    hideAfterName(items, name, head)
  } else if (hasBody && keyword >= 0) {
    readRecord(items, keyword, head, typeNames)
  } else if (hasBody && items.word(first) === 'extern' && items.list.at(-1)!.type === 'literal') {
    head.opens = 'scope'
  } else if (isMadeByMacro(items, first, hasBody)) {
    const { start, end } = items.macroSpan(first)
    head.macro = { kind: 'function', text: text.slice(start, end), at: start, start, end }
  } else {
    hideAroundVariable(items, first, head)
  }
  return head
}

function hideLeading(head: Head, macro: Span): void {
  head.hidden.push(macro)
  head.leading.push(macro)
}

/** The index of the name of the function that is declared, or -1. */
function functionNameIn(items: HeadItems): number {
  for (let index = 0; index < items.end; index++) {
    const isName =
      items.isWord(index) && !items.isMacro(index) && !notCalled.test(items.word(index))
    if (isName && items.isCalled(index)) return index
  }
  return -1
}

/** The index of the `class`, `enum` or the like that is declared, or -1. */
function recordKeywordIn(items: HeadItems): number {
  const { list, end } = items
  const keyword = list.findLastIndex((item, index) => index < end && records.test(item.text))
  // `struct page *__alloc(int order) {` is a function, though its name looks like a macro.
  const isReturnType =
    items.word(keyword) !== 'namespace' &&
    items.isGroup(end - 1) &&
    end - keyword > 3 &&
    !items.isMacro(keyword + 1) &&
    !items.word(end - 1).startsWith('((')
  return isReturnType ? -1 : keyword
}

/** Whether the macro at `index` is a statement of its own, and not the type of what follows. */
function standsAlone(items: HeadItems, index: number, name: number, closer: Token): boolean {
  const next = items.afterMacro(index)
  if (next === items.list.length) return closer.text !== '{'
  if (starters.test(items.word(next))) return true
  if (name >= 0 || items.isGroup(next) || !items.startsLine(next)) return false
  return items.isGroup(index + 1) || items.isMacro(next) || items.isWord(next + 1)
}

/** `TEST(cart, adds) {` and `STDMETHOD(Run)(int a);`, but not `BOOL (*run)(int a);`. */
function isMadeByMacro(items: HeadItems, first: number, hasBody: boolean): boolean {
  if (!items.isMacro(first) || !items.isGroup(first + 1)) return false
  if (hasBody && first + 2 === items.list.length) return true
  return items.isGroup(first + 2) && !items.word(first + 1).includes('*')
}

/** As in `API_EXPORT int run()`. */
function hideBeforeName(items: HeadItems, first: number, name: number, head: Head): void {
  const macros: number[] = []
  let hasType = false
  for (let index = first; index < name;) {
    const word = items.word(index)
    const isMacro = items.isMacro(index)
    if (isMacro && !records.test(items.word(index - 1))) macros.push(index)
    else if (items.word(index + 1) !== '::') {
      hasType ||= word === '~' || (items.isWord(index) && !qualifiers.test(word))
    }
    index = isMacro ? items.afterMacro(index) : index + 1
  }
  // With no other type, the last macro has to stand for it.
  const type = hasType ? undefined : macros.pop()
  if (type !== undefined && items.isGroup(type + 1)) head.hidden.push(items.list[type + 1]!)
  for (const index of macros) hideLeading(head, items.macroSpan(index))
}

/** As in `int run() NOEXCEPT`. */
function hideAfterName(items: HeadItems, name: number, head: Head): void {
  const { list, end } = items
  let index = name + 1
  if (items.isWrapper(index)) {
    const group = list[index + 1]!
    head.hidden.push({ start: list[index]!.start, end: group.start + 1 })
    head.hidden.push({ start: group.end - 1, end: group.end })
  }
  while (index < end && !items.isGroup(index)) index++
  for (index++; index < end && items.word(index) !== '->'; index++) {
    if (!items.isMacro(index)) continue
    // Before a word it is a type, among the parameters of an old-style definition.
    const next = items.afterMacro(index)
    if (next >= end || items.isMacro(next)) head.hidden.push(items.macroSpan(index))
  }
}

/** As in `class API_EXPORT Cart final {`. */
function readRecord(items: HeadItems, keyword: number, head: Head, typeNames: Set<string>): void {
  const { list, end } = items
  head.opens = list.some((item) => item.text === 'enum') ? 'list' : 'scope'
  const last = items.word(end - 1) === 'final' ? end - 1 : end
  const words = list.slice(keyword + 1, last).filter((item) => item.type === 'word')
  const own = words.findLast((item) => !macroName.test(item.text)) ?? words.at(-1)
  for (let index = keyword + 1; index < last; index++) {
    if (list[index] === own && !items.isGroup(index + 1)) typeNames.add(items.word(index))
    else if (items.isMacro(index)) head.hidden.push(items.macroSpan(index))
  }
}

/** As in `int count GUARDED_BY(lock)`. */
function hideAroundVariable(items: HeadItems, first: number, head: Head): void {
  const type = items.list.findIndex((_, index) => index >= first && isTypeName(items, index))
  if (type < 0) return
  // In `static size_t __length(void)` the word before the macro is the type, and not a name.
  for (let index = type + 2; index < items.end; index++) {
    const before = index - 1
    const followsName =
      items.isWord(before) && !notCalled.test(items.word(before)) && !items.isMacro(before)
    if (followsName && items.isMacro(index) && items.isGroup(index + 1)) {
      head.hidden.push(items.macroSpan(index))
    }
  }
  if (!items.isMacro(type + 1) || !items.isGroup(type + 2)) return
  for (let index = first; index < type; index++) {
    if (items.isMacro(index)) hideLeading(head, items.macroSpan(index))
  }
}

/** Neither a macro, nor a keyword before the type, nor a namespace that the type is in. */
function isTypeName(items: HeadItems, index: number): boolean {
  const word = items.word(index)
  if (items.isMacro(index) || qualifiers.test(word) || records.test(word)) return false
  return word !== '::' && items.word(index + 1) !== '::'
}
