export { addToc } from './add-toc.js'
export type { Options, PermalinkOptions } from './options.js'
export { rehypeToc as default } from './plugin.js'
