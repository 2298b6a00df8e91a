import { doctoc } from './doctoc.js'

// No named value: Metalsmith's command would take it in place of the default.
export { doctoc as default, doctoc as 'module.exports' }
export type { IdGenerator, IdGeneratorOptions } from './id-generator.js'
export type { Configuration, DoctocFlag, DoctocOptions } from './options.js'
export type { PageOptions } from './page-options.js'
export type { PluginsApi } from './plugins-api.js'
export type { DoctocHeading, DoctocNode } from './tree.js'
export type { DoctocPlugin } from './user-plugin.js'
