// What remark makes of a document, in the shapes that the scanner's tests compare.
import remarkFrontmatter from 'remark-frontmatter'
import remarkGfm from 'remark-gfm'
import remarkMdx from 'remark-mdx'
import remarkParse from 'remark-parse'
import { toc } from 'mdast-util-toc'
import { unified } from 'unified'
import { readDocument, toSettings } from '@tocsmith/formats/internal'

const markdown = unified().use(remarkParse).use(remarkGfm).use(remarkFrontmatter, ['yaml', 'toml'])
const processors = { markdown, mdx: markdown().use(remarkMdx) }

export const parse = (source, lang = 'markdown') => processors[lang].parse(source)

export function* nodesOf(node, parent) {
  yield [node, parent]
  for (const child of node.children ?? []) yield* nodesOf(child, node)
}

function textOf(node, images) {
  if (node.type === 'text' || node.type === 'inlineCode') return images ? '' : node.value
  if (node.type === 'break' || /^<br\b/i.test(node.value ?? '')) return ' '
  if (node.alt) return images ? ` ${node.alt}` : ''
  const text = (node.children ?? []).map((child) => textOf(child, images)).join('')
  // A link with no words is a permalink, which labels leave out.
  return /^link/.test(node.type) && !text.trim() ? '' : text
}

const collapse = (text) => text.replace(/\s+/g, ' ').trim()

/** Level, text, line, column and whether it is in a quote, a list or a footnote. */
export function remarkHeadings(tree) {
  const contained = new Set()
  const headings = []
  for (const [node, parent] of nodesOf(tree)) {
    const inside = contained.has(parent)
    if (inside || /^(blockquote|listItem|footnoteDefinition)$/.test(node.type)) contained.add(node)
    if (node.type !== 'heading') continue
    const { line, column } = node.position.start
    const text = collapse(textOf(node, false)) || collapse(textOf(node, true))
    headings.push([node.depth, text, line, column, inside])
  }
  return headings
}

/** The IDs that mdast-util-toc links to, which are GitHub's. */
export function remarkIds(tree) {
  const { map } = toc(tree, { parents: () => true, tagfilter: true })
  const links = map ? [...nodesOf(map)].filter(([node]) => node.type === 'link') : []
  return links.map(([{ url }]) => url.slice(1))
}

/** No check can follow one, so the scanner does not look for them. */
const isBareEmail = ({ url, position, children }) =>
  url.startsWith('mailto:') && position.start.offset === children?.[0]?.position.start.offset

/** The destinations of links and pictures, without the bare URLs that remark finds after parsing. */
export function remarkLinks(tree) {
  const nodes = [...nodesOf(tree)].map(([node]) => node)
  const isLink = ({ type, position }) => position && /^(link|image|definition)$/.test(type)
  return nodes
    .filter((node) => isLink(node) && node.url && !isBareEmail(node))
    .map(({ url }) => url)
    .sort()
}

/**
 * Where remark's tree is not what GitHub shows: it keeps the line ends in a heading's code, which
 * GitHub makes spaces, and the source of tags in the `alt` that an image-only heading reads as.
 */
export function isComparable(tree) {
  const headings = [...nodesOf(tree)].filter(([{ type }]) => type === 'heading')
  return headings.every(([heading]) =>
    [...nodesOf(heading)].every(([{ type, value, alt }]) =>
      type === 'inlineCode' ? !/[\r\n]/.test(value) : !alt?.includes('<'),
    ),
  )
}

/** The same three answers from tocsmith. */
export async function read(source, lang = 'markdown') {
  const document = await readDocument(source, toSettings({ lang }))
  const { headings, format } = document
  const { links } = await format.references(document)
  return {
    headings: headings
      .filter(({ syntax }) => syntax !== 'html')
      .map(({ level, text, line, column, contained }) => [level, text, line, column, contained]),
    ids: headings.map(({ id }) => id),
    links: links
      .filter(({ raw, kind }) => !raw && kind !== 'wiki')
      .map(({ url }) => url)
      .sort(),
  }
}
