// Sätteri's nodes are frozen views of a tree that lives in Rust, and change only through a context.
import { walk } from '@tocsmith/html-rules'
import { asJsx, hastTree } from '@tocsmith/html-rules/hast'
import type { Nodes, Root } from 'hast'
import type { SatteriContext } from './satteri.js'

/** A node of Sätteri's, and what its copy had before the edit. */
interface Origin {
  node: Nodes
  id: string | undefined
  children: Nodes[]
}

/** Let `edit` change a plain copy of `root`, and carry its new IDs and children over to Sätteri. */
export function editTree<T>(root: Root, context: SatteriContext, edit: (tree: Root) => T): T {
  const origins = new Map<Nodes, Origin>()
  const result = edit(copyTree(root, origins))

  /** A new node may hold old ones, as a permalink does that wraps its heading's text. */
  const toSatteri = (copy: Nodes): object =>
    origins.get(copy)?.node ??
    ('children' in copy ? { ...copy, children: copy.children.map(toSatteri) } : copy)

  for (const [copy, before] of origins) {
    const id = idOf(copy)
    if (id !== before.id) {
      if (asJsx(copy)) context.setAttribute(before.node, 'id', id)
      else context.setProperty(before.node, 'id', id)
    }
    if ('children' in copy && !isSame(copy.children, before.children)) {
      context.setField(before.node, 'children', copy.children.map(toSatteri))
    }
  }
  return result
}

function copyTree(root: Root, origins: Map<Nodes, Origin>): Root {
  function copyNode(node: Nodes): Nodes {
    const copy = { ...node }
    if (copy.type === 'element') copy.properties = { ...copy.properties }
    const jsx = asJsx(copy)
    if (jsx) jsx.attributes = [...jsx.attributes]
    origins.set(copy, { node, id: idOf(copy), children: [] })
    return copy
  }

  const tree = copyNode(root) as Root
  walk<Nodes, true>(tree, hastTree, true, (copy) => {
    if (!('children' in copy)) return undefined
    const children = copy.children.map(copyNode)
    origins.get(copy)!.children = children
    Object.assign(copy, { children: [...children] })
    return true
  })
  return tree
}

function idOf(node: Nodes): string | undefined {
  return hastTree.name(node) && hastTree.attribute(node, 'id')
}

function isSame(nodes: readonly Nodes[], others: readonly Nodes[]): boolean {
  return nodes.length === others.length && nodes.every((node, index) => node === others[index])
}
