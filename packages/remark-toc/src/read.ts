import { isMarker, type Heading } from '@tocsmith/core/adapter'
import { codeDepthAfter, hostOf, isSkip, slugTexts, titleBraces } from '@tocsmith/core/internal'
import {
  idsOfTag,
  insideHeading,
  isBlank,
  isHeadingTag,
  isOmit,
  labelOf,
  type Token,
} from '@tocsmith/html-rules/tokens'
import type { Definition, Heading as HeadingNode, Nodes, Parents, Root } from 'mdast'
import { footnoteIds, readFootnotes } from './mdast/footnotes.js'
import { githubText } from './mdast/github-text.js'
import { commentId, splitHeadingId } from './heading-id.js'
import { readId } from './mdast/node-id.js'
import { parentTest } from './mdast/parents.js'
import type { Settings } from './options.js'
import { expressionIn, isRaw, jsxTag, phrasingTokens, rawTokens } from './mdast/tokens.js'
import { checkDepth, walk } from './mdast/walk.js'

/** Where a node stands. */
export interface Position {
  parent: Parents
  index: number
}

export interface MarkdownHeading extends Heading, Position {
  /** Absent for a heading in raw HTML. */
  node?: HeadingNode
  /** The children of `node` without its `{#id}`, if it has one. */
  withoutId?: HeadingNode['children']
  /** The first MDX expression of its title, whose text is known only when the page runs. */
  expression?: string
  /** It stands where headings are listed, and a list has room after it. */
  mayHaveList: boolean
  /** It stands in a quote or a list, so it neither starts nor ends a section. */
  contained?: boolean
}

export interface Marker extends Position {
  /** The comment's text. */
  comment: string
  line?: number
  /** The offset after the comment in its node's value. */
  end: number
  /** How many headings come before it. */
  headingsBefore: number
}

export interface Document {
  headings: MarkdownHeading[]
  markers: Marker[]
  /** The IDs that the page's other elements will have. */
  taken: string[]
  definitions: Map<string, string>
  /** GFM's strikethrough is in use, so the processor knows `delete` nodes. */
  strikethrough: boolean
  /** A comment asks for no list. */
  skipped?: boolean
}

/** The nodes in which HTML is a block, and so has room for a list beside it. */
const flowParents = /^(root|blockquote|listItem|section|containerDirective|mdxJsxFlowElement)$/

/** What stands in these is an aside. A component, a directive or a section only wraps the text. */
const asides = /^(blockquote|listItem|footnoteDefinition)$/

