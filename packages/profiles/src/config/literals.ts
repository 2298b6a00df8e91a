// Works out the value of a JavaScript expression from its literals. All else becomes `Code`.
import { posix } from 'node:path'
import { isGroup, isWord, splitAt, stringOf, type Token } from './tokens.js'
import { asList, asTable, asText, Code, isTable, type Table } from './values.js'

/** The value of a variable, by its name. */
export type Scope = (name: string) => unknown

const constants = new Map<string, unknown>([
  ['true', true],
  ['false', false],
  ['null', null],
  ['undefined', undefined],
  // Paths are kept relative to the configuration's folder.
  ['__dirname', '.'],
])
const statementStart = /^(?:;|const|let|var|export|import|module|if|for|return)$/

/** The tokens from `start` to the end of their statement, which may have no semicolon. */
export function statementAt(tokens: Token[], start: number): Token[] {
  const isEnd = (token: Token, at: number): boolean => {
    if (at <= start || typeof token !== 'string' || tokens[at - 1] === '.') return false
    if (token === 'function' || token === 'async') return tokens[at - 1] !== 'async'
    return statementStart.test(token) && tokens[at - 1] !== 'as' && tokens[at + 1] !== 'meta'
  }
  const end = tokens.findIndex(isEnd)
  return tokens.slice(start, end < 0 ? undefined : end)
}

/** `outer`, with the variables and the functions that `tokens` declare. */
export function scopeOf(tokens: Token[], outer: Scope): Scope {
  const known = new Map<string, unknown>()
  return function scope(name) {
    if (known.has(name)) return known.get(name)
    const at = tokens.findIndex(
      (token, at) => token === name && /^(?:const|let|var|function)$/.test(String(tokens[at - 1])),
    )
    if (at < 0) return outer(name)
    // A declaration may refer to itself.
    known.set(name, new Code(name))
    const start = tokens[at - 1] === 'function' ? at - 1 : tokens.indexOf('=', at) + 1
    return known.set(name, valueOf(statementAt(tokens, start), scope)).get(name)
  }
}

export function valueOf(tokens: Token[], scope: Scope): unknown {
  if (tokens[0] === 'async' || tokens[0] === 'await') return valueOf(tokens.slice(1), scope)
  const typeAt = tokens.findIndex((token) => token === 'as' || token === 'satisfies')
  if (typeAt > 0) return valueOf(tokens.slice(0, typeAt), scope)
  if (tokens[0] === 'function') return functionOf(tokens.slice(-1), scope)
  if (tokens.includes('=>')) return functionOf(tokens.slice(tokens.indexOf('=>') + 1), scope)
  if (tokens.includes('?')) return new Code()

  // In `process.env.BASE ?? '/'`, the variable is taken to be unset.
  const choices = splitAt(tokens, tokens.includes('??') ? '??' : '||')
  if (choices.length > 1) {
    const values = choices.map((choice) => valueOf(choice, scope))
    return values.find((value) => value && !(value instanceof Code)) ?? values.at(-1)
  }
  const terms = splitAt(tokens, '+')
  if (terms.length > 1) return joined(terms.map((term) => valueOf(term, scope)))
  return chainOf(tokens, scope)
}

function functionOf(body: Token[], scope: Scope): Code {
  const [block] = body
  if (!isGroup(block, '{')) return new Code('', [valueOf(body, scope)])
  const start = block.tokens.lastIndexOf('return') + 1
  const result = start > 0 ? statementAt(block.tokens, start) : []
  return new Code('', [valueOf(result, scopeOf(block.tokens, scope))])
}

/** A value and what follows it: properties and calls. */
function chainOf([first, ...rest]: Token[], scope: Scope): unknown {
  let value = simpleValueOf(first, scope)
  // TypeScript may put types between a function's name and its arguments.
  const [open, close] = [rest.indexOf('<'), rest.lastIndexOf('>')]
  if (open >= 0 && isGroup(rest[close + 1], '(')) rest.splice(open, close + 1 - open)
  for (const token of rest) {
    if (token === '.') continue
    const name = value instanceof Code ? value.name : ''
    if (isWord(token)) value = isTable(value) ? value[token] : new Code(`${name}.${token}`)
    else if (isGroup(token, '(')) value = resultOf(value, itemsOf(token.tokens, scope))
    else return new Code()
  }
  return value
}

function resultOf(called: unknown, inputs: unknown[]): unknown {
  if (!(called instanceof Code)) return new Code()
  if (/^require(?:\.resolve)?$/.test(called.name)) return new Code(asText(inputs[0]))
  if (/^(?:node:)?path\.(?:join|resolve)$/.test(called.name)) {
    const steps = inputs.map((input) =>
      input instanceof Code && input.name === 'import.meta.dirname' ? '.' : input,
    )
    if (steps.every((step) => typeof step === 'string')) return posix.join(...steps)
  }
  return new Code(called.name, [...inputs, ...called.inputs])
}

function simpleValueOf(token: Token | undefined, scope: Scope): unknown {
  if (token === undefined) return new Code()
  if (typeof token !== 'string') {
    if (token.bracket === '{') return tableOf(token.tokens, scope)
    return token.bracket === '[' ? itemsOf(token.tokens, scope) : valueOf(token.tokens, scope)
  }
  const text = stringOf(token)
  if (text === undefined) {
    if (constants.has(token)) return constants.get(token)
    return /^\d/.test(token) ? Number(token) : scope(token)
  }
  if (token[0] !== '`') return text
  const parts = text.split(/\$\{\s*([^}]*?)\s*\}/)
  return joined(parts.map((part, index) => (index % 2 === 1 ? scope(part) : part)))
}

function joined(parts: unknown[]): string | Code {
  return parts.every((part) => typeof part === 'string') ? parts.join('') : new Code()
}

function itemsOf(tokens: Token[], scope: Scope): unknown[] {
  return splitAt(tokens, ',').flatMap((item) =>
    item[0] === '...' ? asList(valueOf(item.slice(1), scope)) : [valueOf(item, scope)],
  )
}

function tableOf(tokens: Token[], scope: Scope): Table {
  const entries = splitAt(tokens, ',').flatMap((entry): [string, unknown][] => {
    const isAsync = entry[0] === 'async' && isWord(entry[1])
    const [first, second, ...rest] = entry.slice(isAsync ? 1 : 0)
    if (first === '...') return Object.entries(asTable(valueOf(entry.slice(1), scope)))
    if (typeof first !== 'string') return []
    const key = stringOf(first) ?? first
    if (second === undefined) return [[key, scope(key)]]
    return [[key, second === ':' ? valueOf(rest, scope) : new Code()]]
  })
  return Object.fromEntries(entries)
}
