import { astroToc } from './integration.js'

export { astroToc as default, astroToc as 'module.exports' }
export type { Options } from './options.js'
export type { TableOfContentsProps } from './component/props.js'
