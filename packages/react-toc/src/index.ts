export type { TableOfContentsProps, TocComponents } from './props.js'
export { TableOfContents } from './table-of-contents.js'
export { useActiveHeading } from './use-active-heading.js'
