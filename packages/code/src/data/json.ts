import type { Span } from '@tocsmith/text'
import { createScanner } from 'jsonc-parser'
import type { Definition, Findings } from '../definition.js'
import { unquote } from '../syntax/rule.js'
import { item } from './item.js'

interface Container {
  isArray: boolean
  /** The key or the item whose value this is. */
  owner: Definition
  count: number
}

/** JSON, with comments, or as JSON Lines. It goes token by token, so an error costs one key. */
export function readJson(text: string): Findings {
  const scanner = createScanner(text)
  const definitions: Definition[] = []
  const comments: Span[] = []
  const roots: Definition[] = []
  const open: Container[] = []
  let key: Definition | undefined
  let scalar: (Span & { value: string }) | undefined

  /** A scalar is a value only once it is clear that no colon follows. */
  function settle(): void {
    if (key && scalar) {
      key.end = scalar.end
      key = undefined
    }
    scalar = undefined
  }

  for (scanner.scan(); scanner.getTokenOffset() < text.length; scanner.scan()) {
    const start = scanner.getTokenOffset()
    const end = scanner.getPosition()
    // The first character tells the token; the scanner's own enum cannot be imported here.
    const token = text[start]!
    if (token <= ' ') continue
    const container = open.at(-1)
    if (token === '/') {
      comments.push({ start, end })
    } else if (token === ':') {
      if (!scalar) continue
      // A key in an array means that the array was not closed.
      if (container?.isArray && open.length > 1) open.pop()!.owner.end = scalar.start
      const { value, start } = scalar
      const name = text[start] === '"' ? value : unquote(value)
      key = { kind: 'property', text: name.trim() ? name : `"${name}"`, at: start, start, end }
      definitions.push(key)
      scalar = undefined
    } else if (token === '{' || token === '[') {
      settle()
      const owner = key ?? item(container?.count ?? roots.length, { start, end })
      if (!key) (container ? definitions : roots).push(owner)
      Object.assign(owner, { kind: 'object', end: text.length })
      open.push({ isArray: token === '[', owner, count: 0 })
      key = undefined
    } else if (token === '}' || token === ']') {
      settle()
      key = undefined
      if (container) open.pop()!.owner.end = end
      // Arrays of numbers can be many, and list nothing.
      if (container?.owner.holder && definitions.at(-1) === container.owner) definitions.pop()
    } else {
      settle()
      if (token !== ',') scalar = { start, end, value: scanner.getTokenValue() }
      else if (container) container.count++
    }
  }
  settle()
  return { definitions: roots.length > 1 ? roots.concat(definitions) : definitions, comments }
}
