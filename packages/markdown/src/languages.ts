import type { Language } from '@tocsmith/text'

export const markdownLanguages: Language[] = [
  {
    name: 'markdown',
    title: 'Markdown',
    aliases: ['md', 'gfm', 'commonmark'],
    extensions: ['.md', '.markdown', '.mdown', '.mdwn', '.mkd', '.mkdn', '.mkdown', '.rmd', '.qmd'],
    load: async () => (await import('./format.js')).markdownFormat({ mdx: false }),
  },
  {
    name: 'mdx',
    title: 'MDX',
    extensions: ['.mdx'],
    load: async () => (await import('./format.js')).markdownFormat({ mdx: true }),
  },
  {
    name: 'notebook',
    title: 'Jupyter notebook',
    aliases: ['ipynb', 'jupyter'],
    extensions: ['.ipynb'],
    load: async () => (await import('./notebook/format.js')).notebookFormat,
  },
]