/** Find the headings, the markers and the IDs of `tree`, which is left unchanged. */
export function readDocument(tree: Root, settings: Settings): Document {
  const { parents, hosted, headingIds, slug } = settings
  const document: Document = {
    headings: [],
    markers: [],
    taken: [],
    definitions: new Map(),
    strikethrough: false,
  }
  const { headings, markers, taken } = document
  const inAside = new Set<Nodes>()
  const isListedIn = parents ? parentTest(parents) : (parent: Nodes) => !inAside.has(parent)
  const host = hostOf(slug) ?? (slug?.headingIds ? undefined : 'github')
  const textOnHost = githubText(tree, true, host ? slugTexts[host] : {})
  const likeGithub = hosted && host === 'github'
  let hasFootnotes = false

  walk(tree, (node, index, parent) => {
    const id = readId(node)
    if (id) taken.push(id)
    if ('children' in node && (inAside.has(parent) || asides.test(node.type))) inAside.add(node)
    if (node.type === 'heading') readHeading(node, { parent, index })
    else if (node.type === 'definition') define(node)
    else if (node.type === 'delete') document.strikethrough = true
    else if (node.type === 'footnoteReference') hasFootnotes = true
    else if (isRaw(node)) readRaw(node, { parent, index })
    else taken.push(...idsOfTag(jsxTag(node)))
  })
  if (hasFootnotes) for (const id of footnoteIds(readFootnotes(tree))) taken.push(id)
  return document

  function readHeading(node: HeadingNode, position: Position): void {
    checkDepth(node)
    const split = headingIds
      ? splitHeadingId(node, host ? titleBraces[host] : { cuts: 'lists' })
      : undefined
    const tokens = phrasingTokens(split?.rest ?? node)
    headings.push({
      level: node.depth,
      ...labelOf(tokens),
      id: readId(node) ?? split?.id ?? (headingIds ? commentId(node, host) : undefined),
      slugText: hosted ? textOnHost(split?.rest ?? node) : undefined,
      unlisted: !isListedIn(position.parent) || tokens.some(isOmit) || followsOmit(position),
      line: node.position?.start.line,
      column: node.position?.start.column,
      node,
      expression: expressionIn(node),
      withoutId: split?.rest.children,
      mayHaveList: isListedIn(position.parent),
      contained: inAside.has(position.parent),
      ...position,
    })
  }

  function readRaw(node: Nodes, position: Position): void {
    const tokens = rawTokens(node)
    const isBlock = flowParents.test(position.parent.type)
    const lineAt = lineCounter(node)
    let inCode = 0
    tokens.forEach((token, index) => {
      taken.push(...idsOfTag(token))
      if (token.kind === 'open' && isHeadingTag(token)) readRawHeading(tokens, index, position)
      inCode = codeDepthAfter(inCode, token)
      if (token.kind !== 'comment' || !isBlock || inCode > 0) return
      const { value: comment, end } = token
      document.skipped ||= isSkip(comment)
      if (!isMarker(comment)) return
      const headingsBefore = headings.length
      markers.push({ comment, line: lineAt(end), end, headingsBefore, ...position })
    })
  }

  /** It takes its slug, as in the finished page. Only a host is sure to give it that ID. */
  function readRawHeading(tokens: Token[], start: number, position: Position): void {
    const { name, attributes } = tokens[start] as Token & { kind: 'open' }
    const inside = insideHeading(tokens, start)
    const omitted =
      attributes['data-toc'] === 'false' ||
      inside.some(isOmit) ||
      omitBefore(tokens, start, position)
    const text = inside.map((token) => (token.kind === 'text' ? token.value : '')).join('')
    // The other hosts leave raw HTML as it is.
    if (hosted && !likeGithub && !attributes.id) return
    const isListed = !!hosted && isListedIn(position.parent)
    headings.push({
      level: Number(name[1]),
      ...labelOf(inside),
      // GitHub adds its own anchor whatever ID the element has.
      ...(likeGithub ? { slugText: text } : { id: attributes.id }),
      unlisted: !isListed || omitted,
      mayHaveList: flowParents.test(position.parent.type) && isListedIn(position.parent),
      ...position,
    })
  }

  function define({ identifier, url }: Definition): void {
    if (!document.definitions.has(identifier)) document.definitions.set(identifier, url)
  }
}

/** Blank lines may come between, since remark-stringify puts one there. */
function followsOmit({ parent, index }: Position): boolean {
  const previous = parent.children[index - 1]
  if (!previous || !isRaw(previous)) return false
  return isOmit(rawTokens(previous).findLast((token) => !isBlank(token)))
}

/** The same for the token at `index` of raw HTML, where the comment may be in the same block. */
function omitBefore(tokens: readonly Token[], index: number, position: Position): boolean {
  const previous = tokens[index - (isBlank(tokens[index - 1]) ? 2 : 1)]
  return previous ? isOmit(previous) : followsOmit(position)
}

/** Gives the line of each offset in the value of `node`. The offsets must rise. */
function lineCounter(node: Nodes): (offset: number) => number | undefined {
  let line = node.position?.start.line
  let position = 0
  return (offset) => {
    if (!line || !('value' in node)) return undefined
    for (; position < offset; position++) if (node.value[position] === '\n') line++
    return line
  }
}
