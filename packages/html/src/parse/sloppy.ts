import { defaultTreeAdapter, parse, type DefaultTreeAdapterTypes as Parsed } from 'parse5'
import { HtmlNode, MAX_ELEMENT_DEPTH, tooDeep } from './node.js'

/** Parse any HTML by the standard's full algorithm, repairs included. */
export function parseSloppy(source: string): HtmlNode {
  let depth = 0
  const treeAdapter = {
    ...defaultTreeAdapter,
    onItemPush(): void {
      if (++depth > MAX_ELEMENT_DEPTH) throw tooDeep()
    },
    onItemPop: (): void => void depth--,
  }
  // A browser's decoder drops the byte order mark; a space in its place keeps the offsets.
  const parsed = parse(source.replace(/^\ufeff/, ' '), {
    sourceCodeLocationInfo: true,
    treeAdapter,
  })

  const document = new HtmlNode('document', undefined, 0)
  document.end = source.length
  const pending: [Parsed.ParentNode, HtmlNode][] = [[parsed, document]]
  for (let item; (item = pending.pop());) {
    const [from, parent] = item
    for (const child of ('content' in from ? from.content : from).childNodes) {
      const node = convert(child, parent)
      if (node && 'childNodes' in child) pending.push([child, node])
    }
  }
  return document
}

function convert(from: Parsed.ChildNode, parent: HtmlNode): HtmlNode | undefined {
  const start = from.sourceCodeLocation?.startOffset ?? -1
  let node: HtmlNode
  if ('tagName' in from) {
    node = new HtmlNode('element', from.tagName.toLowerCase(), start, parent)
    node.contentStart = from.sourceCodeLocation?.startTag?.endOffset ?? -1
    node.decodedAttributes = new Map(
      from.attrs.map(({ prefix, name, value }) => [
        (prefix ? `${prefix}:${name}` : name).toLowerCase(),
        value,
      ]),
    )
  } else if ('value' in from) {
    node = new HtmlNode('text', undefined, start, parent)
    node.decodedValue = from.value
  } else if ('data' in from) {
    node = new HtmlNode('comment', undefined, start, parent)
    node.decodedValue = from.data
  } else return undefined
  node.end = from.sourceCodeLocation?.endOffset ?? -1
  return node
}
