import { readCommentId, readTitleBraces, type Braces } from '@tocsmith/core/internal'
import type { Heading, Nodes } from 'mdast'
import type { Options } from 'mdast-util-to-markdown'
import { headingToMarkdown } from './heading-handler.js'
import { isRaw, rawTokens } from './mdast/tokens.js'

/** The `data` of the text node from whose end an `{#id}` was cut. */
interface CutData {
  headingIdSource?: string
}

/**
 * The ID in the `{#id .class}` that ends `heading`, and a copy of the heading without the braces.
 */
export function splitHeadingId(
  heading: Heading,
  braces: Braces,
): { id?: string; rest: Heading } | undefined {
  // An omit comment may come after it, but not a no-break space.
  const index = heading.children.findLastIndex((node) =>
    node.type === 'text' ? /[^ \t]/.test(node.value) : !isComment(node),
  )
  const last = heading.children[index]
  if (last?.type !== 'text') return undefined
  const start = last.value.lastIndexOf('{')
  const inside = start < 0 ? undefined : /^\{([^]*)\}[ \t]*$/.exec(last.value.slice(start))?.[1]
  const before = last.value[start - 1] ?? lastSignOf(heading.children[index - 1])
  const attributes = inside === undefined ? undefined : readTitleBraces(inside, before, braces)
  if (!attributes) return undefined

  const value = last.value.slice(0, start).trimEnd()
  const data = { ...last.data, headingIdSource: last.value.slice(value.length) }
  return {
    id: attributes.id,
    rest: { ...heading, children: heading.children.with(index, { ...last, value, data }) },
  }
}

/** The character that ends `node` in the source, where it matters to the braces after it. */
function lastSignOf(node: Nodes | undefined): string | undefined {
  if (node?.type === 'inlineCode') return '`'
  return node?.type.endsWith('Reference') ? ']' : undefined
}

function isComment(node: Nodes): boolean {
  return isRaw(node) && rawTokens(node)[0]?.kind === 'comment'
}

/** The ID in the comment that ends a title: Docusaurus' `#id`, or react.dev's bare word in MDX. */
export function commentId({ children }: Heading, host: string | undefined): string | undefined {
  const last = children.at(-1)
  const [token] = last && isRaw(last) ? rawTokens(last) : []
  if (token?.kind !== 'comment') return undefined
  // GitHub reads no IDs, so under its style the text may be for any generator.
  const isAnyHost = !host || host === 'github'
  if (last!.type !== 'html') return readCommentId(token.value, isAnyHost)
  return isAnyHost || host === 'docusaurus' ? readCommentId(token.value, false) : undefined
}

/** Makes remark-stringify put each `{#id}` back, so that rewriting a file does not lose them. */
export const headingIdsToMarkdown: Options = {
  handlers: {
    heading(node: Heading, parent, state, info) {
      const children = node.children.map((child) => {
        const cut = (child.data as CutData | undefined)?.headingIdSource
        return cut && child.type === 'text' ? { ...child, value: child.value + cut } : child
      })
      return headingToMarkdown({ ...node, children }, parent, state, info)
    },
  },
}
