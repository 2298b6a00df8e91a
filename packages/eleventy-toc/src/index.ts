import { eleventyToc } from './plugin.js'

export { eleventyToc as default, eleventyToc as 'module.exports' }
export type { FilterOptions, Options } from './options.js'
