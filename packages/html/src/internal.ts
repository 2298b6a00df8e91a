// What the other packages build on. Users do not import this, and it may change in any release.
export { addIdsChecks } from './add-ids.js'
export { parseHtml } from './parse/index.js'
export { htmlTree, type HtmlNode } from './parse/node.js'
export * from './read.js'
export * from './rules/index.js'
export * from './select.js'
export * from './write-ids.js'
export * from './write-list.js'
