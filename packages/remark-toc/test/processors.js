import remarkToc from '@tocsmith/remark-toc'
import { parseFragment } from 'parse5'
import rehypeStringify from 'rehype-stringify'
import remarkFrontmatter from 'remark-frontmatter'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import remarkStringify from 'remark-stringify'
import { unified } from 'unified'

export const reader = unified().use(remarkParse).use(remarkFrontmatter).use(remarkGfm).freeze()

export const parse = (markdown) => reader.parse(markdown)

/** The file after Markdown has become HTML. `before` and `after` are the plugins around ours. */
export function toHtml(markdown, options, { before = [], after = [], plugin = remarkToc } = {}) {
  return reader()
    .use(before)
    .use(plugin, options)
    .use(remarkRehype, { allowDangerousHtml: true })
    .use(after)
    .use(rehypeStringify, { allowDangerousHtml: true })
    .processSync(markdown)
}

export function toMarkdown(markdown, options, plugin = remarkToc) {
  const processor = reader().use(plugin, options).use(remarkStringify, { bullet: '-' })
  return String(processor.processSync(markdown))
}

/** Stands where the plugin would, to show what the chain does without it. */
export const nothing = () => {}

export const flatten = (outline) => outline.flatMap((entry) => [entry, ...flatten(entry.children)])

/** The elements of `html` as a browser reads them: `{tag, text, ...attributes}`. */
export function elementsOf(html) {
  const textOf = (node) => node.value ?? node.childNodes?.map(textOf).join('') ?? ''
  const below = (node) => node.childNodes?.flatMap((child) => [child, ...below(child)]) ?? []
  return below(parseFragment(String(html)))
    .filter((node) => node.tagName)
    .map((node) => ({
      ...Object.fromEntries(node.attrs.map(({ name, value }) => [name, value])),
      tag: node.tagName,
      text: textOf(node),
    }))
}
