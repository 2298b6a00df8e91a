export { headingsQuery } from './headings-query.js'
export { toListBlocks, type ListBlocksOptions } from './list-blocks.js'
export type { PortableTextTocOptions } from './options.js'
export { portableTextToc, type PortableTextTocResult } from './portable-text-toc.js'
