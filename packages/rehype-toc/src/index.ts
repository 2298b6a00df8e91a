export type { PermalinkOptions } from '@tocsmith/html-rules'
export { addToc } from './add-toc.js'
export type { Options } from './options.js'
export { rehypeToc as default } from './plugin.js'
