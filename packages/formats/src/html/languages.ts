import type { Language } from '../format.js'

export const htmlLanguages: Language[] = [
  {
    name: 'html',
    title: 'HTML',
    aliases: ['htm'],
    extensions: ['.html', '.htm'],
    declaresEncoding: true,
    load: async () => (await import('./format.js')).htmlFormat({ xml: false }),
  },
  {
    name: 'xhtml',
    title: 'XHTML',
    extensions: ['.xhtml'],
    declaresEncoding: true,
    load: async () => (await import('./format.js')).htmlFormat({ xml: true }),
  },
]
