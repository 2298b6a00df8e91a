import { satteriToc } from './plugin.js'

export { satteriToc as default, satteriToc as 'module.exports' }
export type { Options, PermalinkOptions } from '@tocsmith/rehype-toc'
