import type { Language } from '@tocsmith/text'

export const htmlLanguages: Language[] = [
  {
    name: 'html',
    title: 'HTML',
    aliases: ['htm'],
    extensions: ['.html', '.htm'],
    declaresEncoding: 'html',
    load: async () => (await import('./format/format.js')).htmlFormat({ xml: false }),
  },
  {
    name: 'xhtml',
    title: 'XHTML',
    extensions: ['.xhtml'],
    declaresEncoding: 'xml',
    load: async () => (await import('./format/format.js')).htmlFormat({ xml: true }),
  },
]
