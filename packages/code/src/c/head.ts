import type { Definition, Span } from '../definition.js'
import type { Token } from './tokens.js'

/** A token, or a whole group in parentheses. */
export type Item = Token

export interface Head {
  /** What a brace after it starts: members, enumerators, or what need not be read. */
  opens: 'scope' | 'list' | 'body'
  /** The macros to take out. */
  hidden: Span[]
  /** Those of them that come first. */
  leading: Span[]
  /** The function that it starts, if it is only a macro. */
  macro?: Definition
}

const records = /^(?:class|struct|union|enum|namespace)$/
const qualifiers = /^(?:static|extern|inline|const|constexpr|volatile|virtual|friend|typedef)$/
const starters =
  /^(?:class|struct|union|enum|namespace|template|typedef|using|static|extern|public|protected|private)$/
const notCalled =
  /^(?:decltype|alignas|_Alignas|_Atomic|typeof|sizeof|requires|explicit|void|char|short|int|long|float|double|unsigned|bool|const)$/
const macroName = /^(?:_*[A-Z][A-Z\d_]{2,}$|__[a-z]|_[A-Z]\w*_$|Py[A-Za-z]*_[A-Z_]+$)/

const isGroup = (item: Item | undefined): boolean => item?.text[0] === '('

/**
 * Tell the macros in the tokens before `closer` (`;`, a brace, or the colon of a label) from the
 * declaration. A macro is known by its capitals, unless it is in `typeNames`, which this adds to.
 */
export function readHead(text: string, all: Item[], closer: Token, typeNames: Set<string>): Head {
  const items = outsideAngles(all)
  const head: Head = { opens: 'body', hidden: [], leading: [] }
  const isMacro = (index: number): boolean =>
    items[index]?.type === 'word' &&
    macroName.test(items[index].text) &&
    !typeNames.has(items[index].text) &&
    ![items[index - 1]?.text, items[index + 1]?.text].includes('::') &&
    text[items[index].end] !== '<'
  /** The index after the macro at `index` and its arguments. */
  const skip = (index: number): number => index + (isGroup(items[index + 1]) ? 2 : 1)
  const hide = (index: number, last = skip(index) - 1): Span => {
    head.hidden.push({ start: items[index]!.start, end: items[last]!.end })
    return head.hidden.at(-1)!
  }

  const stop = items.findIndex(({ text: sign }) => sign === '=' || sign === ':')
  const end = stop < 0 ? items.length : stop
  // `int deflate OF((int a))` hides its parameters from old compilers.
  const isWrapped = (index: number): boolean =>
    /^(?:OF|Z_ARG|_*P_*|_*PARAMS|_*PROTO|_*ARGS_*|_ANSI_ARGS_)$/.test(items[index]?.text ?? '') &&
    !!items[index + 1]?.text.startsWith('((')
  const name = items.findIndex(
    (item, index) =>
      index < end &&
      item.type === 'word' &&
      !isMacro(index) &&
      !notCalled.test(item.text) &&
      (item.text === 'operator' ||
        isWrapped(index + 1) ||
        (isGroup(items[index + 1]) && !/^\(\s*\*/.test(items[index + 1]!.text))),
  )

  // Macros that are statements of their own, with no semicolon.
  let first = 0
  while (isMacro(first) && (starters.test(items[skip(first)]?.text ?? '') || isAlone(first))) {
    head.leading.push(hide(first))
    first = skip(first)
  }
  function isAlone(index: number): boolean {
    const next = skip(index)
    if (next === items.length) return closer.text !== '{'
    const endsLine = text.slice(items[next - 1]!.end, items[next]!.start).includes('\n')
    // Otherwise it is the type of what follows.
    const typeFollows = items[next + 1]?.type === 'word' || isMacro(next)
    return endsLine && (name < 0 ? typeFollows || next - index > 1 : false)
  }

  if (name >= 0) {
    const before: number[] = []
    let typed = false
    for (let index = first; index < name; index = isMacro(index) ? skip(index) : index + 1) {
      const { type, text: word } = items[index]!
      if (isMacro(index) && !records.test(items[index - 1]?.text ?? '')) before.push(index)
      else if (items[index + 1]?.text !== '::' && word !== 'template') {
        typed ||= word === '~' || (type === 'word' && !qualifiers.test(word))
      }
    }
    const type = typed ? undefined : before.pop()
    if (type !== undefined && skip(type) > type + 1) hide(type + 1, type + 1)
    for (const index of before) head.leading.push(hide(index))
    let index = name + 1
    if (isWrapped(index)) {
      const group = items[++index]!
      head.hidden.push({ start: items[name + 1]!.start, end: group.start + 1 })
      head.hidden.push({ start: group.end - 1, end: group.end })
    }
    while (index < end && !isGroup(items[index])) index++
    // In an old-style definition, the declarations of the parameters come next.
    for (index++; index < end && items[index]!.text !== '->'; index++) {
      const next = skip(index)
      if (isMacro(index) && (next >= end || isMacro(next))) hide(index)
    }
    return head
  }

  const keyword = items.findLastIndex((item, index) => index < end && records.test(item.text))
  if (closer.text === '{' && items[stop]?.text !== '=') {
    if (keyword >= 0) {
      const isEnum = items.some((item) => item.text === 'enum')
      head.opens = isEnum ? 'list' : 'scope'
      const last = items[end - 1]!.text === 'final' ? end - 1 : end
      const words = items.slice(keyword + 1, last).filter((item) => item.type === 'word')
      const own = words.findLast((word) => !macroName.test(word.text)) ?? words.at(-1)
      for (let index = keyword + 1; index < last; index++) {
        if (items[index] === own && !isGroup(items[index + 1])) typeNames.add(own!.text)
        else if (isMacro(index)) hide(index)
      }
    } else if (items[first]?.text === 'extern' && items.at(-1)!.type === 'literal') {
      head.opens = 'scope'
    } else if (isMacro(first) && skip(first) === items.length && isGroup(items.at(-1))) {
      const { start } = items[first]!
      const call = text.slice(start, items.at(-1)!.end)
      head.macro = { kind: 'function', text: call, at: start, start, end: closer.end }
    }
    return head
  }

  // A field or a variable: `int count GUARDED_BY(lock)`.
  for (let index = first + 2; index < end; index++) {
    const follows = items[index - 1]!.type === 'word' && !notCalled.test(items[index - 1]!.text)
    const isAttribute = isGroup(items[index + 1]) && items[index - 1]!.text !== 'const'
    if (isMacro(index) && follows && isAttribute && !isMacro(index - 1)) hide(index)
  }
  return head
}

/** Without the arguments of templates, and without the signs in the name of an operator. */
function outsideAngles(items: Item[]): Item[] {
  let depth = 0
  let inOperator = false
  return items.filter((item) => {
    if (inOperator && item.type === 'sign' && !isGroup(item)) return false
    inOperator = item.text === 'operator'
    if (item.text === '<') depth++
    else if (item.text === '>' && depth > 0) depth--
    else return depth === 0
    return false
  })
}
