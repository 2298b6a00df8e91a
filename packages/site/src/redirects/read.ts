// From the text of tocsmith.redirects.json to its entries, or to an error with its line.
import { TocsmithError } from '@tocsmith/core'
import { Lines } from '@tocsmith/text'
import { parseTree, printParseErrorCode, type Node, type ParseError } from 'jsonc-parser'
import { REDIRECT_VERSION } from './name.js'
import { flawOf, keyOfPlace, toPlace } from './place.js'

export interface Entry {
  from: string
  /** `null` for what is gone on purpose. */
  to: string | null
  /** Of `to` in the saved file, counted from 1. Absent for an entry that is not saved yet. */
  at?: { line: number; column: number }
  /** The comments above the entry, and those after it on its line. */
  above: string[]
  beside: string[]
}

export interface Contents {
  /** By the key of `from`. */
  entries: Map<string, Entry>
  /** The text before and after the object of the redirects. */
  head: string
  tail: string
  /** The comments below the last entry. */
  below: string[]
}

type Fail = (node: Pick<Node, 'offset'>, reason: string) => never

const keys = ['$schema', 'version', 'redirects']

export function readContents(text: string, file: string): Contents {
  const lines = new Lines(text)
  const fail: Fail = ({ offset }, reason) => {
    throw new TocsmithError('invalid-input', reason, { file, line: lines.locate(offset).line })
  }
  const errors: ParseError[] = []
  const top = parseTree(text.replace(/^\ufeff/, ' '), errors, { allowTrailingComma: true })
  if (errors[0]) {
    const cause = printParseErrorCode(errors[0].error).replace(/\B[A-Z]/g, ' $&')
    fail(errors[0], `not valid JSON: ${cause.toLowerCase()}`)
  }
  const redirects = redirectsIn(top!, fail)
  const entries = new Map<string, Entry>()
  let last: Entry | undefined
  let at = redirects.offset + 1

  /** The comments from `at` to `end`. Those on the line of the last entry go to that entry. */
  function commentsUpTo(end: number): string[] {
    const own: string[] = []
    for (const { 0: comment, index } of text.slice(at, end).matchAll(/\/\/.*|\/\*[^]*?\*\//g)) {
      const isBeside = last?.at?.line === lines.locate(at + index).line
      ;(isBeside ? last!.beside : own).push(comment)
    }
    return own
  }

  for (const [key, value] of propertiesOf(redirects)) {
    const from = addressIn(key, fail)
    if (value.type !== 'string' && value.type !== 'null')
      fail(value, `the target of ${quote(from)} must be an address, or null for what is gone`)
    const to = value.type === 'null' ? null : addressIn(value, fail)
    const name = keyOfPlace(toPlace(from))
    const twin = entries.get(name)
    if (twin) fail(key, `${quote(from)} already has an entry, on line ${twin.at!.line}; remove one`)
    const above = commentsUpTo(key.offset)
    at = key.offset + key.length
    above.push(...commentsUpTo(value.offset))
    last = { from, to, at: lines.locate(value.offset), above, beside: [] }
    entries.set(name, last)
    at = value.offset + value.length
  }
  const end = redirects.offset + redirects.length
  const [head, tail] = [text.slice(0, redirects.offset), text.slice(end)]
  return { entries, head, tail, below: commentsUpTo(end) }
}

/** The version comes first: a newer file may have keys that this release does not know. */
function redirectsIn(top: Node, fail: Fail): Node {
  const shape = `{"version": ${REDIRECT_VERSION}, "redirects": {"/old/#id": "/new/#id"}}`
  if (top.type !== 'object') fail(top, `the file must hold an object such as ${shape}`)
  const properties = propertiesOf(top)
  const valueOf = (name: string): Node =>
    properties.find(([key]) => key.value === name)?.[1] ??
    fail(top, `"${name}" is missing; the file must look like ${shape}`)

  const version = valueOf('version')
  if (Number.isInteger(version.value) && version.value > REDIRECT_VERSION) {
    const reason = `this is version ${version.value} of the format, and this tocsmith reads version ${REDIRECT_VERSION}`
    fail(version, `${reason}; update tocsmith`)
  }
  if (version.value !== REDIRECT_VERSION)
    fail(version, `"version" must be the number ${REDIRECT_VERSION}`)
  for (const [key, value] of properties) {
    if (!keys.includes(key.value))
      fail(key, `unknown key ${quote(key.value)}; allowed: ${keys.join(', ')}`)
    if (valueOf(key.value) !== value) fail(key, `${quote(key.value)} is there twice; remove one`)
    if (key.value === '$schema' && value.type !== 'string')
      fail(value, '"$schema" must be a string')
  }
  const redirects = valueOf('redirects')
  if (redirects.type !== 'object')
    fail(redirects, '"redirects" must be an object, from old addresses to new ones')
  return redirects
}

function propertiesOf({ children = [] }: Node): [key: Node, value: Node][] {
  return children.map((property) => property.children as [Node, Node])
}

function addressIn(node: Node, fail: Fail): string {
  const flaw = flawOf(node.value)
  return flaw ? fail(node, `${quote(node.value)} ${flaw}`) : node.value
}

const quote = (text: string): string => JSON.stringify(text)
