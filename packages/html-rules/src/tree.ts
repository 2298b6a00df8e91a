/** How the rules read a tree. hast, the DOM and parsed HTML text each implement it. */
export interface Tree<Node> {
  /** An element's name in lower case; nothing for any other node. */
  name(node: Node): string | undefined
  /** By its HTML name, such as `aria-level`. An attribute with no value is `''`. */
  attribute(element: Node, name: string): string | undefined
  /**
   * A shortcut past most elements: false only if this one has none of `id`, `name`, `role`,
   * `hidden`, `data-toc`, `data-footnotes`, `headingoffset` and `headingreset`.
   */
  mayMatter(element: Node): boolean
  children(node: Node): ArrayLike<Node>
  /** A text node's text; nothing for any other node. */
  text(node: Node): string | undefined
  /** A comment's text. Only needed to find markers. */
  comment?(node: Node): string | undefined
}

/** Whether a space-separated attribute, such as `class` or `role`, holds a word that matches. */
export function hasToken(value: string | undefined, pattern: RegExp): boolean {
  return value !== undefined && value.split(/\s+/).some((token) => pattern.test(token))
}

/** `hidden="until-found"` is not hidden from a link: the browser reveals the target. */
export function isHidden<Node>(element: Node, tree: Tree<Node>): boolean {
  const hidden = tree.attribute(element, 'hidden')
  return hidden !== undefined && hidden.toLowerCase() !== 'until-found'
}

/**
 * Visit `root` and its descendants in document order, without recursion. `enter` gets the state
 * that the parent's visit returned, and returns nothing to skip the children.
 */
export function walk<Node, State>(
  root: Node,
  tree: Tree<Node>,
  initial: State,
  enter: (node: Node, state: State) => State | undefined,
): void {
  const nodes = [root]
  const states = [initial]
  while (nodes.length > 0) {
    const node = nodes.pop()!
    const state = enter(node, states.pop()!)
    if (state === undefined) continue
    const children = tree.children(node)
    for (let index = children.length - 1; index >= 0; index--) {
      nodes.push(children[index]!)
      states.push(state)
    }
  }
}

/** 1 to 6 for `h1` to `h6`, else 0. */
export function rankOf(name: string): number {
  const digit = name.length === 2 && name[0] === 'h' ? name.charCodeAt(1) - 48 : 0
  return digit >= 1 && digit <= 6 ? digit : 0
}

/** Whether there is no text in `element` but white space. */
export function isEmpty<Node>(element: Node, tree: Tree<Node>): boolean {
  let empty = true
  walk(element, tree, true, (node) => (empty &&= !tree.text(node)?.trim()) || undefined)
  return empty
}
