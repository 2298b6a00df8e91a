import type { SelectableTree } from '@tocsmith/html-rules/select'
import { decodeHTML, decodeHTMLAttribute } from 'entities/decode'
import { nameBit } from './tag.js'

/** One attribute of a start tag: its name, then its value in double, single or no quotes. */
export const attributePattern =
  /([^\t\n\f\r />][^\t\n\f\r />=]*)(?:[\t\n\f\r ]*=[\t\n\f\r ]*(?:"([^"]*)"|'([^']*)'|([^\t\n\f\r >]*)))?/g

const none: HtmlNode[] = []

/** A node of parsed HTML text, which knows where in the text it stands. */
export class HtmlNode {
  readonly type: 'document' | 'element' | 'text' | 'comment'
  /** An element's name in lower case. */
  readonly name: string | undefined
  parent: HtmlNode | undefined
  children: HtmlNode[] = none
  /** The offset of the first character; -1 for an element that the text only implies. */
  readonly start: number
  /** The offset after an element's start tag. */
  contentStart = -1
  /** The offset after the last character, an element's end tag included. */
  end = -1
  /** Attributes or text as written. They are decoded when first asked for, which most never are. */
  raw = ''
  /** The `nameBit` of each attribute in `raw`, or all bits if nobody has looked. */
  names = -1
  /** An element's groups, from elements.ts. */
  flags = 0
  /** What the `Sieve` knows of it. */
  sieve = 0
  decodedAttributes: Map<string, string> | undefined
  decodedValue: string | undefined

  constructor(type: HtmlNode['type'], name: string | undefined, start: number, parent?: HtmlNode) {
    this.type = type
    this.name = name
    this.start = start
    parent?.append(this)
  }

  /** Add `child` at the end, or before `reference`. */
  append(child: HtmlNode, reference?: HtmlNode): void {
    const { children } = this
    child.parent = this
    if (children === none) this.children = [child]
    else if (reference) children.splice(children.lastIndexOf(reference), 0, child)
    else children.push(child)
  }

  /** Leave the parent's children. The node still knows where it was. */
  detach(): void {
    const siblings = this.parent?.children ?? none
    if (siblings.at(-1) === this) return void siblings.pop()
    const index = siblings.lastIndexOf(this)
    if (index >= 0) siblings.splice(index, 1)
  }

  /** The text of a text node or a comment. */
  get value(): string {
    return (this.decodedValue ??= decodeHTML(normalize(this.raw)))
  }

  /** By lower-case name. The first of two with one name wins. */
  get attributes(): ReadonlyMap<string, string> {
    return (this.decodedAttributes ??= readAttributes(this.raw))
  }

  /** One of `attributes`, without the memory that they all take. */
  attribute(name: string): string | undefined {
    const { raw } = this
    if (this.decodedAttributes || raw.length > LONG_TAG) return this.attributes.get(name)
    if (!(this.names & nameBit(name, 0, name.length))) return undefined
    attributePattern.lastIndex = 0
    for (let match; (match = attributePattern.exec(raw));) {
      if (match[1]!.toLowerCase() === name) return valueOf(match)
    }
    return undefined
  }

  /** Add those of the attributes `raw` that it lacks, as a second `<body>` does to the first. */
  adoptAttributes(raw: string): void {
    this.decodedAttributes = readAttributes(raw, this.decodedAttributes ?? readAttributes(this.raw))
  }
}

/** Beyond this length, attributes are not worth reading again for each question. */
const LONG_TAG = 500

export function commentNode(text: string, start: number, end: number): HtmlNode {
  const node = new HtmlNode('comment', undefined, start)
  node.decodedValue = normalize((node.raw = text))
  node.end = end
  return node
}

export function readAttributes(raw: string, into = new Map<string, string>()): Map<string, string> {
  attributePattern.lastIndex = 0
  for (let match; (match = attributePattern.exec(raw));) {
    const name = normalize(match[1]!).toLowerCase()
    if (!into.has(name)) into.set(name, valueOf(match))
  }
  return into
}

function valueOf(match: RegExpExecArray): string {
  return decodeAttribute(match[2] ?? match[3] ?? match[4] ?? '')
}

export function decodeAttribute(raw: string): string {
  return /[&\r\0]/.test(raw) ? decodeHTMLAttribute(normalize(raw)) : raw
}

/** Line ends and NUL characters as a browser reads them. */
export function normalize(text: string): string {
  if (!/[\r\0]/.test(text)) return text
  return text.replace(/\r\n?/g, '\n').replaceAll('\0', '\ufffd')
}

/** The attributes that `mayMatter` is about. */
const structural = 'id name role hidden data-toc data-footnotes headingoffset headingreset'
  .split(' ')
  .reduce((bits, name) => bits | nameBit(name, 0, name.length), 0)

export const htmlTree: SelectableTree<HtmlNode> = {
  parent: (node) => node.parent,
  name: (node) => node.name,
  attribute: (node, name) => node.attribute(name),
  mayMatter: (node) => !!node.decodedAttributes?.size || (node.names & structural) !== 0,
  children: (node) => node.children,
  text: (node) => (node.type === 'text' ? node.value : undefined),
  comment: (node) => (node.type === 'comment' ? node.value : undefined),
}
