import { inFile } from '@tocsmith/core/adapter'
import { addToc } from './add-toc.js'
import type { MarkdownIt, Token } from './markdown-it.js'
import { toSettings, type Options } from './options.js'
import { LIST, MARKER, placeRule } from './place-rule.js'

/** Give headings IDs and permalinks, fill in the table of contents, and set `env.toc`. */
export function markdownItToc(md: MarkdownIt, options?: Options | null): void {
  const settings = toSettings(options)
  md.block.ruler.before('heading', 'tocsmith', placeRule, {
    alt: ['paragraph', 'reference', 'blockquote'],
  })
  // As the last rule, it sees the IDs of markdown-it-attrs and the typographer's text.
  md.core.ruler.push('tocsmith', (state) => {
    if (state.inlineMode) return
    try {
      const toc = addToc(md, state, settings)
      if (state.env) state.env.toc = toc
    } catch (error) {
      const path = state.env?.path
      throw inFile(typeof path === 'string' ? path : undefined, error)
    }
  })
  md.renderer.rules[LIST] = (tokens: Token[], index: number) => tokens[index]!.content
  md.renderer.rules[MARKER] = () => ''
}
