// Components and shortcodes: parts of a page that the site's own code renders.
import { matchAt } from '@tocsmith/text'
import type { MarkdownDocument } from '../read/document.js'
import type { Tag } from '../syntax/tokens.js'

/** The name of a tag as written, if it is a component of MDX or Vue. */
export function componentName(
  { source, jsx, dialect }: MarkdownDocument,
  tag: Tag,
  base: number,
): string | undefined {
  if (!jsx && dialect.components !== 'vue') return undefined
  const name = jsx ? /<([A-Z][\w$.]*|\w+\.[\w$.]+)/y : /<([A-Z][\w-]*|[a-z]+-[\w-]+)(?=[\s/>])/y
  return matchAt(name, source, base + tag.start)?.[1]
}

/**
 * What these show is a picture, a control, some code, or a frame around what the author wrote inside
 * them. Any IDs that they make are for their own scripts.
 */
const inert = new Set(
  `admonition alert aside banner callout caution danger details expand hint important info note
  notice pageinfo tip warning
  blockquote card cardpane cards center column columns container fragment grid preview quote steps
  tab tabitem tabpane tabs template testimonial browseronly browserwindow clientonly codegroup
  audio carousel diagram embed figure gallery gist icon icons iframe image img instagram logo mermaid
  picture player qr screenshot svg tweet twitter video vimeo x youtube asciinema
  badge button kbd label link param ref relref term tooltip version newin deprecatedin featurestate
  code codeblock codetoggle filetree highlight katex math playground sandpack
  br teleport comment head meta redirect title toc tocinline doccardlist`.split(/\s+/),
)

/** Whether the name of a component or a shortcode, or its last word, says that it adds no anchors. */
export function isInert(name: string): boolean {
  const words = name.split(/[^a-z\d]+/i).flatMap((part) => part.split(/(?<=[a-z\d])(?=[A-Z])/))
  return inert.has(words.join('').toLowerCase()) || inert.has(words.at(-1)!.toLowerCase())
}
