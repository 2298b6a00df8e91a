import markdownItToc from '@tocsmith/markdown-it-toc'
import markdownIt from 'markdown-it'

/** A function from Markdown to the page and its outline. `before` and `after` are plugins around ours. */
export function renderer(options, { html = true, before = [], after = [] } = {}) {
  const md = markdownIt({ html })
  for (const plugin of before) md.use(plugin)
  md.use(markdownItToc, options)
  for (const plugin of after) md.use(plugin)
  return (markdown) => {
    const env = {}
    return { html: md.render(markdown, env), toc: env.toc }
  }
}

export const render = (markdown, ...setup) => renderer(...setup)(markdown)

export const idsIn = (html) => Array.from(html.matchAll(/<h\d[^>]* id="(.*?)"/g), ([, id]) => id)

export const linksIn = (html) => Array.from(html.matchAll(/href="#(.*?)"/g), ([, id]) => id)
