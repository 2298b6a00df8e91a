import { links } from './links.js'

// No named value: Metalsmith's command would take it in place of the default.
export { links as default, links as 'module.exports' }
export type { LinksOptions } from './links.js'
