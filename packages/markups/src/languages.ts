import type { Format, Language } from '@tocsmith/text'
import type { FoldName } from './folds/format.js'
import type { SignName } from './signs/table.js'
import type { TabName } from './tabs/format.js'

type Facts = Pick<Language, 'aliases' | 'extensions'>

function row(name: string, title: string, load: () => Promise<Format>, facts?: Facts): Language {
  return { name, title, ...facts, load }
}

const folds = (name: FoldName, title: string): Language =>
  row(name, title, async () => (await import('./folds/format.js')).foldFormat(name))

const signs = (name: SignName, title: string, facts?: Facts): Language =>
  row(name, title, async () => (await import('./signs/format.js')).signFormat(name), facts)

const tabs = (name: TabName, title: string, facts?: Facts): Language =>
  row(name, title, async () => (await import('./tabs/format.js')).tabFormat(name), facts)

// `.wiki`, `.otl`, `.asc` and `.rest` are left unclaimed: each is used for more than one format.
export const markupLanguages: Language[] = [
  row('asciidoc', 'AsciiDoc', async () => (await import('./asciidoc/format.js')).asciidoc, {
    aliases: ['adoc'],
    extensions: ['.adoc', '.asciidoc'],
  }),
  row('latex', 'LaTeX', async () => (await import('./latex/format.js')).latex, {
    aliases: ['tex'],
    extensions: ['.tex', '.ltx', '.latex'],
  }),
  row('org', 'Org', async () => (await import('./org/format.js')).org, {
    extensions: ['.org', '.org_archive'],
  }),
  row('pandoc', 'Pandoc Markdown', async () => (await import('./pandoc/format.js')).pandoc, {
    extensions: ['.pandoc'],
  }),
  row('rest', 'reStructuredText', async () => (await import('./rest/format.js')).rest, {
    aliases: ['rst', 'restructuredtext'],
    extensions: ['.rst', '.rst.txt'],
  }),
  signs('wiki', 'MediaWiki', { aliases: ['mediawiki'], extensions: ['.mediawiki', '.wikitext'] }),
  signs('dokuwiki', 'DokuWiki', { extensions: ['.dokuwiki'] }),
  signs('vimwiki', 'Vimwiki', { extensions: ['.vimwiki'] }),
  signs('viki', 'Viki', { extensions: ['.viki'] }),
  signs('cwiki', 'cwiki', { extensions: ['.cwiki'] }),
  signs('txt2tags', 'txt2tags', { aliases: ['t2t'], extensions: ['.t2t'] }),
  signs('hashes', 'Lines that start with #'),
  signs('inverseAtx', 'Lines that start with @@@, @@ or @'),
  tabs('taskpaper', 'TaskPaper', { extensions: ['.taskpaper'] }),
  tabs('vimoutliner', 'VimOutliner'),
  tabs('thevimoutliner', 'The Vim Outliner'),
  folds('fmr', 'Fold markers'),
  folds('fmr1', 'Fold markers, undecorated title first'),
  folds('fmr2', 'Fold markers, title last'),
]
