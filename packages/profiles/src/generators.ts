// The generators that have a profile. This table is all that loads until one of them is found.
import type { DialectName } from '@tocsmith/text'
import type { Profile } from './profile.js'

export interface Generator {
  /** The names of its configuration file, from the folder in which it runs. */
  configs: string[]
  /** Folders beside the content in which it often runs, such as `website`. */
  beside?: string[]
  load(): Promise<Profile>
}

const scripts = ['js', 'ts', 'mjs', 'mts', 'cjs']
const data = ['toml', 'yaml', 'yml', 'json']

function named(stems: string[], endings: string[]): string[] {
  return stems.flatMap((stem) => endings.map((ending) => `${stem}.${ending}`))
}

export const generators: Partial<Record<DialectName, Generator>> = {
  vitepress: {
    configs: named(['.vitepress/config', '.vitepress/config/index'], scripts),
    load: async () => (await import('./vitepress.js')).vitepress,
  },
  docusaurus: {
    configs: named(['docusaurus.config'], scripts),
    beside: ['website', 'site', 'docusaurus'],
    load: async () => (await import('./docusaurus.js')).docusaurus,
  },
  starlight: {
    configs: named(['astro.config'], scripts),
    load: async () => (await import('./starlight.js')).starlight,
  },
  mkdocs: {
    configs: ['mkdocs.yml', 'mkdocs.yaml'],
    load: async () => (await import('./mkdocs.js')).mkdocs,
  },
  mdbook: {
    configs: ['book.toml'],
    load: async () => (await import('./mdbook.js')).mdbook,
  },
  hugo: {
    configs: named(['hugo', 'config', 'config/_default/hugo', 'config/_default/config'], data),
    load: async () => (await import('./hugo.js')).hugo,
  },
  jekyll: {
    configs: ['_config.yml', '_config.yaml', '_config.toml'],
    load: async () => (await import('./jekyll.js')).jekyll,
  },
}
