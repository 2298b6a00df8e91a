import { eleventyToc } from './plugin.js'

export { eleventyToc as default, eleventyToc as 'module.exports' }
export type { EleventyConfig } from './eleventy.js'
export type { FilterOptions, Options } from './options.js'
