// The label of an MDX heading that holds an expression, such as `## About {frontmatter.title}`.
import { readLabel, type HtmlHeading } from '@tocsmith/html-rules'
import { hastTree } from '@tocsmith/html-rules/hast'
import type { Nodes } from 'hast'
import { codeOf, expressionsIn } from './expressions.js'

/** `.name`, `[0]` or `["a name"]`. */
const step = /\??\.([\w$]+)|\[(\d+)\]|\["([^"\\]*)"\]|\['([^'\\]*)'\]/g

const plainString = /^(?:"([^"\\]*)"|'([^'\\]*)'|`([^`\\$]*)`)$/

/** Put the values of the heading's expressions into its label, and warn of those that are unknown. */
export function relabel(
  heading: HtmlHeading<Nodes>,
  frontmatter: object,
  warn: (message: string) => void,
): void {
  const expressions = expressionsIn(heading.node)
  if (expressions.length === 0) return
  function text(node: Nodes): string | undefined {
    const code = codeOf(node)
    return code ? valueOf(code, frontmatter) : hastTree.text(node)
  }
  Object.assign(heading, { content: undefined }, readLabel(heading.node, { ...hastTree, text }))

  const unknown = expressions.find((code) => valueOf(code, frontmatter) === undefined)
  if (unknown === undefined || heading.unlisted) return
  const result = heading.text
    ? `its heading is listed as "${heading.text}"`
    : 'its heading is not listed'
  warn(`the value of {${unknown}} is not known yet, so ${result}`)
}

/** The text of a plain string, or of a path into the front matter. No code is run. */
function valueOf(code: string, frontmatter: object): string | undefined {
  const literal = plainString.exec(code)
  if (literal) return captureOf(literal)
  if (code.replace(step, '') !== 'frontmatter') return undefined
  let value: unknown = frontmatter
  for (const match of code.matchAll(step)) {
    value = (value as Record<string, unknown> | undefined)?.[captureOf(match)]
  }
  return typeof value === 'string' || typeof value === 'number' ? String(value) : undefined
}

/** What the one alternative that matched has captured. */
function captureOf(match: RegExpMatchArray): string {
  return match.slice(1).join('')
}
