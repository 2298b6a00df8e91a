import { TocsmithError } from '@tocsmith/core'
import { Lines } from '@tocsmith/text'
import { isNode, parseDocument, Scalar, visit, type Document } from 'yaml'
import { asList, Code } from './values.js'

/** YAML as generators read it: a key may repeat, `<<` merges, and MkDocs has tags of its own. */
export function parseYaml(text: string): unknown {
  const document = validDocumentOf(text)
  visit(document, (_, node) => {
    if (!isNode(node) || !node.tag || !/^!|:python\//.test(node.tag)) return undefined
    const value = new Scalar(valueOfTag(node.tag, node.toJS(document)))
    return Object.assign(value, { anchor: 'anchor' in node ? node.anchor : undefined })
  })
  return document.toJS()
}

function validDocumentOf(text: string): Document {
  const options = { merge: true, uniqueKeys: false, prettyErrors: false }
  const document = parseDocument(text, options)
  const error = document.errors.find(({ code }) => code !== 'MULTIPLE_DOCS')
  if (!error) return document
  // Python and Ruby accept a `[list]` or a quoted text whose later lines are not indented.
  const indented = parseDocument(text.replace(/^(?![\s#-]|.*:(?:\s|$))/gm, '  '), options)
  if (indented.errors.length === 0) return indented
  const { line } = new Lines(text).locate(error.pos[0])
  throw new TocsmithError('invalid-input', `not valid YAML: ${error.message}`, { line })
}

function valueOfTag(tag: string, value: unknown): unknown {
  // `!ENV [NAME, default]` is read as if no variable were set.
  if (tag === '!ENV') return asList(value).slice(1).at(-1) ?? null
  return new Code(tag.slice(tag.lastIndexOf(':') + 1), [value])
}
