import { nodesOf, parse } from './markdown-remark.js'

/** The first list of a document as remark reads it: `[depth, label, id]` for each link. */
export function listOf(source, lang) {
  const [list] = [...nodesOf(parse(source, lang))].find(([{ type }]) => type === 'list') ?? []
  const textOf = (node) => node.value ?? node.children.map(textOf).join('')
  const rows = (node, depth) =>
    node.type === 'link'
      ? [[depth, textOf(node), decodeURIComponent(node.url.slice(1))]]
      : (node.children ?? []).flatMap((child) => rows(child, depth + (node.type === 'list')))
  return list ? rows(list, 0) : []
}
