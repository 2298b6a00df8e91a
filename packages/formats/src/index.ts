export { outline, type OutlineOptions } from './outline.js'
export type { UpdateOptions } from './update/options.js'
export { updateToc } from './update/update-toc.js'
