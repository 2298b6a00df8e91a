import type { Span, Ties } from '@tocsmith/text'
import { CST, Lexer, Parser } from 'yaml'
import type { Definition, Findings } from '../definition.js'
import { MAX_NESTING, tooDeep } from '../limits.js'
import { trimEnd } from '../spacing.js'
import { item } from './item.js'
import { YamlCheck } from './yaml-check.js'

/** Read from the concrete syntax tree, which has comments, survives errors and expands no alias. */
export function readYaml(text: string): Findings & { ties: Ties } {
  const definitions: Definition[] = []
  const comments: Span[] = []
  const documents: Definition[] = []
  const check = new YamlCheck()

  /** List what `token` holds, and return where it ends. */
  function visit(token: CST.Token | null | undefined): number {
    if (!token) return 0
    if (token.type === 'block-scalar') {
      const last = token.props.at(-1) as CST.SourceToken
      return trimEnd(text, last.offset + last.source.length + token.source.length)
    }
    if (!CST.isCollection(token))
      return token.offset + ('source' in token ? token.source.length : 0)
    check.addCollection(token)
    let end = token.offset
    for (const [index, member] of token.items.entries()) {
      const { key, value, sep = [] } = member as CST.CollectionItem
      const mark = member.start.find(({ type }) => /-ind$|^explicit|^anchor|^tag/.test(type))
      const start = (mark ?? key ?? value)?.offset
      if (start === undefined) continue
      const colon = sep.find(({ type }) => type === 'map-value-ind')
      const definition = key && (colon || mark) ? keyed(key, start) : item(index, { start, end })
      if (CST.isCollection(value)) definition.kind = 'object'
      if (!definition.holder || CST.isCollection(value)) definitions.push(definition)
      const keyEnd = CST.isCollection(key) ? start + 1 : visit(key)
      end = definition.end = Math.max(start + 1, keyEnd, visit(colon), visit(value))
    }
    return token.type === 'flow-collection' ? Math.max(end, visit(closerOf(token))) : end
  }

  const parser = new Parser()
  function addDocuments(tokens: Iterable<CST.Token>): void {
    for (const token of tokens) {
      check.addToken(token)
      if (token.type !== 'document' || !token.value) continue
      const { offset } = token.start.find(({ type }) => type === 'doc-start') ?? token.value
      const span = { start: offset, end: visit(token.value) }
      documents.push({ ...item(0, span), text: `document ${documents.length + 1}` })
    }
  }

  let inScalar = false
  // An open quote ends where its indentation does, but only if the lexer sees a later quote.
  for (const lexeme of new Lexer().lex(`${text}\n#"'`)) {
    const start = parser.offset
    if (lexeme[0] === '#' && !inScalar && start < text.length)
      comments.push({ start, end: start + lexeme.length })
    if (!inScalar) check.addLexeme(lexeme, start)
    inScalar = lexeme === CST.SCALAR
    addDocuments(parser.next(lexeme))
    if (parser.stack.length > MAX_NESTING) throw tooDeep()
  }
  addDocuments(parser.end())
  return {
    definitions: documents.length > 1 ? documents.concat(definitions) : definitions,
    comments,
    fault: check.end(),
    ties: check.ties,
  }
}

const closerOf = ({ end }: CST.FlowCollection): CST.Token | undefined =>
  end.find(({ type }) => type.startsWith('flow-'))

function keyed(key: CST.Token, start: number): Definition {
  // A key with a bad escape is still a key.
  const name = CST.resolveAsScalar(key, false, () => {})?.value
  const text = name?.trim() ? name : CST.stringify(key)
  return { kind: 'property', text, at: key.offset, start, end: start }
}
