import type { Language } from '../format.js'

export const htmlLanguages: Language[] = [
  {
    name: 'html',
    title: 'HTML',
    aliases: ['htm'],
    extensions: ['.html', '.htm'],
    load: async () => (await import('./format.js')).htmlFormat({ xml: false }),
  },
  {
    name: 'xhtml',
    title: 'XHTML',
    extensions: ['.xhtml'],
    load: async () => (await import('./format.js')).htmlFormat({ xml: true }),
  },
]
