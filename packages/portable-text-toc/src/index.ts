export { headingsQuery } from './headings-query.js'
export {
  headingsValidator,
  type HeadingFault,
  type HeadingsValidatorOptions,
} from './headings-validator.js'
export { toListBlocks, type ListBlocksOptions } from './list-blocks.js'
export { lostAnchors, type LostAnchor } from './lost-anchors.js'
export type { PortableTextTocOptions } from './options.js'
export { portableTextToc, type PortableTextTocResult } from './portable-text-toc.js'
