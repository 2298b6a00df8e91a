import { hardHeadings, links, picture } from './pieces.js'

const page = (body, more = '') => `---\ntitle: Page\n${more}---\n\n${body}`

export const command = 'astro build --outDir built'
export const base = '/manual/'
export const files = {
  'package.json':
    '{ "type": "module", "dependencies": { "@astrojs/starlight": "*", "astro": "*" } }',
  'astro.config.mjs': `
import starlight from '@astrojs/starlight'
import { defineConfig, passthroughImageService } from 'astro/config'
const locales = { root: { label: 'English', lang: 'en' }, fr: { label: 'Français' } }
export default defineConfig({
  base: '/manual',
  image: { service: passthroughImageService() },
  redirects: { '/old': '/manual/guide/my-setup/' },
  integrations: [starlight({ title: 'Manual', locales, pagefind: false })],
})`,
  'src/content.config.ts': `
import { docsLoader } from '@astrojs/starlight/loaders'
import { docsSchema } from '@astrojs/starlight/schema'
import { defineCollection } from 'astro:content'
export const collections = { docs: defineCollection({ loader: docsLoader(), schema: docsSchema() }) }`,
  'src/content/docs/index.md': page('## Home\n'),
  'src/content/docs/fr/index.md': page('## Accueil\n'),
  'src/content/docs/links.md': page(
    links({
      'live root': '/manual/guide/my-setup/#lap-1',
      'live title': '/manual/guide/#_top',
      'live slug': '/manual/short/#brief',
      'live dotless': '/manual/release-20/',
      'live included': '/manual/guide/#included-part',
      'live translation': '/manual/fr/#accueil',
      'live fallback': '/manual/fr/guide/my-setup/#lap',
      'live redirect': '/manual/old',
      'live page': '/manual/plain/#text',
      'live picture': '/manual/favicon.svg',
      'live relative picture': '../../assets/logo.svg',
      'made component': '/manual/demo/',
      'dead fragment': '/manual/guide/my-setup/#first-step',
      'dead original': '/manual/fr/#home',
      'dead without base': '/guide/',
      'dead name': '/manual/long/',
      'dead file': '/manual/guide/index.mdx',
    }),
  ),
  'src/content/docs/Guide/My Setup.md': page(
    `${hardHeadings}\n${links({ 'live up': '../#start', 'dead sibling': './my-setup/' })}`,
  ),
  'src/content/docs/Guide/index.mdx': page(
    `import Part from '../_part.mdx'\n\n## Start\n\n<Part />\n`,
  ),
  'src/content/docs/_part.mdx': '## Included part\n',
  'src/content/docs/long.md': page('## Brief\n', 'slug: short\n'),
  'src/content/docs/release-2.0.md': page('## Notes\n'),
  'src/pages/demo.astro': '<p>Demo</p>',
  'src/pages/plain.md': '## Text\n',
  'src/assets/logo.svg': picture,
  'public/favicon.svg': picture,
}
