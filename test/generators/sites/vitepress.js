import { hardHeadings, links, picture } from './pieces.js'

export const command = 'vitepress build --outDir built'
export const base = '/manual/'
export const files = {
  'package.json': '{ "type": "module", "devDependencies": { "vitepress": "^1.6.4" } }',
  '.vitepress/shared.ts': `export const shared = { srcDir: 'pages', ignoreDeadLinks: true } as const`,
  '.vitepress/config.ts': `
import { defineConfig } from 'vitepress'
import { shared } from './shared'
const name: string = 'manual'
export default defineConfig({
  ...shared,
  base: \`/\${name}/\`,
  // srcDir: 'elsewhere',
  srcExclude: ['**/TODO.md'],
  rewrites: { 'en/:rest*': ':rest*', 'packages/:name/src/:page': ':name/:page' },
})`,
  'pages/en/index.md': `# Home\n\n${links({
    'live root': '/guide/setup#lap-1',
    'live file': './guide/setup.md#_1-first-step',
    'live html': 'guide/setup.html#own',
    'live folder': '/guide/',
    'live dotted': '/release-2.0#notes',
    'live rewritten': '/core/api#calls',
    'live included': '/guide/#included-part',
    'live public': '/logo.svg',
    'live picture': '/logo.svg',
    'made dynamic': '/tags/tea',
    'dead fragment': '/guide/setup#1-first-step',
    'dead source path': '/en/guide/setup.md',
    'dead excluded': '/TODO',
    'dead page': './guide/nothing.md',
  })}`,
  'pages/en/guide/index.md': `# Guide\n\n<!--@include: ../../parts/part.md-->\n\n${links({
    'live up': '../release-2.0.md',
    'live relative picture': './near.svg',
    'dead readme': '/core/',
  })}`,
  'pages/en/guide/near.svg': picture,
  'pages/en/guide/setup.md': `# Setup\n${hardHeadings}\n## Named {#own}\n\n## :tada: Party <Badge text="new" />\n`,
  'pages/release-2.0.md': '# Release\n\n## Notes\n',
  'pages/parts/part.md': '## Included part\n',
  'pages/packages/core/src/api.md': '# API\n\n## Calls\n',
  'pages/packages/core/src/README.md': '# Core\n\n## About\n',
  'pages/tags/[tag].md': '# A tag\n',
  'pages/tags/[tag].paths.js': `export default { paths: () => [{ params: { tag: 'tea' } }] }`,
  'pages/TODO.md': '# To do\n',
  'pages/public/logo.svg': picture,
}
