export type { PermalinkOptions } from '@tocsmith/html-rules'
export type { Options } from './options.js'
export { markdownItToc as default } from './plugin.js'
